import type { SgNode } from '@ast-grep/napi';

/** What a node of the syntax tree declares. */
export interface Declared {
  name: string;
  /** Other names that it answers to, if nothing else has them. */
  aliases?: string[];
  /** The node that `body` opens, and in which its members are. */
  body?: SgNode | null | undefined;
  /** What stands before the names of its members. @default its name and aliases */
  scopes?: string[];
  /** What is declared in a `function` needs its full name. A `value` gives way to anything else of its name. */
  role?: 'function' | 'value' | undefined;
  /** The node to show. @default the declaring node with its wrappers */
  node?: SgNode;
}

/** A call such as `it('sends a note', () => {…})`. */
export interface TestCall extends Pick<Declared, 'body'> {
  title: string;
  call: SgNode;
}

/** A rule is given the parent, as ast-grep has to search the tree for a node's parent or neighbour. */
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
export interface Tree {
  text: string;
  root: SgNode;
  syntax: Syntax;
}

/** The rule for a kind that has a `name` field, and perhaps a `body` field. */
export function named(role?: Declared['role']): (node: SgNode) => Declared[] {
  return (node) => [{ name: textOf(node, 'name'), body: node.field('body'), role }];
}

/** The same rule for several kinds. */
export function each(kinds: string[], rule: Rule): Record<string, Rule> {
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
