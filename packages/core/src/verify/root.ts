import { namesIn } from '../disk/names.ts';
import type { View } from '../disk/view.ts';
import type { WrittenTree } from '../formats/written.ts';
import { likelyPath, undecorated } from '../rows/names.ts';
import type { Entry } from '../tree.ts';
import { type CheckedRow, checkRows, flatten, isFound, isStale, leadsNowhere, namesOf } from './check.ts';

/** A tree, checked against a folder. */
export interface CheckedTree {
  /** The root that stands for the folder, if there is one. */
  root: Entry | undefined;
  /** The rows that name the folder's own entries. */
  rows: CheckedRow[];
}

/** A prompt or a comment, as in `$ tree -L 2`. */
const COMMAND_OR_COMMENT = /^(?:[$%>❯#]|\/\/)\s/;

/** @param typed is the folder's path as the author wrote it. */
export function checkTree(view: View, tree: WrittenTree, typed = ''): CheckedTree {
  const rows = checkRows(view, tree.roots, [view.folder]).filter((row) => !(isStale(row) && isCaption(row.node, tree)));
  const [first, ...others] = rows;
  if (!first || isOneOfAList(tree, first.node)) return { root: undefined, rows };
  if (isFound(first) && first.lookups[0]?.steps.length === 0)
    return { root: first.node, rows: [...first.children, ...others] };

  const named = others.length === 0 ? rootNamedAfter(view, first.node, typed) : undefined;
  const root = named ?? first.node;
  const inside = checkRows(view, root.children ?? [], [view.folder], root);
  return standsForFolder(first, inside, named !== undefined)
    ? { root, rows: [...inside, ...others] }
    : { root: undefined, rows };
}

/** Whether a root has a connector, and so does another. It is then an entry of the folder, not the folder itself. */
export function isOneOfAList(tree: WrittenTree, root: Entry): boolean {
  return tree.hasConnector(root) && tree.roots.some((other) => other !== root && tree.hasConnector(other));
}

/** Text above or below a drawing, such as `The layout:`. */
function isCaption(node: Entry, tree: WrittenTree): boolean {
  if (node.children?.length || tree.hasConnector(node)) return false;
  return (
    COMMAND_OR_COMMENT.test(node.label) || (tree.format === 'tree' && /\s|:$/.test(likelyPath(undecorated(node.label))))
  );
}

/** The root, if it is named like the folder. `paths` reads `packages/core` as two nodes, and then this gives `core`. */
function rootNamedAfter({ folder }: View, root: Entry, typed: string): Entry | undefined {
  const names = [folder.label, namesIn(typed).join('/')].filter(Boolean);
  let path = '';
  for (let node: Entry | undefined = root; node; node = node.children?.length === 1 ? node.children[0] : undefined) {
    path += namesOf(node).join('/');
    if (names.includes(path)) return node;
    path += '/';
  }
  return undefined;
}

/**
 * Whether the first row stands for the folder itself, and not for an entry in it. Both readings are compared.
 *
 * @param root is that row, checked as an entry of the folder.
 * @param inside are its children, checked as entries of the folder.
 * @param isNamed is whether the row has the folder's name.
 */
function standsForFolder(root: CheckedRow, inside: CheckedRow[], isNamed: boolean): boolean {
  const count = (rows: CheckedRow[], test: (row: CheckedRow) => boolean): number => flatten(rows).filter(test).length;
  const found = count(inside, isFound);
  const stale = count(inside, isStale);
  if (root.lookups.some(({ end }) => end === 'skipped')) return isNamed || found > stale;
  if (!isFound(root)) return isNamed || found > 0;
  if (isNamed) return stale <= count([root], isStale) || found > count(root.children, isFound);

  // A project often has a folder with its own name, so a root that was found may still mean the project. That reading
  // must find two more rows than the other, as one README.md could match by chance.
  const name = namesOf(root.node).join('/');
  const listsItself = root.children.some(
    (row) => row.lookups.some(leadsNowhere) && namesOf(row.node).join('/') === name,
  );
  return found >= count(root.children, isFound) + (listsItself ? 1 : 2);
}
