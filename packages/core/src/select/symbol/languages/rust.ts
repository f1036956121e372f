import type { SgNode } from '@ast-grep/napi';
import { type Declared, forKinds, kindOf, named, partsOf, type Syntax, textOf } from './language.ts';

export const rust: Syntax = {
  rules: {
    ...forKinds(['function_item', 'function_signature_item'], named('function')),
    ...forKinds(['struct_item', 'enum_item', 'union_item', 'trait_item', 'enum_variant'], named()),
    ...forKinds(['const_item', 'static_item', 'type_item', 'associated_type'], named()),
    field_declaration: named('value'),
    let_declaration: (node) => variablesIn(node.field('pattern')).map((name) => ({ name, role: 'value' })),
    // Where a file has both `mod parse;` and `fn parse`, the function is meant.
    mod_item: (node) => named(node.field('body') ? undefined : 'value')(node),
    macro_definition: (node) => [{ name: `${textOf(node, 'name')}!`, aliases: [textOf(node, 'name')], body: node }],
    impl_item: implementation,
  },
  wrappers: [],
  groups: ['foreign_mod_item', 'declaration_list'],
  attribute: 'attribute_item',
  strings: ['string_literal', 'raw_string_literal'],
  comments: ['line_comment', 'block_comment'],
  lineComment: '//',
};

/**
 * The methods of `impl Client` are members of `Client`. Those of `impl From<u8> for Client` are too, and answer to
 * `Client.From.from` and `Client.From<u8>.from` as well, since several traits may bring the same name.
 */
function implementation(node: SgNode): Declared[] {
  const body = node.field('body');
  const type = typeName(node.field('type'));
  const trait = node.field('trait');
  if (!trait) return [{ name: `impl ${type}`, aliases: [type], scopes: [type], body }];

  const traits = [typeName(trait) + (trait.field('type_arguments')?.text() ?? ''), typeName(trait)];
  const [name = '', ...aliases] = traits.map((each) => `impl ${each} for ${type}`);
  return [{ name, aliases, scopes: [...traits.map((each) => `${type}.${each}`), type], body }];
}

/** `Client`, of `&mut net::Client<T>` or `dyn Client`. */
function typeName(type: SgNode | null): string {
  const inner = type?.field('type') ?? type?.field('name') ?? type?.field('trait');
  return inner ? typeName(inner) : (type?.text() ?? '');
}

/** The `a` and `b` of `mut a`, `(a, b)` or `Some(Point { a, y: b })`. */
function variablesIn(pattern: SgNode | null): string[] {
  if (!pattern) return [];
  if (['identifier', 'shorthand_field_identifier'].includes(kindOf(pattern))) return [pattern.text()];
  const type = pattern.field('type')?.id();
  return partsOf(pattern).flatMap((part) => (part.id() === type ? [] : variablesIn(part)));
}
