// Works out which file or folder each stale row meant, and where that is now. `place.ts` then moves the row to match.
// Each row is looked up twice: on the disk, and among all that the project ever had.
import { join } from 'node:path';
import { type Folder, View } from '@ruut/core/internal/disk';
import {
  absentFolders,
  type CheckedRow,
  checkRows,
  type Entry,
  exactly,
  flatten,
  foldersOf,
  isMiscased,
  type Lookup,
  leadsNowhere,
  literalPart,
  notIn,
  placeOf,
} from '@ruut/core/internal/rows';
import { wordingOfMove } from '../finding.ts';
import type { Asking, Whereabouts } from '../git/history.ts';
import { pathFrom, pathOf } from '../project/paths.ts';
import { sideBySide } from '../side-by-side.ts';
import type { Past } from './past.ts';
import { redirected, slipCorrector } from './redirect.ts';
import { isCorrected, type Row, type RowLookup, type Rows } from './row.ts';

export interface Following {
  view: View;
  past: Past;
  /** The commit in which the tree was written. */
  commit: string | undefined;
  /** The path that the tree's folder had then. */
  folder: string;
  /** Excuses the rows that may never have meant a real entry. */
  excuse(rows: Row[]): Row[];
}

/** Whether a row may have meant something that is gone. */
export function isSuspect({ lookups }: Row): boolean {
  return lookups.some((lookup) => leadsNowhere(lookup) || isMiscased(lookup) || lookup.isExcused);
}

