import type { SgNode } from '@ast-grep/napi';

/** What a node of the syntax tree declares. */
export interface Declared {
  name: string;
  /** Other names for it, as `default` is for `export default class A`. A declaration really called so wins. */
  aliases?: string[];
  /** The node that holds its members. `symbol: name body` shows the inside of this node. */
  body?: SgNode | null | undefined;
  /** What its members' names start with: `send` in `impl Client` is `Client.send`. @default its name and aliases */
  scopes?: string[];
  /**
   * What is declared inside a `function` is only found by its full name, such as `outer.inner`.
   * A `value` is a field or a variable: where a class has both the field `len` and the method `len`, the method is
   * meant.
   */
  role?: 'function' | 'value' | undefined;
  /** The node to show. @default the declaring node with its wrappers */
  node?: SgNode;
}

/** A call such as `it('sends a note', () => {…})`. */
export interface TestCall extends Pick<Declared, 'body'> {
  title: string;
  call: SgNode;
}

/** Says what a node declares. It is given the parent because `node.parent()` is slow: it searches from the root. */
export type Rule = (node: SgNode, parent: SgNode) => Declared[];

/** How to read the syntax trees of one grammar. Kinds of nodes have the names that tree-sitter gives them. */
export interface Syntax {
  /** The kinds that declare something. */
  rules: Record<string, Rule>;
  /** The kinds that are shown with the declaration inside them, as `export` is. */
  wrappers: string[];
  /** The kinds that may hold declarations but add nothing to their names, as `if` does. */
  groups: string[];
  /** The kinds of bodies that hold only values, perhaps millions of them, and are not searched. */
  data?: string[];
  /** The kind that stands before a declaration and belongs to it, as `#[inline]` does. */
  attribute?: string;
  /** The kinds of strings that may run over several lines. */
  strings: string[];
  /** The kinds of comments. */
  comments: string[];
  lineComment: string;
  /** Finds the tests that are known by a title, in the file's order. */
  tests?(root: SgNode): TestCall[];
}

/** A text with its syntax tree. */
export interface SyntaxTree {
  text: string;
  root: SgNode;
  syntax: Syntax;
}

/** The rule for a kind that has a `name` field, and perhaps a `body` field. */
export function named(role?: Declared['role']): (node: SgNode) => Declared[] {
  return (node) => [{ name: textOf(node, 'name'), body: node.field('body'), role }];
}

/** The same rule for several kinds. */
export function forKinds(kinds: string[], rule: Rule): Record<string, Rule> {
  return Object.fromEntries(kinds.map((kind) => [kind, rule]));
}

/** A node's children, without its keywords and punctuation. Older engines have no `namedChildren`. */
export function partsOf(node: SgNode | null | undefined): SgNode[] {
  return node?.children().filter((child) => child.isNamed()) ?? [];
}

export function textOf(node: SgNode, field: string): string {
  return node.field(field)?.text() ?? '';
}

export function kindOf(node: SgNode | null | undefined): string {
  return String(node?.kind() ?? '');
}

export function isComment(node: SgNode): boolean {
  return kindOf(node).endsWith('comment');
}
