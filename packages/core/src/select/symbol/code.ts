// The outline of a file of code, from its syntax tree.
import type { SgNode } from '@ast-grep/napi';
import { declarationsOf } from './declarations.ts';
import { faultAt, faultsOf } from './faults.ts';
import type { Language } from './languages/index.ts';
import { type Declared, kindOf } from './languages/language.ts';
import type { Declaration, Extent, Outline, Titled } from './outline.ts';
import { parse } from './parser.ts';
import { bareSpan, bodySpan, spanOf, wholeSpan } from './spans.ts';

export function outlineOfCode(text: string, language: Language): Outline {
  const tree = parse(text, language);
  const { root, syntax } = tree;
  const faults = faultsOf(root);

  function extentOf(node: SgNode, body: Declared['body'], name: string): Extent {
    return {
      bare: bareSpan(node, text),
      whole: wholeSpan(node, tree),
      body: body ? (bodySpan(body, text) ?? 'empty') : undefined,
      doubt: faultAt(node, name, faults, text),
    };
  }

  function declarations(locals: boolean): Declaration[] {
    return declarationsOf(root, syntax, locals).map(({ names, role, node, body }) => ({
      names,
      isValue: role === 'value',
      extent: () => extentOf(node, body, names[0].split('.').at(-1) as string),
    }));
  }

  function tests(): Titled[] {
    const open: { test: Titled; end: number }[] = [];
    return (syntax.tests?.(root) ?? []).map(({ title, call, body }) => {
      const { start, end } = spanOf(call, text);
      while ((open.at(-1)?.end ?? Infinity) <= start) open.pop();
      const test = { title, parent: open.at(-1)?.test, extent: () => extentOf(withAwait(call), body, title) };
      open.push({ test, end });
      return test;
    });
  }

  return {
    declarations: declarations(false),
    allDeclarations: once(() => declarations(true)),
    titled: once(tests),
    strings: once(() =>
      root.findAll({ rule: { any: syntax.strings.map((kind) => ({ kind })) } }).map((node) => spanOf(node, text)),
    ),
    faults: () => faults.map((fault) => fault.range().start.index),
  };
}

function withAwait(call: SgNode): SgNode {
  const parent = call.parent();
  return parent && kindOf(parent) === 'await_expression' ? parent : call;
}

function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => {
    made ??= make();
    return made;
  };
}
