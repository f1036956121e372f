/** Rows as people write them: `📜 a.ts  <- the entry` is an icon, a name and a description. A label stays as typed. */
import { type Entry, firstLine, type LinkedRow, withoutSlash } from '../tree.ts';
import { detailsOf, withoutDetails } from './details.ts';
import { hasParts, splitAfter, splitRow } from './split.ts';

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
export function rowOf(node: Entry): LinkedRow {
  const { row } = node;
  if (typeof row === 'object') return row;
  const label = withoutDetails(node);
  const parts = row === 'written' ? splitRow(label) : { icon: undefined, name: label, description: undefined };
  return { ...parts, path: firstLine(parts.name) };
}

/** Marks a label that a person typed, so that `rowOf` splits it. A label that is only a name needs no mark. */
export function markAsWritten(node: Entry): Entry {
  if (!MORE_THAN_A_NAME.test(node.label) || !hasParts(node.label)) return node;
  node.row = 'written';
  const details = detailsOf(node.label);
  if (details) node.details = details;
  return node;
}

/** Whether the label was in backticks. */
export function isAllName(node: Entry): boolean {
  return node.row === 'literal';
}

/** Splits a row after the path that `verify` found for it on disk, which is surer than guessing from the text. */
export function splitAtFoundPath(node: Entry, path: string): void {
  const parts = path && !isAllName(node) ? splitAfter(withoutDetails(node), path) : undefined;
  if (parts) node.row = { ...parts, path: parts.name };
}

/** For `root-label`: changes what a node shows, but not where its links lead. */
export function relabel(node: Entry, label: string): void {
  node.row = { icon: undefined, name: label, description: undefined, path: node.label };
  node.label = label;
  node.kind = 'folder';
}

/** For `fold`: one node that stands for a folder and its only child, and has the parts of both. */
export function joinRows(folder: Entry, child: Entry): Entry {
  const label = `${withoutSlash(withoutDetails(folder))}/${withoutDetails(child)}`;
  const joined = { ...child, label: (child.details ?? '') + label };
  if (!folder.row && !child.row) return joined;
  const [outer, inner] = [rowOf(folder), rowOf(child)];
  joined.row = {
    icon: outer.icon ?? inner.icon,
    name: `${withoutSlash(outer.name)}/${inner.name}`,
    description: [outer.description, inner.description].filter(Boolean).join('; ') || undefined,
    path: `${withoutSlash(outer.path)}/${inner.path}`,
  };
  return joined;
}
