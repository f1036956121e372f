// A drawing does not say which folder it shows. So it is checked against each folder that has some of its names, and
// `evidence.ts` ranks those. The best is taken if enough rows are found in it, and no other comes close.
import type { TreeOptions } from '@ruut/core';
import { type Folder, View } from '@ruut/core/internal/disk';
import { displayPath } from '@ruut/core/internal/errors';
import {
  checkRows,
  type Entry,
  isFound,
  isOneOfAList,
  namesOf,
  splitComment,
  type WrittenTree,
} from '@ruut/core/internal/rows';
import { MOST_HOLDERS, type ProjectFiles } from '../project/files.ts';
import { holdsOtherProjects } from '../records.ts';
import { type Evidence, weigh } from './evidence.ts';
import { excusingExamples } from './examples.ts';
import { rootName } from './root-name.ts';
import type { Rows } from './row.ts';

/** How many of the folders that have the drawing's names are tried. */
const MOST_TRIED = 6;
/** If another folder reaches this share of the best folder's rank, the choice is too close to make. */
const CLOSE_SECOND = 0.8;
/** A root such as `plugins/{name}/` stands for many folders. */
const PATTERN = /\/[^\s/<{[]*[<{[]/;

/** One way to read a drawing: `rows` are the entries of a folder, and `root`, if there is one, is that folder. */
interface Reading {
  root: Entry | undefined;
  rows: readonly Entry[];
}

/** A drawing that is not checked, because it seems to show no folder of the project. */
export interface LeftAlone {
  reason: string;
}

/** Works out which folder a drawing shows, if any. */
export function locate(
  tree: WrittenTree,
  pageFolder: Folder,
  files: ProjectFiles,
  options: TreeOptions,
): Evidence | LeftAlone {
  const [best, ...rest] = tryFolders(tree, pageFolder, files, options);
  if (!best) return { reason: readingsOf(tree).length > 0 ? 'no folder has its names' : 'its root is a pattern' };
  if (!best.isConvincing()) return { reason: `too few of its rows are in any folder; most are in ${shown(best)}` };
  // A drawing that fits several folders probably shows a convention, such as the layout of every package.
  const rival = rest.find(({ view }) => view.folder !== best.view.folder);
  if (!rival || rival.rank < CLOSE_SECOND * best.rank) return best;
  return { reason: `it fits ${shown(rival)} about as well as ${shown(best)}` };
}

function shown({ view }: Evidence): string {
  return `${displayPath(view.folder.path)}/`;
}

/** Checks a drawing against each folder that it might show. The likeliest comes first. */
export function tryFolders(
  tree: WrittenTree,
  pageFolder: Folder,
  files: ProjectFiles,
  options: TreeOptions,
): Evidence[] {
  function tryOut(reading: Reading, folder: Folder): Evidence | [] {
    const root = rootName(reading.root, folder);
    // If the roots after `app/` are found beside that folder, the drawing shows its parent, and not `app` itself.
    const later = tree.roots.slice(tree.roots.indexOf(reading.root as Entry) + 1);
    const { parent } = folder;
    if (root === 'same' && parent && checkRows(new View(parent, {}), later, [parent]).some(isFound)) return [];
    const view = new View(folder, options);
    return weigh(view, check(tree, reading, view), root, pageFolder);
  }

  const tried = readingsOf(tree).flatMap((reading) =>
    candidates(reading, pageFolder, files).flatMap((folder) => tryOut(reading, folder)),
  );
  return tried.sort((a, b) => b.rank - a.rank);
}

/** Checks a drawing against a folder that is known. `hasRoot` tells whether its first row stands for that folder. */
export function checkAgainst(view: View, tree: WrittenTree, hasRoot: boolean): Rows {
  const same = readingsOf(tree).find(({ root }) => (root !== undefined) === hasRoot);
  return check(tree, same ?? { root: undefined, rows: tree.roots }, view);
}

function check(tree: WrittenTree, { root, rows }: Reading, view: View): Rows {
  return { root, rows: excusingExamples(tree, view, { root, rows: checkRows(view, rows, [view.folder], root) }) };
}

/** With several top rows, the first may stand for the folder or be one of its entries, so both are tried. */
function readingsOf(tree: WrittenTree): Reading[] {
  // Text above a drawing, such as a title or the command that printed it, is read as roots with no children.
  const start = tree.format === 'tree' ? tree.roots.findIndex((node) => node.children || tree.hasConnector(node)) : 0;
  const [first, ...others] = tree.roots.slice(Math.max(start, 0));
  const list = { root: undefined, rows: tree.roots };
  if (!first?.children || isOneOfAList(tree, first)) return [list];

  if (PATTERN.test(splitComment(first.label)[0])) return [];
  const rooted = { root: first, rows: [...first.children, ...others] };
  return tree.roots.length > 1 && namesOf(first).length > 0 ? [list, rooted] : [rooted];
}

/** The folders worth trying. */
function candidates({ root, rows }: Reading, pageFolder: Folder, files: ProjectFiles): Folder[] {
  const rootNames = root ? namesOf(root) : [];
  const rowNames = rows.map((row) => firstNameOf(row, rootNames, files));
  const aboveThePage = withParents(pageFolder);
  const all = [
    ...namedLike(rootNames, aboveThePage, files),
    ...aboveThePage.filter((folder) => rowNames.some((name) => folder.byLabel().has(name))),
    ...withMostOf(rowNames, files),
  ];
  return [...new Set(all)].filter((folder) => !isLookalike(folder, pageFolder, rootNames));
}

/** The name of the entry that a row starts at, in the drawing's folder. */
function firstNameOf(row: Entry, rootNames: string[], files: ProjectFiles): string {
  const names = namesOf(row);
  // `tree -f` repeats the root in each row, as in `src/a.ts` below `src`.
  const repeatsRoot = names.length > rootNames.length && rootNames.every((name, at) => name === names[at]);
  const name = names[repeatsRoot ? rootNames.length : 0] ?? '';
  // Where no entry is called `src the code`, that is `src` with a description.
  return files.holders(name).length > 0 ? name : (name.split(' ', 1)[0] as string);
}

/** The folders that the root's path leads to from any of `starts`, and all others that have its last name. */
function namedLike(rootNames: string[], starts: Folder[], files: ProjectFiles): Folder[] {
  const last = rootNames.at(-1);
  if (last === undefined) return [];
  return [
    ...starts.flatMap((folder) => files.below(folder, rootNames) ?? []),
    ...holdersOfRare(last, files).flatMap((folder) => files.below(folder, [last]) ?? []),
  ];
}

/** The few folders that have the most of these names. */
function withMostOf(names: string[], files: ProjectFiles): Folder[] {
  const counts = new Map<Folder, number>();
  for (const folder of names.flatMap((name) => holdersOfRare(name, files)))
    counts.set(folder, (counts.get(folder) ?? 0) + 1);
  const ranked = [...counts].sort(([a, ofA], [b, ofB]) => ofB - ofA || (a.inProject < b.inProject ? -1 : 1));
  return ranked.slice(0, MOST_TRIED).map(([folder]) => folder);
}

function holdersOfRare(name: string, files: ProjectFiles): readonly Folder[] {
  const holders = files.holders(name);
  return holders.length > MOST_HOLDERS ? [] : holders;
}

function withParents(folder: Folder): Folder[] {
  return folder.parent ? [folder, ...withParents(folder.parent)] : [folder];
}

/**
 * Whether a folder is a fixture or vendored code that only looks like the drawing. A guide may draw the reader's
 * project while a test has a fixture just like it. Such a folder is tried only if the drawing's root names the folder
 * of fixtures, or the page is in, below or above that.
 */
function isLookalike({ inProject }: Folder, pageFolder: Folder, rootNames: string[]): boolean {
  const names = inProject.split('/');
  const top = names.findIndex(holdsOtherProjects);
  if (top < 0 || rootNames.includes(names[top] as string)) return false;
  const fixtures = `${names.slice(0, top + 1).join('/')}/`;
  return !fixtures.startsWith(pageFolder.inProject) && !pageFolder.inProject.startsWith(fixtures);
}
