// A tree means what it meant when it was written. This finds that commit, and the folder that the tree showed in it.
// After a rename, too few of its rows may match for that folder to be found among today's files.
import { join } from 'node:path';
import type { TreeOptions } from '@ruut/core';
import { type Folder, labelOf } from '@ruut/core/internal/disk';
import { type Entry, flatten, isFound, isStale, namesOf, notIn, type WrittenTree } from '@ruut/core/internal/rows';
import { withLineFeeds } from '@ruut/core/internal/text';
import { wordingOfMove } from '../finding.ts';
import type { Asking, Written } from '../git/history.ts';
import type { ProjectFiles } from '../project/files.ts';
import { andAbove, folderOf, pathFrom, pathOf, split } from '../project/paths.ts';
import { sideBySide } from '../side-by-side.ts';
import type { Evidence } from './evidence.ts';
import { pathsIn } from './follow.ts';
import { locate, tryFolders } from './locate.ts';
import type { GoneFiles, Past } from './past.ts';
import { isMisnamed } from './root-name.ts';
import type { Correction } from './row.ts';

export interface TreeInPage {
  tree: WrittenTree;
  options: TreeOptions;
  /** The path of its page. */
  page: string;
  /** Its lines as the page has them. */
  typed: string;
}

/** What is known of the time when a tree was written. */
export interface Then {
  /** The path of its page today. */
  page: string;
  commit: string | undefined;
  /** The path that its folder had, if its rows have told. */
  known?: string | undefined;
}

/** The commit that last changed a tree. That takes git a while, so it is not asked if no name in the tree is gone. */
export function* whenDrawn({ tree, page, typed }: TreeInPage, past: Past): Asking<Written | undefined> {
  if (!namesSomethingGone(tree, past)) return undefined;
  const lines = withLineFeeds(typed).trimEnd();
  return yield* past.history.whenWritten(page, (text) => text.includes(lines));
}

/** Whether a drawing may once have been right for another folder than the one that it fits today, if any. */
export function mayHaveShownAnother({ tree, options, page }: TreeInPage, gone: GoneFiles, today?: Folder): boolean {
  if (!namesSomethingGone(tree, gone)) return false;
  const fitting = tryFolders(tree, nearestFolder(gone.ever, folderOf(page)), gone.ever, options).filter(hasAllRows);
  if (fitting.some(({ view }) => view.folder.path === today?.path)) return false;
  const isStillRight = ({ checked }: Evidence): boolean => !pathsIn(checked.rows).some((path) => gone.paths.has(path));
  // A drawing that is true of a folder with its root's name is not stale because a twin of that folder is gone.
  const twin = fitting.find((fit) => isStillRight(fit) && !isMisnamed(fit.checked.root, fit.view.folder));
  // The folder had fewer entries at any one time, so the drawing may have listed them all.
  const isLikely = (fit: Evidence): boolean => fit.rank > (twin?.rank ?? 0) && fit.isConvincing(1);
  // Less evidence is needed for a folder at hand, and the page may have moved away from this one.
  const mayHaveHadPage = ({ view: { folder } }: Evidence): boolean =>
    [folder, folder.parent].some((near) => near && gone.paths.has(near.inProject + split(page)[1]));
  return fitting.some((fit) => !isStillRight(fit) && (isLikely(fit) || mayHaveHadPage(fit)));
}

/** The folder that the whole drawing matched when it was written. */
export function locateThen({ tree, options }: TreeInPage, past: Past, { commit, page }: Written): Evidence | undefined {
  const files = past.ever.only((file) => past.history.had(file, commit));
  const then = locate(tree, nearestFolder(files, folderOf(page)), files, options);
  return 'reason' in then || !hasAllRows(then) ? undefined : then;
}

/** If a root such as `lib/` is an old name of the tree's folder, the path that it stood for and what to write now. */
export function* followRoot(
  root: Entry | undefined,
  folder: Folder,
  past: Past,
  { page, commit, known }: Then,
): Asking<{ from: string; correction: Correction } | undefined> {
  if (!root || !isMisnamed(root, folder)) return undefined;
  const typed = namesOf(root);
  const [path, now] = [typed.join('/'), pathOf(folder)];
  // A project is often named like a folder that it once had, so a guess never leads to the project root.
  const starts = now === '' ? [] : [...andAbove(folderOf(now)), ...andAbove(folderOf(page))];
  const tried = [...new Set([known ?? '', ...starts.map((start) => (start ? `${start}/${path}` : path))])].filter(
    (old) => `/${old}`.endsWith(`/${path}`) && past.paths.has(old),
  );
  const answers = yield* sideBySide(tried.map((old) => past.whereIs(old, commit)));
  const index = answers.findIndex((answer) => answer?.to === now);
  const [from, whereabouts] = [tried[index], answers[index]];
  if (from === undefined || !whereabouts) return undefined;

  const start = from.slice(0, Math.max(from.length - path.length - 1, 0));
  // A single name stays a single name, and a path stays a path from the same folder.
  const spelling = typed.length === 1 ? split(now)[1] : (pathFrom(start, now) ?? now);
  const top = folder.root.path;
  const finding = { ...notIn({ path: join(top, start) }, path), ...wordingOfMove(whereabouts, top) };
  return { from, correction: { typed, spelling: labelOf(spelling) || '.', finding } };
}

function namesSomethingGone(tree: WrittenTree, { names }: GoneFiles): boolean {
  // A description may follow a name after a single space.
  const isGone = (name: string): boolean => names.has(name) || names.has(name.replace(/ .*/, ''));
  return tree.nodes().some((node) => namesOf(node).some(isGone));
}

function hasAllRows({ checked }: Evidence): boolean {
  const rows = flatten(checked.rows);
  return rows.some(isFound) && !rows.some(isStale);
}

function nearestFolder(files: ProjectFiles, path: string): Folder {
  return files.folder(path) ?? nearestFolder(files, folderOf(path));
}
