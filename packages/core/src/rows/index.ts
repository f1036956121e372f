/**
 * Rows as people write them: `📜 a.ts  <- the entry` is an icon, a name and a description.
 *
 * A label stays as it was typed, and what is known about its parts is kept beside the node rather
 * than on it. So `parse` returns plain data, and `rowOf` still works on the nodes that it returned
 * and on what `shape` makes of them. A node that a program built or copied is all name.
 */
import { type Entry, firstLine, type TreeNode, withoutSlash } from '../tree.ts';
import { hasParts, type RowParts, splitAfter, splitRow } from './split.ts';

export interface ReadRow extends RowParts {
  /**
   * What the row adds to the address of a link. It is the first line of the name, except for a root
   * with `root-label`, where it is the folder's path as typed.
   */
  path: string;
}

/** A row that is split when somebody asks, as its label may grow until then. */
const WRITTEN = 'written';
const NAME = 'name';
/** Only the nodes about which there is something to know. */
const rows = new WeakMap<TreeNode, ReadRow | typeof WRITTEN | typeof NAME>();
/** Most labels are like `index.ts`, and need no closer look. */
const MORE_THAN_A_NAME = /[^\w./-]/;

/**
 * The icon, name, description and link path of any node, with no look at the disk.
 *
 * Only rows read as `tree`, `outline` or `paths` are split. Real names from `dir`, names in
 * backticks, JSON keys and labels in `parens` come back whole, as `name`. A `# comment` is not a
 * description: it is `node.comment`, and a row may have both. Ask `isFolder` and `isPlaceholder`
 * about `{ ...node, label: name }`, since `src/  <- code` does not end in a slash.
 */
export function rowOf(node: TreeNode): ReadRow {
  const known = rows.get(node);
  if (typeof known === 'object') return known;
  const parts =
    known === WRITTEN ? splitRow(node.label) : { icon: undefined, name: node.label, description: undefined };
  return { ...parts, path: firstLine(parts.name) };
}

/** For the formats: a person wrote this label as a row, so it may be more than a name. */
export function asWritten<Node extends TreeNode>(node: Node): Node {
  if (MORE_THAN_A_NAME.test(node.label) && hasParts(node.label)) rows.set(node, WRITTEN);
  return node;
}

/** For the formats: this label was in backticks, so even the disk finds no description in it. */
export function asName<Node extends TreeNode>(node: Node): Node {
  rows.set(node, NAME);
  return node;
}

export function isAllName(node: TreeNode): boolean {
  return rows.get(node) === NAME;
}

/** For `verify`: the disk has shown where the name of a row ends, which its signs may not. */
export function asFound(node: TreeNode, path: string): void {
  const parts = path && !isAllName(node) ? splitAfter(node.label, path) : undefined;
  if (parts) rows.set(node, { ...parts, path: parts.name });
}

/** For `root-label`: changes what a node shows, but not where its links lead. */
export function relabel(node: Entry, label: string): void {
  rows.set(node, { icon: undefined, name: label, description: undefined, path: node.label });
  node.label = label;
  node.kind = 'folder';
}

/** For `shape`: a copy of a node has the same parts. */
export function copyRow<Node extends TreeNode>(from: TreeNode, copy: Node): Node {
  const known = rows.get(from);
  if (known) rows.set(copy, known);
  return copy;
}

/** For `fold`: one node stands for a folder and its only child, and has the parts of both. */
export function joinRows<Node extends TreeNode>(folder: TreeNode, child: TreeNode, joined: Node): Node {
  if (!rows.has(folder) && !rows.has(child)) return joined;
  const [outer, inner] = [rowOf(folder), rowOf(child)];
  rows.set(joined, {
    icon: outer.icon ?? inner.icon,
    name: `${withoutSlash(outer.name)}/${inner.name}`,
    description: [outer.description, inner.description].filter(Boolean).join('; ') || undefined,
    path: `${withoutSlash(outer.path)}/${inner.path}`,
  });
  return joined;
}
