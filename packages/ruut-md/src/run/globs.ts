import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { globSync } from 'tinyglobby';

/**
 * The files that a glob matches, in order, outside `node_modules` and dot folders.
 *
 * @param searched is given each folder that was read, for a watch to follow.
 */
export function matchFiles(pattern: string, folder: string, ignore: string[], searched: Set<string>): string[] {
  const readFolder = ((path: string, options: never) => {
    searched.add(resolve(path));
    return readdirSync(path, options);
  }) as typeof readdirSync;

  const matches = globSync(process.platform === 'win32' ? pattern.replaceAll('\\', '/') : pattern, {
    cwd: folder,
    ignore: pattern.includes('node_modules') ? ignore : [...ignore, '**/node_modules/**'],
    expandDirectories: false,
    followSymbolicLinks: false,
    fs: { readdirSync: readFolder },
  });
  return matches.sort().map((match) => resolve(folder, match));
}
