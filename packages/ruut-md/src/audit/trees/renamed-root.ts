import { join } from 'node:path';
import { type Folder, labelOf } from '@ruut/core/internal/disk';
import { type Correction, type Entry, namesOf, notIn } from '@ruut/core/internal/rows';
import { wordingOfFate } from '../finding.ts';
import type { Question } from '../git/history.ts';
import { andAbove, folderOf, pathFrom, pathOf, split } from '../project/paths.ts';
import type { Inquiry } from '../side-by-side.ts';
import type { Past } from './past.ts';
import { isProjectName } from './project-name.ts';

/** Whether a tree's root names another folder than the one it was matched with, as `lib/` does for `src`. */
export function isMisnamed(root: Entry | undefined, folder: Folder): boolean {
  const path = root ? namesOf(root).join('/') : '';
  if (path === '' || `/${labelOf(folder.inProject)}`.endsWith(`/${path}/`)) return false;
  return folder.parent !== undefined || !isProjectName(folder, path);
}

/**
 * Finds out whether a misnamed root is the old name of the tree's folder, and if so, what to write for it.
 *
 * @param pageFolder is the folder of the page.
 * @param origin is the path that the tree's folder is known to have had.
 */
export function* traceRoot(
  root: Entry,
  folder: Folder,
  past: Past,
  pageFolder: string,
  origin?: string,
): Inquiry<Question, { from: string; correction: Correction } | undefined> {
  const typed = namesOf(root);
  const [path, now] = [typed.join('/'), pathOf(folder)];
  // A project is often named like a folder that it once had, so only a known origin can have become the project root.
  const starts = now === '' ? [] : new Set([...andAbove(folderOf(now)), ...andAbove(pageFolder)]);
  const tried = [origin ?? '', ...[...starts].map((start) => (start ? `${start}/${path}` : path))].filter(
    (old) => `/${old}`.endsWith(`/${path}`) && past.isGone(old),
  );
  yield tried;
  const fates = past.history.fatesOf(tried);
  const index = fates.findIndex((fate) => fate?.to === now);
  const [from, fate] = [tried[index], fates[index]];
  if (from === undefined || !fate) return undefined;

  const start = from.slice(0, Math.max(from.length - path.length - 1, 0));
  // A single name stays a single name, and a path stays a path from the same folder.
  const spelling = typed.length === 1 ? split(now)[1] : (pathFrom(start, now) ?? now);
  const top = folder.root.path;
  const finding = { ...notIn({ path: join(top, start) }, path), ...wordingOfFate(fate, top) };
  return { from, correction: { typed, spelling: labelOf(spelling) || '.', finding } };
}
