// The symbols of a file of code, from its syntax tree.
import type { SgNode } from '@ast-grep/napi';
import { declarationsOf } from './declarations.ts';
import { doubtOf, faultsOf } from './faults.ts';
import { hollowCopies } from './hollow.ts';
import type { Language } from './languages/index.ts';
import { type Declared, kindOf } from './languages/language.ts';
import { parse } from './parser.ts';
import { bareSpan, bodySpan, spanOf, wholeSpan } from './spans.ts';
import type { Declaration, Extent, Span, SymbolTable, Titled } from './table.ts';

/** @param parsed is what the parser is given in place of the text. It has the same offsets. */
export function symbolsOfCode(text: string, language: Language, parsed = text): SymbolTable {
  const { syntax } = language;
  const root = parse(parsed, language);
  const tree = { text, root, syntax };
  const faults = faultsOf(tree);
  const spansOf = (kinds: string[]): Span[] =>
    root.findAll({ rule: { any: kinds.map((kind) => ({ kind })) } }).map((node) => spanOf(node, text));
  const texts = once(() => spansOf([...syntax.strings, ...syntax.comments]));

  function extentOf(node: SgNode, body: Declared['body'], name: string): Extent {
    return {
      bare: bareSpan(node, text),
      whole: wholeSpan(node, tree),
      body: body ? bodySpan(body, tree) : undefined,
      doubt: doubtOf(node, name, faults, tree, texts),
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
    strings: once(() => spansOf(syntax.strings)),
    faults: () => faults.map(({ start }) => start),
    hollowTables: once(() =>
      faults.length === 0 ? [] : [...hollowCopies(text)].map((copy) => symbolsOfCode(text, language, copy)),
    ),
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
