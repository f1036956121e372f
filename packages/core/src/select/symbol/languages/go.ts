import type { SgNode } from '@ast-grep/napi';
import { type Declared, forKinds, kindOf, named, partsOf, type Syntax, textOf } from './language.ts';

/** The `Client` of `(c *Client[T])`. */
const RECEIVER_TYPE = /([\p{L}\p{N}_]+)[\s)]*(?:\[[^\]]*\])?[\s,)]*$/u;

export const go: Syntax = {
  rules: {
    ...forKinds(['function_declaration', 'method_elem'], named('function')),
    method_declaration: (node) => {
      const type = RECEIVER_TYPE.exec(textOf(node, 'receiver'))?.[1];
      const name = textOf(node, 'name');
      return [{ name: `${type}.${name}`, aliases: [`(*${type}).${name}`], body: node.field('body'), role: 'function' }];
    },
    ...forKinds(['const_spec', 'var_spec', 'type_spec', 'type_alias'], specification),
    short_var_declaration: (node) => partsOf(node.field('left')).map((name) => ({ name: name.text(), role: 'value' })),
    field_declaration: (node) => namesOf(node).map((name) => ({ name, body: bodyOf(node) })),
  },
  wrappers: [],
  groups: ['const_declaration', 'var_declaration', 'var_spec_list', 'type_declaration', 'statement_list'],
  data: ['literal_value'],
  strings: ['raw_string_literal'],
  comments: ['comment'],
  lineComment: '//',
};

/** One entry of `const (…)`, `var (…)` or `type (…)` is shown alone. One that depends on `iota` needs its group. */
function specification(node: SgNode, parent: SgNode): Declared[] {
  const grouped = [0, 1].some((index) => kindOf(parent.child(index)) === '(');
  const usesIota = kindOf(node) === 'const_spec' && (!node.field('value') || /\biota\b/.test(textOf(node, 'value')));
  return namesOf(node).map((name) => ({ name, body: bodyOf(node), node: grouped && !usesIota ? node : parent }));
}

function namesOf(node: SgNode): string[] {
  return node
    .fieldChildren('name')
    .filter((name) => name.isNamed())
    .map((name) => name.text());
}

/** The braces of a struct, an interface, or a function or literal that is assigned. */
function bodyOf(node: SgNode): SgNode | null | undefined {
  const type = node.field('type');
  if (kindOf(type) === 'interface_type') return type;
  if (kindOf(type) === 'struct_type') return partsOf(type).at(-1);
  const value = node.field('value')?.child(0);
  return (value?.field('operand') ?? value)?.field('body');
}
