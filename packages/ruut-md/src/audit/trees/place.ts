// Decides where in the tree a row goes when its entry has moved: below the deepest row whose folder now contains it.
import { labelOf } from '@ruut/core/internal/disk';
import {
  type Entry,
  flatten,
  folderListedBy,
  isMiscased,
  leadsNowhere,
  literalPart,
  namesOf,
} from '@ruut/core/internal/rows';
import { folderOf, pathFrom, pathOf } from '../project/paths.ts';
import { isCorrected, isGone, type Row, type RowLookup, type Rows } from './row.ts';

/**
 * Marks a row as gone if its entry has moved to a path that already has a row, as when two folders are merged.
 *
 * @param top is the path of the tree's folder.
 */
export function withoutDuplicates({ rows, renamedRoot }: Rows, top: string): Row[] {
  const unchanged = (list: Row[]): Row[] =>
    list.flatMap((row) => [row, ...(isCorrected(row) ? [] : unchanged(row.children))]);
  const settled = unchanged(renamedRoot ? [] : rows).flatMap(({ lookups }) => lookups.filter((it) => !isRespelt(it)));
  const drawn = new Set([top, ...settled.map(wholePathOf)]);

  function wholePathOf(lookup: RowLookup): string | undefined {
    if (lookup.end !== 'found') return undefined;
    if (lookup.steps.length === 0 && lookup.correction) return top;
    const now = literalPart(lookup);
    return now?.typed.length === lookup.steps.length ? now.path : undefined;
  }

  function visit(row: Row, isParentGone: boolean): Row {
    const lookups = row.lookups.map((lookup): RowLookup => {
      const path = wholePathOf(lookup);
      const isDuplicate = path !== undefined && (isRespelt(lookup) || isParentGone) && drawn.has(path);
      drawn.add(path);
      if (!isDuplicate) return lookup;
      // A folder whose rows join those of another has been merged. Any other row has only been drawn twice.
      const livesOn = row.children.length === 0;
      return { ...lookup, end: 'missing', livesOn, correction: { typed: [], finding: lookup.correction?.finding } };
    });
    const isNowGone = lookups.every(leadsNowhere);
    return { ...row, lookups, children: row.children.map((child) => visit(child, isNowGone)) };
  }
  return rows.map((row) => visit(row, false));
}

/**
 * The rows, with `movesTo` on each that has to move, and each corrected path spelt from the row's new parent. The result
 * is `undefined` if a row cannot be placed.
 */
export function placed(tree: Rows, top: string): Row[] | undefined {
  /** For each folder whose children are drawn, its first row. */
  const parents = new Map<string | undefined, Entry | undefined>([[top, undefined]]);
  for (const row of flatten(tree.rows)) if (!parents.has(pathListedBy(row))) parents.set(pathListedBy(row), row.node);
  let isTorn = false;

  /** @param current is the folder whose list the row is in. */
  function folderFor(path: string, row: Row, current: string | undefined): string {
    if (row.shorthand && current !== undefined && pathFrom(current, path)) return current;
    let folder = folderOf(path);
    while (folder.length > top.length && !parents.has(folder)) folder = folderOf(folder);
    return folder;
  }

  function speltFrom(folder: string, lookup: RowLookup, { repeated }: Row): RowLookup {
    const now = literalPart(lookup) ?? { typed: [], path: folder };
    const [start, before] = repeated ? [top, rootRepeatedIn(repeated, tree)] : [folder, ''];
    const { typed = [...(repeated ?? []), ...now.typed], spelling = '', finding } = lookup.correction ?? {};
    const path = (pathFrom(start, now.path) ?? '').split('/').map(labelOf).join('/');
    const correction = { typed, spelling: before + path + (spelling.endsWith('/') ? '/' : ''), finding };
    const steps = lookup.steps.filter(({ hits: [hit] }) => hit && pathFrom(folder, pathOf(hit.folder)) !== undefined);
    return { ...lookup, steps, correction };
  }

  /** @param isBelowChange is whether a row above is renamed, moved or removed. */
  function visit(row: Row, parent: Row | undefined, isBelowChange: boolean): Row {
    const current = parent ? pathListedBy(parent) : top;
    const isDisplaced = (parent !== undefined && isGone(parent)) || (isBelowChange && row.repeated !== undefined);
    const folders = row.lookups.map((lookup) => {
      const path = !leadsNowhere(lookup) && (lookup.correction || isDisplaced) ? literalPart(lookup)?.path : undefined;
      return path === undefined ? undefined : folderFor(path, row, current);
    });
    const other = folders.find((folder) => folder !== undefined && folder !== current);
    // The names of `a.sh, a.bat` share one row, so one of them cannot move without the other.
    isTorn ||= other !== undefined && row.shorthand !== undefined;
    return {
      ...row,
      ...(other !== undefined && { movesTo: { parent: parents.get(other) } }),
      lookups: row.lookups.map((lookup, at) =>
        folders[at] === undefined ? lookup : speltFrom(folders[at], lookup, row),
      ),
      children: row.children.map((child) => visit(child, row, isBelowChange || isCorrected(row))),
    };
  }
  const rows = tree.rows.map((row) => visit(row, undefined, tree.renamedRoot !== undefined));
  return isTorn ? undefined : rows;
}

function isRespelt(lookup: RowLookup): boolean {
  return lookup.correction !== undefined || isMiscased(lookup);
}

function pathListedBy(row: Row): string | undefined {
  const folder = folderListedBy(row);
  return folder && pathOf(folder);
}

/** `tree -f src` starts each row with its root, as in `src/lib/a.ts`. */
function rootRepeatedIn(repeated: string[], { root, renamedRoot }: Rows): string {
  const names = root ? namesOf(root) : [];
  if (names.length === 0 || names.some((name, index) => name !== repeated[index])) return '';
  return `${renamedRoot?.spelling ?? names.join('/')}/`;
}
