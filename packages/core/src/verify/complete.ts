import type { Folder } from '../disk/folder.ts';
import { labelOf } from '../disk/names.ts';
import type { View } from '../disk/view.ts';
import type { FolderEntry } from '../node/disk.ts';
import { sorted } from '../shape/order.ts';
import type { Entry } from '../tree.ts';
import { type CheckedRow, flatten, folderListedBy } from './check.ts';
import type { CheckedTree } from './root.ts';

/** A list of rows that shows what is in a folder. */
export interface Listing {
  folder: Folder;
  /** The folder's own row. A tree need not have one for its top. */
  parent: Entry | undefined;
  rows: CheckedRow[];
}

/** A listing, and what it leaves out. The label of a folder ends in `/`. */
export interface Omission extends Listing {
  labels: string[];
}

/**
 * Under `complete`, the entries that `dir` would draw and the tree lacks. A folder with no rows, or with a `...` row, is
 * not checked.
 */
export function omissions(view: View, checked: CheckedTree): Omission[] {
  if (!view.options.complete) return [];
  const lookups = flatten(checked.rows).flatMap((row) => row.lookups);
  // Rows with the same `*` share one list of hits.
  const hits = new Set(lookups.flatMap(({ steps }) => steps.map((step) => step.hits)));
  const listed = new Set<FolderEntry>([...hits].flat().map(({ entry }) => entry));
  // A folder may be listed in two places, and is reported once.
  const done = new Set(lookups.flatMap(({ end, folders }) => (end === 'placeholder' ? folders : [])));

  return listings(view, checked).flatMap((listing) => {
    if (done.has(listing.folder)) return [];
    done.add(listing.folder);
    const left = view.drawn(listing.folder).filter((entry) => !listed.has(entry));
    const nodes = left.map(({ name, kind }) => ({ label: labelOf(name) + (kind === 'folder' ? '/' : '') }));
    return left.length > 0 ? [{ ...listing, labels: sorted(nodes, 'folders').map(({ label }) => label) }] : [];
  });
}

function listings({ folder }: View, { root, rows }: CheckedTree): Listing[] {
  // A lone `src/` with its children is about that folder, and not about the one that it is in.
  const listsTop = rows.length > 1 || (rows.length === 1 && (root !== undefined || !rows[0]?.node.children));
  const below = flatten(rows).flatMap((row) => {
    const listed = folderListedBy(row);
    return listed ? [{ folder: listed, parent: row.node, rows: row.children }] : [];
  });
  return listsTop ? [{ folder, parent: root, rows }, ...below] : below;
}