/** The rows, with a correction for each path whose meaning is known. Below a folder that moved, they are checked there. */
export function* followRows({ root, rows }: Rows, { view, past, commit, folder, excuse }: Following): Asking<Row[]> {
  const { today, ever } = past;
  const formerFolders = (...paths: string[]): Folder[] => [...new Set(paths)].flatMap((it) => ever.folder(it) ?? []);
  const tops = formerFolders(folder, pathOf(view.folder));
  const pastView = new View(tops[0] ?? view.folder, view.options);
  const answers = new Map<string, Whereabouts | undefined>();
  /** The paths that the entries of rows have moved to. */
  const arrivals = new Set<string | undefined>();
  const drawn = new Set<string>();
  const correctSlip = slipCorrector(view, past, (path) => drawn.has(path) || arrivals.has(path));

  /** Follows rows whose parent was one of these folders. */
  function* followFrom(folders: Folder[], list: Row[], parent: Entry | undefined, isDeleted: boolean): Asking<Row[]> {
    const nodes = list.map(({ node }) => node);
    const former = checkRows(pastView, nodes, folders, parent);
    const missing = new Set(flatten(list).flatMap((row) => (isSuspect(row) ? row.node : [])));
    const meant = flatten(former).flatMap(({ node, lookups }) =>
      lookups.flatMap((lookup) => [...(missing.has(node) ? matchesOf(lookup) : []), meaningOf(lookup)?.path ?? '']),
    );
    const asked = [...new Set(meant)].filter((path) => path !== '' && !answers.has(path));
    for (const [index, answer] of (yield* sideBySide(asked.map((path) => past.whereIs(path, commit)))).entries()) {
      answers.set(asked[index] as string, answer);
      arrivals.add(answer?.to);
    }
    for (const path of pathsIn(list)) drawn.add(path);
    return yield* followList(list, former, isDeleted);
  }

  /** @param isDeleted is whether their folder is gone from the tree. */
  function* followList(list: Row[], formerList: CheckedRow[], isDeleted: boolean): Asking<Row[]> {
    const followed: Row[] = [];
    for (const [index, before] of list.entries()) {
      const former = formerList[index];
      const row = { ...before, lookups: before.lookups.map((_, at) => followPath(before, at, former, isDeleted)) };
      const children = isCorrected(row)
        ? yield* followChildren(row, former ? foldersOf(former) : [])
        : yield* followList(row.children, former?.children ?? [], false);
      followed.push({ ...row, children });
    }
    return followed;
  }

  function* followChildren(row: Row, before: Folder[]): Asking<Row[]> {
    const { node, lookups } = row;
    const now = foldersOf(row);
    const folders = now.length > 0 ? now : absentFolders(lookups[0] as Lookup).slice(0, before.length > 0 ? 1 : 0);
    if (!node.children || row.shorthand || folders.length === 0) return [];
    const children = excuse(checkRows(view, node.children, folders, node));
    return yield* followFrom([...before, ...formerFolders(...now.map(pathOf))], children, node, now.length === 0);
  }

  function followPath(row: Row, at: number, formerRow: CheckedRow | undefined, isDeleted: boolean): RowLookup {
    const lookup = row.lookups[at] as RowLookup;
    const node = row.shorthand ? { ...row.node, details: '', label: row.shorthand.paths[at] as string } : row.node;
    const former = formerRow?.lookups.length === row.lookups.length ? formerRow.lookups[at] : undefined;
    const followed = former && byHistory(node, lookup, former, formerRow?.repeated ?? row.repeated ?? []);
    if (!isDeleted) return followed ?? correctSlip(node, lookup, row.repeated ?? []) ?? lookup;
    if (followed && !leadsNowhere(followed)) return followed;
    // What went with its folder needs no finding of its own.
    return { ...(followed ?? lookup), correction: { typed: [] } };
  }

  /** The result is `undefined` if the path is right as it is, or the history does not explain it. */
  function byHistory(node: Entry, lookup: RowLookup, former: Lookup, repeated: string[]): RowLookup | undefined {
    const old = meaningOf(former);
    const answer = old && answers.get(old.path);
    if (!old || !answer) return leadsNowhere(lookup) ? byItsMatches(lookup, former) : undefined;
    const isStale = leadsNowhere(lookup) || lookup.isExcused || findsAnother(lookup, old.path, answer);
    // The file is gone, but its folder has moved to where a file has its name. That may or may not be a rewrite of it.
    const hasNamesake = lookup.end === 'found' && lookup.folders.length === 0 && !today.has(old.path);
    if (!isStale && (answer.to !== undefined || !hasNamesake)) return undefined;
    const whereabouts = isStale ? answer : { ...answer, isUnsure: true };

    const top = today.root.path;
    const place = { path: join(top, old.path, ...old.typed.map(() => '..')) };
    const wording = notIn(place, old.typed.join('/'));
    const problem = today.has(old.path) ? `in ${placeOf(place)} was replaced` : wording.problem;
    const finding = { ...wording, problem, ...wordingOfMove(whereabouts, top) };
    const correction = { typed: [...repeated, ...old.typed], finding };
    const { to } = whereabouts;
    const fromTop = to === undefined ? undefined : pathFrom(pathOf(view.folder), to);
    if (to === undefined || fromTop === undefined)
      return { ...lookup, steps: [], end: 'missing', correction, whereabouts, livesOn: to !== undefined };
    const wasFile = former.end === 'found' && former.folders.length === 0 && old.typed.length === former.steps.length;
    const now = redirected(view, today, node, fromTop, correction, wasFile && today.folder(to) ? '/' : '');
    return now ? { ...now, whereabouts } : { ...lookup, correction, whereabouts: { ...whereabouts, isUnsure: true } };
  }

  /** Whether what a path finds today is not the entry that its row was written for. */
  function findsAnother(lookup: Lookup, old: string, { to }: Whereabouts): boolean {
    const now = lookup.end === 'skipped' ? undefined : literalPart(lookup)?.path;
    if (now === undefined) return false;
    // Another row's file has taken the name, as when chapters are renumbered. A new file of that name does not count:
    // after `main.go` has moved and left a new `main.go` behind, the row is as true as before.
    if (now !== to && arrivals.has(now)) return true;
    // A rename may leave an empty folder behind, or one of ignored files. A fresh clone has neither.
    if (now === old) return !today.has(old) && !today.leavesOut(old);
    // Its folder was merged into one that had the same name in it, or the name matches only in another letter case.
    return to !== undefined && (to !== now || isMiscased(lookup));
  }

  /** If the files that `*.js` matched live on under other names, there is no telling what the pattern should be. */
  function byItsMatches(lookup: Lookup, former: Lookup): RowLookup | undefined {
    const known = matchesOf(former).flatMap((path) => answers.get(path) ?? []);
    const isUnsure = known.some(({ to }) => to !== undefined && pathFrom(pathOf(view.folder), to) !== undefined);
    return known[0] && { ...lookup, whereabouts: { ...known[0], isUnsure } };
  }

  return yield* followFrom(tops, rows, root, false);
}

export function pathsIn(rows: CheckedRow[]): string[] {
  return flatten(rows).flatMap(({ lookups }) => lookups.flatMap((lookup) => meaningOf(lookup)?.path ?? []));
}

/** The path up to any `*`. To git, a submodule or a link to a folder is a file, so `shared/` may have meant a file. */
function meaningOf(lookup: Lookup): { typed: string[]; path: string } | undefined {
  const step = lookup.end === 'file' ? exactly(lookup.folders, [lookup.name]) : undefined;
  return literalPart(step ? { ...lookup, steps: [...lookup.steps, step] } : lookup);
}

/** The paths that a path with a `*` stands for. */
function matchesOf({ end, steps }: Lookup): string[] {
  const isPattern = end === 'found' && steps.some(({ typed }) => typed.includes('*'));
  return isPattern ? (steps.at(-1)?.hits ?? []).map(({ folder, entry }) => folder.inProject + entry.name) : [];
}
