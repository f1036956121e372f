import { join, relative } from 'node:path';
import { gitFoldersOf } from './git-folders.ts';
import { readBytes } from './read-file.ts';
import { withSlashes } from './slashes.ts';

/** In git's index, a path ends in a zero byte, and the low 12 bits of the two bytes before it are its length. */
const LENGTH_BITS = 0xfff;

/**
 * Whether a repository tracks a folder: files in it, or the folder itself as a submodule. The answer is no for an
 * index that cannot be read, or whose paths are compressed (`index.version=4`).
 */
export function tracksFolder(repository: string, folder: string): boolean {
  const path = withSlashes(relative(repository, folder));
  const [gitFolder = join(repository, '.git')] = gitFoldersOf(repository);
  let index: Buffer;
  try {
    index = readBytes(join(gitFolder, 'index'));
  } catch {
    return false;
  }
  return [`${path}/`, `${path}\0`].some((start) => {
    for (let at = index.indexOf(start, 2); at >= 0; at = index.indexOf(start, at + 1))
      if ((index.readUInt16BE(at - 2) & LENGTH_BITS) === index.indexOf(0, at) - at) return true;
    return false;
  });
}
