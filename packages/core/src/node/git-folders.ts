import { existsSync, lstatSync, readdirSync, realpathSync, statSync } from 'node:fs';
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
    // Only a worktree has a `commondir`. And if the `.git` itself leads nowhere, there is no folder to protect.
  }
  return folders;
}

/** Whether a folder holds what git keeps in `.git`. It may also be a bare repository, such as a test's fixture. */
export function looksLikeGitFolder(folder: string): boolean {
  return existsSync(`${folder}${sep}HEAD`) && existsSync(`${folder}${sep}objects`);
}

/** What `gitFoldersOf` gives for a folder and for all below it. This walks them all, so it is a last resort. */
export function gitFoldersBelow(folder: string): string[] {
  try {
    const below = readdirSync(folder, { withFileTypes: true })
      .filter((entry) => entry.isDirectory() && !isDotGit(entry.name) && entry.name !== 'node_modules')
      .flatMap(({ name }) => gitFoldersBelow(join(folder, name)));
    return [...gitFoldersOf(folder).filter((gitFolder) => !folder.startsWith(gitFolder + sep)), ...below];
  } catch {
    return []; // No page can read there either.
  }
}

function pathIn(file: string): string {
  return readBytes(file).toString().trim();
}
