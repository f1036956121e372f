// After a rename, too few rows of a drawing may match for its folder to be found. The folder can still be found among
// the files of the commit that last changed the drawing.

import type { TreeOptions } from '@ruut/core';
import type { Folder } from '@ruut/core/internal/disk';
import { flatten, isFound, isStale, namesOf, type WrittenTree } from '@ruut/core/internal/rows';
import type { Question } from '../git/history.ts';
import type { ProjectFiles } from '../project/files.ts';
import { folderOf, pathOf } from '../project/paths.ts';
import type { Inquiry } from '../side-by-side.ts';
import type { Evidence } from './evidence.ts';
import { locate, tryFolders } from './locate.ts';
import type { Past } from './past.ts';
import { pathsIn } from './trace.ts';

/** A drawing, and where it is written. */
export interface DrawingInPage {
  tree: WrittenTree;
  options: TreeOptions;
  /** The path of its page. */
  page: string;
  /** Its lines as the page has them. */
  typed(): string;
}

/** The folder that a drawing showed, by the path that it had then. */
export interface Origin {
  folder: string;
  hasRoot: boolean;
}

/**
 * The folder that the whole drawing matched, in the commit that last changed the drawing.
 *
 * @param located is the folder that fits it best today. If that folder once had all the rows, the result is
 * `undefined`, as there is no need to look further.
 */
export function* lookBack(drawing: DrawingInPage, past: Past, located?: Folder): Inquiry<Question, Origin | undefined> {
  const { tree, options, page } = drawing;
  // Finding that commit takes another pass over the history, so cheaper tests rule out most drawings first.
  if (!namesSomethingGone(tree, past)) return undefined;
  const fitting = tryFolders(tree, homeIn(past.ever, [page]), past.ever, options).filter(passes);
  if (fitting.some(({ view }) => view.folder.path === located?.path)) return undefined;
  if (!fitting.some((evidence) => showsSomethingGone(evidence, past))) return undefined;

  const lines = drawing.typed();
  yield [{ page, lines }];
  const snapshot = past.history.whenLastChanged(page, lines);
  if (!snapshot) return undefined;
  const files = past.ever.only(snapshot.has);
  const then = locate(tree, homeIn(files, [page, ...past.history.formerPathsOf([page]).flat()]), files, options);
  if ('reason' in then || !passes(then)) return undefined;
  return { folder: pathOf(then.view.folder), hasRoot: then.checked.root !== undefined };
}

function namesSomethingGone(tree: WrittenTree, past: Past): boolean {
  // A description may follow a name after a single space.
  const isGone = (name: string): boolean => past.isNameGone(name) || past.isNameGone(name.replace(/ .*/, ''));
  return tree.nodes().some((node) => namesOf(node).some(isGone));
}

function passes({ checked }: Evidence): boolean {
  const rows = flatten(checked.rows);
  return rows.some(isFound) && !rows.some(isStale);
}

function showsSomethingGone({ checked }: Evidence, past: Past): boolean {
  return pathsIn(checked.rows).some((path) => past.isGone(path));
}

/** The folder of a page that has had several paths: that of the first one in `files`, or else the nearest above. */
function homeIn(files: ProjectFiles, pages: string[]): Folder {
  let path = folderOf(pages.find((page) => files.has(page)) ?? (pages[0] as string));
  while (!files.folder(path)) path = folderOf(path);
  return files.folder(path) as Folder;
}
