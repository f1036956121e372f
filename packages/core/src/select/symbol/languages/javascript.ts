import type { SgNode } from '@ast-grep/napi';
import {
  type Declared,
  forKinds,
  isComment,
  kindOf,
  named,
  partsOf,
  type Rule,
  type Syntax,
  type TestCall,
  textOf,
} from './language.ts';

const FUNCTIONS = ['arrow_function', 'function_expression', 'generator_function'];
const LITERALS = ['object', 'array', 'object_type'];
/** Expressions whose first part is the value that matters, as `{…}` is in `{…} satisfies Config`. */
const WRAPPING_EXPRESSIONS = ['parenthesized_expression', 'as_expression', 'satisfies_expression', 'type_annotation'];

const STRINGS = ['string', 'template_string'];
/** The functions with which test runners declare a test or a group of tests. `xit` is skipped, and `fit` runs alone. */
const TEST_FUNCTION = /^[xf]?(?:it|test|describe|suite|context|specify|bench)$/;
/** A call with a string among its arguments. */
const CALL_WITH_STRING = {
  rule: {
    kind: 'call_expression',
    has: { field: 'arguments', has: { any: STRINGS.map((kind) => ({ kind })) } },
  },
};
/** Enough for the longest of callees, such as `test.concurrent.only.each(rows)`. */
const MOST_CALLEE_PARTS = 8;

/** JavaScript and TypeScript, with JSX or without. */
export const javascript: Syntax = {
  rules: {
    ...forKinds(
      ['function_declaration', 'generator_function_declaration', 'function_signature'],
      declaration('function'),
    ),
    ...forKinds(['class_declaration', 'abstract_class_declaration', 'interface_declaration'], declaration()),
    ...forKinds(['enum_declaration', 'internal_module', 'module'], declaration()),
    ...forKinds(['method_definition', 'method_signature', 'abstract_method_signature'], declaration('function')),
    ...forKinds(['type_alias_declaration', 'public_field_definition', 'enum_assignment'], namedValue('name', 'value')),
    field_definition: namedValue('property', 'value'),
    property_signature: namedValue('name', 'type'),
    pair: namedValue('key', 'value'),
    property_identifier: (node, parent) => (kindOf(parent) === 'enum_body' ? [{ name: node.text() }] : []),
    variable_declarator: (node) =>
      kindOf(node.field('name')) === 'identifier'
        ? namedValue('name', 'value')(node)
        : namesIn(node.field('name')).map((name) => ({ name })),
    export_statement: (node) => (node.field('value') ? [{ name: 'default', ...contentOf(node.field('value')) }] : []),
    assignment_expression: assignment,
    labeled_statement: reactiveDeclaration,
  },
  wrappers: [
    'export_statement',
    'ambient_declaration',
    'lexical_declaration',
    'variable_declaration',
    'expression_statement',
  ],
  groups: ['statement_block', 'if_statement', 'else_clause', 'try_statement', 'catch_clause', 'finally_clause'],
  data: ['array'],
  attribute: 'decorator',
  strings: ['template_string'],
  comments: ['comment'],
  lineComment: '//',
  tests: (root) => root.findAll(CALL_WITH_STRING).flatMap(testIn),
};

function declaration(role?: Declared['role']): Rule {
  return (node, parent) => {
    const isDefault = kindOf(parent) === 'export_statement' && parent.children().some((part) => part.is('default'));
    const aliases = isDefault ? ['default'] : [];
    return named(role)(node).map((declared) => ({ ...declared, name: unquoted(declared.name), aliases }));
  };
}

function namedValue(nameField: string, valueField: string) {
  return (node: SgNode): Declared[] => [
    { name: unquoted(textOf(node, nameField)), ...contentOf(node.field(valueField)) },
  ];
}

/** `exports.send = …` and `Client.prototype.send = …`. A plain `send = …` declares nothing. */
function assignment(node: SgNode): Declared[] {
  const name = textOf(node, 'left');
  if (kindOf(node.field('left')) !== 'member_expression' || name.startsWith('this.')) return [];
  const aliases = [name.replace('.prototype.', '.')];
  return [{ name, aliases, ...contentOf(node.field('right')) }];
}

/** In Svelte, `$: doubled = count * 2` declares `doubled`. */
function reactiveDeclaration(node: SgNode): Declared[] {
  const expression = node.field('body')?.child(0);
  if (textOf(node, 'label') !== '$' || !expression || kindOf(expression) !== 'assignment_expression') return [];
  const target = expression.field('left');
  return target && kindOf(target) === 'identifier'
    ? [{ name: target.text(), ...contentOf(expression.field('right')) }]
    : [];
}

function testIn(call: SgNode): TestCall[] {
  if (!isTestFunction(call.field('function'))) return [];
  const [first, ...rest] = partsOf(call.field('arguments')).filter((part) => !isComment(part));
  // `pattern.test('text')` is no test.
  if (!first || !STRINGS.includes(kindOf(first)) || rest.length === 0) return [];
  const title = first
    .text()
    .slice(1, -1)
    .replace(/\\(["'`\\])/g, '$1');
  return [{ title, call, body: rest.map(contentOf).find(({ role }) => role === 'function')?.body }];
}

/** Whether any part of a callee names a test, as in `it`, `Deno.test` and `describe.each(rows)`. */
function isTestFunction(callee: SgNode | null): boolean {
  let part = callee;
  for (let count = 0; part && count < MOST_CALLEE_PARTS; count++) {
    if (TEST_FUNCTION.test(kindOf(part) === 'identifier' ? part.text() : textOf(part, 'property'))) return true;
    part = part.field('object') ?? part.field('function');
  }
  return false;
}

/** The body of a value. For a call such as `memo(() => {…})` or `defineConfig({…})`, it is that of the argument. */
function contentOf(value: SgNode | null | undefined): Pick<Declared, 'body' | 'role'> {
  const kind = kindOf(value);
  if (!value) return {};
  if (FUNCTIONS.includes(kind)) return { body: value.field('body'), role: 'function' };
  if (LITERALS.includes(kind)) return { body: value };
  if (kind === 'class') return { body: value.field('body') };
  if (WRAPPING_EXPRESSIONS.includes(kind)) return contentOf(partsOf(value).find((part) => !isComment(part)));
  if (kind !== 'call_expression') return {};
  const contents = partsOf(value.field('arguments')).map(contentOf);
  return contents.find(({ role }) => role === 'function') ?? contents.find(({ body }) => body) ?? {};
}

/** The variables of a pattern such as `{ a, b: [c = 1] }`. */
function namesIn(pattern: SgNode | null): string[] {
  if (!pattern) return [];
  if (['identifier', 'shorthand_property_identifier_pattern'].includes(kindOf(pattern))) return [pattern.text()];
  const target = pattern.field('value') ?? pattern.field('left');
  return target ? namesIn(target) : partsOf(pattern).flatMap(namesIn);
}

function unquoted(name: string): string {
  return name.replace(/^(["'])(.*)\1$/, '$2');
}
