// Gives each row whose entry has moved its place in the tree: below the deepest row that lists a folder above the entry.
import { labelOf } from '../disk/names.ts';
import type { View } from '../disk/view.ts';
import { isGone } from '../mend/names.ts';
import { type Checked, foldersOf, isLost, namesOf } from '../verify/check.ts';
import type { Verdict } from '../verify/root.ts';
import { literalPart, type Trail } from '../verify/trail.ts';
import { pathFrom, pathOf, split } from './project-paths.ts';

/** A row, with what stands above it. */
interface Placed {
  row: Checked;
  parent: Checked | undefined;
  /** A row above it gets a new path, or goes. */
  isCarried: boolean;
}

/** Sets `movesTo`, and spells each corrected path from the folder of its list. Tells whether every row has a place. */
export function rehome(view: View, verdict: Verdict): boolean {
  const top = pathOf(view.folder);
  const all = withParents(verdict.rows, undefined, verdict.renamedRoot !== undefined);
  dropDuplicates(all, top);

  const lists = new Map([[top, verdict.rows]]);
  for (const { row } of all) {
    const folder = folderListedBy(row);
    if (folder !== undefined && !lists.has(folder)) lists.set(folder, row.children);
  }

  return all.every(({ row, parent, isCarried }) => {
    const current = parent ? folderListedBy(parent) : top;
    for (const trail of row.trails) {
      const now = literalPart(trail);
      const isAffected = trail.correction || (parent && isGone(parent)) || (isCarried && row.repeated);
      if (!now || isLost(trail) || !isAffected) continue;
      let [host] = split(now.path);
      while (host.length > top.length && !lists.has(host)) [host] = split(host);
      // The names of `a.sh, a.bat` share one row, and can go nowhere without each other.
      if (row.shorthand && current !== undefined && pathFrom(current, now.path)) host = current;
      if (host !== current && row.shorthand) return false;
      if (host !== current) row.movesTo = lists.get(host) as Checked[];
      const { repeated } = row;
      const [start, before] = repeated ? [top, rootRepeatedIn(repeated, verdict)] : [host, ''];
      const { typed = [...(repeated ?? []), ...now.typed], spelling = '', finding } = trail.correction ?? {};
      const path = (pathFrom(start, now.path) ?? '').split('/').map(labelOf).join('/');
      trail.correction = { typed, spelling: before + path + (spelling.endsWith('/') ? '/' : ''), finding };
      trail.steps = trail.steps.filter(
        ({ hits: [hit] }) => pathFrom(host, pathOf(hit?.folder ?? view.folder)) !== undefined,
      );
    }
    return true;
  });
}

function withParents(rows: Checked[], parent: Checked | undefined, isCarried: boolean): Placed[] {
  return rows.flatMap((row) => [
    { row, parent, isCarried },
    ...withParents(row.children, row, isCarried || row.trails.some(({ correction }) => correction)),
  ]);
}

/** A row goes if its entry has moved to a path that has a row already, as when one folder is merged into another. */
function dropDuplicates(all: Placed[], top: string): void {
  const wholePathOf = (trail: Trail): string | undefined => {
    const now = trail.end === 'found' ? literalPart(trail) : undefined;
    if (trail.end === 'found' && trail.steps.length === 0 && trail.correction) return top;
    return now?.typed.length === trail.steps.length ? now.path : undefined;
  };
  const settled = all.flatMap(({ row, isCarried }) => row.trails.filter((trail) => !isCarried && !trail.correction));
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

/** The one folder whose children a row draws. */
function folderListedBy(row: Checked): string | undefined {
  const [folder, another] = foldersOf(row);
  const isPattern = row.trails.some(({ steps }) => steps.some(({ typed }) => typed.includes('*')));
  return folder && !another && !isPattern && row.children.length > 0 ? pathOf(folder) : undefined;
}

/** `tree -f src` starts each row with its root, as in `src/lib/a.ts`. */
function rootRepeatedIn(repeated: string[], { root, renamedRoot }: Verdict): string {
  const names = root ? namesOf(root) : [];
  if (names.length === 0 || names.some((name, index) => name !== repeated[index])) return '';
  return `${renamedRoot?.spelling ?? names.join('/')}/`;
}
