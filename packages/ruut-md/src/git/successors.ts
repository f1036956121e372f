// Where the files and folders that one change removed went. Nothing here runs git.
import { posix } from 'node:path';
import type { Change } from './changes.ts';

/** Empty for what is in the project root. */
export function folderOf(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf('/'), 0));
}

/** The folders above a path, the nearest first, without the project root. */
export function* foldersAbove(path: string): Generator<string> {
  for (let folder = folderOf(path); folder !== ''; folder = folderOf(folder)) yield folder;
}

/**
 * The renames that git sees, and the files that were rewritten as they moved. Such a file became the one new entry with
 * its stem (`a.js` to `a.ts`, `x.rs` to `x/`), or else the one new file with its name.
 */
export function successorsOf({ removed, added }: Change, renames: Map<string, string>): Map<string, string> {
  const successors = new Map(renames);
  const taken = new Set(renames.values());
  const movedFolders = new Map([...renames].map(([from, to]) => [folderOf(from), folderOf(to)]));
  const newFiles = (): string[] => added.filter((path) => !taken.has(path));

  function pairBy(candidates: Iterable<string>, keyOf: (path: string) => string, wantedBy = keyOf): void {
    const only = onlyOnes(candidates, keyOf);
    const left = removed.filter((path) => !successors.has(path));
    for (const [key, from] of onlyOnes(left, wantedBy)) {
      const to = only.get(key);
      if (from === undefined || to === undefined) continue;
      successors.set(from, to);
      taken.add(to);
    }
  }

  const withoutExtension = (path: string): string => path.replace(/(?<=[^/])\.\w+$/, '');
  const besideNeighbours = (path: string): string =>
    posix.join(movedFolders.get(folderOf(path)) ?? folderOf(path), posix.basename(path));
  pairBy(newFiles(), withoutExtension);
  pairBy(new Set(newFiles().flatMap((path) => [...foldersAbove(path)])), String, withoutExtension);
  // Of several new files with its name, it is the one in the folder that its neighbours went to.
  pairBy(newFiles(), String, besideNeighbours);
  pairBy(newFiles(), (path) => posix.basename(path));
  return successors;
}

/** For each key, the path that has it, or `undefined` if several do. */
function onlyOnes(paths: Iterable<string>, keyOf: (path: string) => string): Map<string, string | undefined> {
  const byKey = new Map<string, string | undefined>();
  for (const path of paths) byKey.set(keyOf(path), byKey.has(keyOf(path)) ? undefined : path);
  return byKey;
}

/** Where a folder went, if one goes by a single file in or below it: `a/x/1` to `b/x/1` means `a` to `b`. */
export function impliedMove(folder: string, from: string, to: string): string {
  const between = folderOf(from).slice(folder.length);
  const target = folderOf(to);
  if (`/${target}`.endsWith(between)) return target.slice(0, Math.max(target.length - between.length, 0));
  // The folders between were renamed too, or else were given up.
  const depthOf = (path: string): number => path.split('/').length;
  return depthOf(to) < depthOf(from)
    ? target
    : to
        .split('/')
        .slice(0, depthOf(folder) - depthOf(from))
        .join('/');
}
