// Decides where in the tree a row goes when its entry has moved: below the deepest row whose folder now contains it.
import { labelOf, type View } from '@ruut/core/internal/disk';
import {
  type Checked,
  folderListedBy,
  isLost,
  literalPart,
  namesOf,
  type Trail,
  type Verdict,
} from '@ruut/core/internal/rows';
import { folderOf, pathFrom, pathOf } from '../project/paths.ts';
import { isGone } from './mend/names.ts';

interface RowWithParent {
  row: Checked;
  parent: Checked | undefined;
  /** Whether a row above it is renamed, moved or removed. */
  isBelowChange: boolean;
}

/**
 * Sets `movesTo` on each row that has to move, and rewrites each corrected path to start at the row's new parent.
 * Returns false if a row cannot be placed.
 */
export function rehome(view: View, verdict: Verdict): boolean {
  const top = pathOf(view.folder);
  const all = withParents(verdict.rows, undefined, verdict.renamedRoot !== undefined);
  dropDuplicates(all, top);

  const lists = new Map([[top, verdict.rows]]);
  for (const { row } of all) {
    const folder = pathListedBy(row);
    if (folder !== undefined && !lists.has(folder)) lists.set(folder, row.children);
  }

  return all.every(({ row, parent, isBelowChange }) => {
    const current = parent ? pathListedBy(parent) : top;
    for (const trail of row.trails) {
      const now = literalPart(trail);
      const isAffected = trail.correction || (parent && isGone(parent)) || (isBelowChange && row.repeated);
      if (!now || isLost(trail) || !isAffected) continue;
      let newParent = folderOf(now.path);
      while (newParent.length > top.length && !lists.has(newParent)) newParent = folderOf(newParent);
      // The names of `a.sh, a.bat` share one row, so one of them cannot move without the other.
      if (row.shorthand && current !== undefined && pathFrom(current, now.path)) newParent = current;
      if (newParent !== current && row.shorthand) return false;
      if (newParent !== current) row.movesTo = lists.get(newParent) as Checked[];
      const { repeated } = row;
      const [start, before] = repeated ? [top, rootRepeatedIn(repeated, verdict)] : [newParent, ''];
      const { typed = [...(repeated ?? []), ...now.typed], spelling = '', finding } = trail.correction ?? {};
      const path = (pathFrom(start, now.path) ?? '').split('/').map(labelOf).join('/');
      trail.correction = { typed, spelling: before + path + (spelling.endsWith('/') ? '/' : ''), finding };
      trail.steps = trail.steps.filter(
        ({ hits: [hit] }) => pathFrom(newParent, pathOf(hit?.folder ?? view.folder)) !== undefined,
      );
    }
    return true;
  });
}

function withParents(rows: Checked[], parent: Checked | undefined, isBelowChange: boolean): RowWithParent[] {
  return rows.flatMap((row) => [
    { row, parent, isBelowChange },
    ...withParents(row.children, row, isBelowChange || row.trails.some(({ correction }) => correction)),
  ]);
}

/** Removes a row whose entry has moved to a path that already has a row, as when two folders are merged. */
function dropDuplicates(all: RowWithParent[], top: string): void {
  const wholePathOf = (trail: Trail): string | undefined => {
    const now = trail.end === 'found' ? literalPart(trail) : undefined;
    if (trail.end === 'found' && trail.steps.length === 0 && trail.correction) return top;
    return now?.typed.length === trail.steps.length ? now.path : undefined;
  };
  const settled = all.flatMap(({ row, isBelowChange }) =>
    row.trails.filter((trail) => !isBelowChange && !trail.correction),
  );
  const drawn = new Set([top, ...settled.map(wholePathOf)]);

  for (const { row, parent } of all) {
    row.trails = row.trails.map((trail) => {
      const path = wholePathOf(trail);
      const isDisplaced = trail.correction !== undefined || (parent !== undefined && isGone(parent));
      if (path !== undefined && isDisplaced && drawn.has(path))
        return { ...trail, end: 'missing', correction: { typed: [], finding: trail.correction?.finding } };
      drawn.add(path);
      return trail;
    });
  }
}

function pathListedBy(row: Checked): string | undefined {
  const folder = folderListedBy(row);
  return folder && pathOf(folder);
}

/** `tree -f src` starts each row with its root, as in `src/lib/a.ts`. */
function rootRepeatedIn(repeated: string[], { root, renamedRoot }: Verdict): string {
  const names = root ? namesOf(root) : [];
  if (names.length === 0 || names.some((name, index) => name !== repeated[index])) return '';
  return `${renamedRoot?.spelling ?? names.join('/')}/`;
}
