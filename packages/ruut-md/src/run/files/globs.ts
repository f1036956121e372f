import { type Dirent, existsSync, readdirSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import picomatch from 'picomatch';
import { globSync } from 'tinyglobby';

/** A pattern, cut where its plain folders end: `../docs/*.md` is `*.md` in `../docs`. */
export interface Glob {
  /** Absolute. */
  folder: string;
  pattern: string;
}

/** What a search does with an entry of a folder: takes it for a file or a folder, or leaves it out. */
export type Sieve = (path: string, entry: Dirent) => 'file' | 'folder' | undefined;

const SPECIAL = /[*?[{|\\]|[@+!]\(/;
/** An escape, or parentheses that offer no choice and have no `*` or the like before them, as in `(shop)`. */
const PLAIN_PARENTHESES = /\\.|(?<![*?@+!])\(([^()|]*)\)/g;

/** @param resolvePath makes a typed path absolute. */
export function parseGlob(typed: string, resolvePath: (path: string) => string): Glob {
  const parts = (sep === '/' ? typed : typed.replaceAll(sep, '/')).split('/');
  // `[...slug]` is a name where there is such a folder.
  const isFolder = (index: number): boolean =>
    index < parts.length - 1 &&
    parts[index]?.[0] === '[' &&
    existsSync(resolvePath(parts.slice(0, index + 1).join('/')));
  const special = parts.findIndex((part, index) => SPECIAL.test(part) && !isFolder(index));
  const plain = special < 0 ? parts.length : special;
  const pattern = parts.slice(plain).join('/').replace(/\/$/, '');
  return {
    folder: resolvePath(plain === 0 ? '.' : `${parts.slice(0, plain).join('/')}/`),
    pattern: pattern.replace(PLAIN_PARENTHESES, (found, name?: string) =>
      name === undefined ? found : `\\(${name}\\)`,
    ),
  };
}

/**
 * The files that a glob matches, in order.
 *
 * @param searched is given each folder that was read, for a watch to follow.
 */
export function matchFiles({ folder, pattern }: Glob, sieve: Sieve, searched: Set<string>): string[] {
  function readFolder(path: string): Pick<Dirent, 'name' | 'isFile' | 'isDirectory' | 'isSymbolicLink'>[] {
    searched.add(resolve(path));
    return readdirSync(path, { withFileTypes: true }).map((entry) => {
      const kind = sieve(join(path, entry.name), entry);
      const is = (wanted: string) => (): boolean => kind === wanted;
      return { name: entry.name, isFile: is('file'), isDirectory: is('folder'), isSymbolicLink: is('link') };
    });
  }
  const fs = { readdirSync: readFolder as unknown as typeof readdirSync };
  const matches = globSync(pattern, { cwd: folder, expandDirectories: false, followSymbolicLinks: false, fs });
  return matches.sort().map((match) => resolve(folder, match));
}

/** A test of whether a glob matches an absolute path, or a folder that the path is in. */
export function covering({ folder, pattern }: Glob): (path: string) => boolean {
  const matches = pattern === '' ? () => true : picomatch([pattern, `${pattern}/**`], { dot: true, posix: true });
  return (path) => {
    const below = relative(folder, path).replaceAll(sep, '/');
    const [above = ''] = /^(?:\.\.(?:\/|$))*/.exec(below) ?? [];
    // A pattern that starts with any folder applies beside the working folder too, to the files of `../**/*.md`.
    return (above === '' || pattern.startsWith('**/')) && matches(below.slice(above.length));
  };
}
