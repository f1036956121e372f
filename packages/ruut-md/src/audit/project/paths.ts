// The audit names a file or a folder by its path from the project root, with `/` between the names and none at its end.
import { posix } from 'node:path';
import type { Folder } from '@ruut/core/internal/disk';

export function pathOf({ inProject }: Folder): string {
  return inProject.slice(0, -1);
}

/** The folder of a path, which is empty for the project root, and its last name. */
export function split(path: string): [folder: string, name: string] {
  const slash = path.lastIndexOf('/');
  return [path.slice(0, Math.max(slash, 0)), path.slice(slash + 1)];
}

/** A path made relative to a folder: `a` and `a/b/c` give `b/c`. It is `undefined` for a path outside the folder. */
export function pathFrom(folder: string, path: string): string | undefined {
  if (folder === '') return path;
  return `${path}/`.startsWith(`${folder}/`) ? path.slice(folder.length + 1) : undefined;
}

/** A folder and those above it, up to the project root. */
export function andAbove(folder: string): string[] {
  return folder === '' ? [''] : [folder, ...andAbove(folderOf(folder))];
}

export function folderOf(path: string): string {
  return split(path)[0];
}

/** The path in the project that a typed path leads to from a folder. Nothing if it leaves the project. */
export function targetOf(start: string, path: string): string | undefined {
  // Most paths have no `.`, `..` or empty name in them, and need no more than this.
  if (!/(?:^|\/)\.{0,2}(?:\/|$)/.test(path)) return start ? `${start}/${path}` : path;
  const target = posix.join(start || '.', `./${path}`).replace(/\/$/, '');
  if (target === '..' || target.startsWith('../')) return undefined;
  return target === '.' ? '' : target;
}
