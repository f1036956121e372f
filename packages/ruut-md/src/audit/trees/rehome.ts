// Decides where in the tree a row goes when its entry has moved: below the deepest row whose folder now contains it.
import { labelOf, type View } from '@ruut/core/internal/disk';
import {
  type CheckedRow,
  type CheckedTree,
  folderListedBy,
  type Lookup,
  leadsNowhere,
  literalPart,
  namesOf,
} from '@ruut/core/internal/rows';
import { folderOf, pathFrom, pathOf } from '../project/paths.ts';
import { isGone } from './mend/names.ts';

interface RowWithParent {
  row: CheckedRow;
  parent: CheckedRow | undefined;
  /** Whether a row above it is renamed, moved or removed. */
  isBelowChange: boolean;
}

/**
 * Sets `movesTo` on each row that has to move, and rewrites each corrected path to start at the row's new parent.
 * Returns false if a row cannot be placed.
 */
export function rehome(view: View, checked: CheckedTree): boolean {
  const top = pathOf(view.folder);
  const all = withParents(checked.rows, undefined, checked.renamedRoot !== undefined);
  dropDuplicates(all, top);

  const lists = new Map([[top, checked.rows]]);
  for (const { row } of all) {
    const folder = pathListedBy(row);
    if (folder !== undefined && !lists.has(folder)) lists.set(folder, row.children);
  }

  return all.every(({ row, parent, isBelowChange }) => {
    const current = parent ? pathListedBy(parent) : top;
    for (const lookup of row.lookups) {
      const now = literalPart(lookup);
      const isAffected = lookup.correction || (parent && isGone(parent)) || (isBelowChange && row.repeated);
      if (!now || leadsNowhere(lookup) || !isAffected) continue;
      let newParent = folderOf(now.path);
      while (newParent.length > top.length && !lists.has(newParent)) newParent = folderOf(newParent);
      // The names of `a.sh, a.bat` share one row, so one of them cannot move without the other.
      if (row.shorthand && current !== undefined && pathFrom(current, now.path)) newParent = current;
      if (newParent !== current && row.shorthand) return false;
      if (newParent !== current) row.movesTo = lists.get(newParent) as CheckedRow[];
      const { repeated } = row;
      const [start, before] = repeated ? [top, rootRepeatedIn(repeated, checked)] : [newParent, ''];
      const { typed = [...(repeated ?? []), ...now.typed], spelling = '', finding } = lookup.correction ?? {};
      const path = (pathFrom(start, now.path) ?? '').split('/').map(labelOf).join('/');
      lookup.correction = { typed, spelling: before + path + (spelling.endsWith('/') ? '/' : ''), finding };
      lookup.steps = lookup.steps.filter(
        ({ hits: [hit] }) => pathFrom(newParent, pathOf(hit?.folder ?? view.folder)) !== undefined,
      );
    }
    return true;
  });
}

function withParents(rows: CheckedRow[], parent: CheckedRow | undefined, isBelowChange: boolean): RowWithParent[] {
  return rows.flatMap((row) => [
    { row, parent, isBelowChange },
    ...withParents(row.children, row, isBelowChange || row.lookups.some(({ correction }) => correction)),
  ]);
}

/** Removes a row whose entry has moved to a path that already has a row, as when two folders are merged. */
function dropDuplicates(all: RowWithParent[], top: string): void {
  const wholePathOf = (lookup: Lookup): string | undefined => {
    const now = lookup.end === 'found' ? literalPart(lookup) : undefined;
    if (lookup.end === 'found' && lookup.steps.length === 0 && lookup.correction) return top;
    return now?.typed.length === lookup.steps.length ? now.path : undefined;
  };
  const settled = all.flatMap(({ row, isBelowChange }) =>
    row.lookups.filter((lookup) => !isBelowChange && !lookup.correction),
  );
  const drawn = new Set([top, ...settled.map(wholePathOf)]);

  for (const { row, parent } of all) {
    row.lookups = row.lookups.map((lookup) => {
      const path = wholePathOf(lookup);
      const isDisplaced = lookup.correction !== undefined || (parent !== undefined && isGone(parent));
      if (path !== undefined && isDisplaced && drawn.has(path))
        return { ...lookup, end: 'missing', correction: { typed: [], finding: lookup.correction?.finding } };
      drawn.add(path);
      return lookup;
    });
  }
}

function pathListedBy(row: CheckedRow): string | undefined {
  const folder = folderListedBy(row);
  return folder && pathOf(folder);
}

/** `tree -f src` starts each row with its root, as in `src/lib/a.ts`. */
function rootRepeatedIn(repeated: string[], { root, renamedRoot }: CheckedTree): string {
  const names = root ? namesOf(root) : [];
  if (names.length === 0 || names.some((name, index) => name !== repeated[index])) return '';
  return `${renamedRoot?.spelling ?? names.join('/')}/`;
}
