import { existsSync, lstatSync, realpathSync, statSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';
import { readBytes } from './read-file.ts';

/** In any letter case, as some file systems do not tell `.GIT` from `.git`. */
export function isDotGit(name: string): boolean {
  return name.length === 4 && name.toLowerCase() === '.git';
}

/**
 * The real folders that the `.git` of a folder leads to, if it is a link, or a file such as
 * `gitdir: ../store`. A worktree has two: its own, and the one that it shares with the others.
 */
export function gitFoldersOf(folder: string): string[] {
  const dotGit = `${folder}${sep}.git`;
  const folders: string[] = [];
  try {
    if (!existsSync(dotGit) || lstatSync(dotGit).isDirectory()) return folders;
    const own = statSync(dotGit).isDirectory() ? dotGit : resolve(folder, pathIn(dotGit).replace(/^gitdir:\s*/, ''));
    folders.push(realpathSync.native(own));
    folders.push(realpathSync.native(resolve(own, pathIn(join(own, 'commondir')))));
  } catch {
    // What leads nowhere hides nothing, and only a worktree has a `commondir`.
  }
  return folders;
}

function pathIn(file: string): string {
  return readBytes(file).toString().trim();
}
