// Works out the new paths of the files and folders that one change removed. Nothing here runs git.
import { posix } from 'node:path';
import { folderOf } from '../project/paths.ts';
import type { Change, Renames } from './changes.ts';

const PICTURE = /\.(?:png|jpe?g|gif|svg|webp|avif)$/i;
const MOST_PICTURE_PAIRS = 100_000;

/** Whether a hash is that of an empty file, in SHA-1 or in SHA-256. */
export function isEmptyBlob(blob: string): boolean {
  return /^(?:e69de29bb2d1d643|473a0f4c3be8a936)/.test(blob);
}

/** The folders above a path, the nearest first, without the project root. */
export function* foldersAbove(path: string): Generator<string> {
  for (let folder = folderOf(path); folder !== ''; folder = folderOf(folder)) yield folder;
}

export interface Successors {
  /** The new path for each old one. */
  pairs: Map<string, string>;
  /** The files for which no successor was found, but which may have one. */
  unsure: Set<string>;
}

/**
 * The renames that git sees, and the files that were rewritten as they moved. Such a file is taken to have become the
 * only new entry with its stem (`a.js` to `a.ts`, `x.rs` to `x/`), or else the only new file with its name.
 */
export function successorsOf(change: Change, { pairs, isWhole }: Renames): Successors {
  const { removed, added, blobs } = change;
  // Git pairs files by content, which is a guess if they are empty or several are the same. Those are paired by name.
  const distinct = uniqueByKey(removed, (path) => blobs.get(path) ?? '');
  const isDistinct = (path: string, blob = blobs.get(path) ?? ''): boolean =>
    !!distinct.get(blob) && !isEmptyBlob(blob);
  const successors = new Map([...pairs].filter(([from]) => isDistinct(from)));
  const taken = new Set(successors.values());
  const movedFolders = foldersMovedBy(successors);
  const newFiles = (): string[] => added.filter((path) => !taken.has(path));
  const oldFiles = (): string[] => removed.filter((path) => !successors.has(path));

  /** Pairs an old file with a candidate if they are the only two with one key. `wantedBy` gives the old file's key. */
  function pairBy(candidates: Iterable<string>, keyOf: (path: string) => string, wantedBy = keyOf): void {
    const only = uniqueByKey(candidates, keyOf);
    for (const [key, from] of uniqueByKey(oldFiles(), wantedBy)) {
      const to = only.get(key);
      if (from === undefined || to === undefined) continue;
      successors.set(from, to);
      taken.add(to);
    }
  }

  /** The path that a file would have if it had moved with the other files of its folder. */
  function besideNeighbours(path: string): string {
    const folder = [...foldersAbove(path), ''].find((above) => movedFolders.has(above));
    return folder === undefined
      ? path
      : posix.join(movedFolders.get(folder) ?? '', posix.relative(`/${folder}`, `/${path}`));
  }

  // First by stem. `a.md` does not become `a.png`, so the key says whether the file is a picture.
  pairBy(newFiles(), (path) => `${withoutExtension(path)}/${PICTURE.test(path)}`);
  pairBy(new Set(newFiles().flatMap((path) => [...foldersAbove(path)])), String, withoutExtension);
  // Of several new files with its name, it is the one in the folder that its neighbours went to.
  pairBy(newFiles(), String, besideNeighbours);
  for (const count of [1, 2, 3]) pairBy(newFiles(), (path) => path.split('/').slice(-count).join('/').toLowerCase());

  // Git's guess is kept if there was no other choice, as when one empty `a.py` went and an empty `b.py` came.
  const guessed = oldFiles().filter((path) => pairs.has(path) && !taken.has(pairs.get(path) as string));
  for (const from of uniqueByKey(guessed, (path) => blobs.get(path) ?? '').values()) {
    const to = from && pairs.get(from);
    if (to && posix.extname(to) === posix.extname(from)) successors.set(from, to);
  }
  for (const [from, to] of replacedPictures(oldFiles(), newFiles())) successors.set(from, to);
  return { pairs: successors, unsure: new Set((isWhole ? guessed : removed).filter((path) => !successors.has(path))) };
}

/** Where the folders of renamed files went. If `a/x/1` became `b/x/1`, then `a/x` went to `b/x`, and `a` to `b`. */
function foldersMovedBy(renames: Map<string, string>): Map<string, string> {
  const moved = new Map([...renames].map(([from, to]) => [folderOf(from), folderOf(to)]));
  for (const [from, to] of moved) {
    const isParentMoved = from !== '' && posix.basename(from) === posix.basename(to);
    if (isParentMoved && !moved.has(folderOf(from))) moved.set(folderOf(from), folderOf(to));
  }
  return moved;
}

/**
 * Git finds no likeness between two screenshots, so pictures are paired by name. `demo.gif` became `demo-v2.gif` if no
 * other new name is that close.
 */
function replacedPictures(removed: string[], added: string[]): [string, string][] {
  const [before, after] = [removed, added].map((paths) => paths.filter((path) => PICTURE.test(path))) as [
    string[],
    string[],
  ];
  if (before.length * after.length > MOST_PICTURE_PAIRS) return [];
  const extend = (long: string, short: string): boolean =>
    long.startsWith(short) && /^[-_. @][^/]*$/.test(long.slice(short.length));
  return before.flatMap((from): [string, string][] => {
    const stem = withoutExtension(from);
    const [to, another] = after.filter(
      (path) => extend(withoutExtension(path), stem) || extend(stem, withoutExtension(path)),
    );
    return to && !another ? [[from, to]] : [];
  });
}

function withoutExtension(path: string): string {
  return path.replace(/(?<=[^/])\.\w+$/, '');
}

/** For each key, the path that has it, or `undefined` if several do. */
function uniqueByKey(paths: Iterable<string>, keyOf: (path: string) => string): Map<string, string | undefined> {
  const byKey = new Map<string, string | undefined>();
  for (const path of paths) byKey.set(keyOf(path), byKey.has(keyOf(path)) ? undefined : path);
  return byKey;
}

/** Where a folder went, judged by one file in or below it: `a/x/1` to `b/x/1` means that `a` went to `b`. */
export function impliedMove(folder: string, from: string, to: string): string {
  const between = folderOf(from).slice(folder.length);
  const target = folderOf(to);
  if (`/${target}`.endsWith(between)) return target.slice(0, Math.max(target.length - between.length, 0));
  // The folders in between were renamed too, or else removed.
  const depthOf = (path: string): number => path.split('/').length;
  return depthOf(to) < depthOf(from)
    ? target
    : to
        .split('/')
        .slice(0, depthOf(folder) - depthOf(from))
        .join('/');
}
