import { type Dirent, existsSync, readdirSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { RuutError } from '@ruut/core';
import { withSlashes } from '@ruut/core/internal/disk';
import { quote } from '@ruut/core/internal/errors';
import { expand } from 'brace-expansion';
import picomatch from 'picomatch';
import { escapePath, globSync } from 'tinyglobby';

/** A pattern, split after the folders that have no wildcard: `../docs/*.md` is `*.md` in `../docs`. */
export interface Glob {
  /** Absolute. */
  folder: string;
  pattern: string;
}

/** Tells a search whether an entry of a folder counts as a file or as a folder. Undefined leaves it out. */
export type Sieve = (path: string, entry: Dirent) => 'file' | 'folder' | undefined;

const MOST_CHOICES = 10_000;
const SPECIAL = /[*?[{|\\]|[@+!]\(/;
/** Parentheses that are just part of a name, as in the folder `(shop)`. Escapes are matched only to skip them. */
const PLAIN_PARENTHESES = /\\.|(?<![*?@+!])\(([^()|]*)\)/g;

/**
 * One glob for each choice in braces, as each may start in another folder: `{./a.md,../docs/*.md}` is two.
 *
 * @param resolvePath makes a typed path absolute.
 */
export function parseGlobs(typed: string, resolvePath: (path: string) => string): Glob[] {
  return choicesIn(withSlashes(typed)).map((choice) => parseGlob(choice, resolvePath));
}

function choicesIn(typed: string): string[] {
  if (!typed.includes('{')) return [typed];
  // The library would remove the backslash of `\{`, which the matcher still needs, so it is doubled.
  const choices = expand(typed.replace(/\\[\\{},.]/g, '\\\\$&'), { max: MOST_CHOICES + 1 });
  if (choices.length <= MOST_CHOICES) return choices;
  throw new RuutError('limit', `the braces of ${quote(typed)} give more patterns than the limit of 10,000`);
}

function parseGlob(typed: string, resolvePath: (path: string) => string): Glob {
  const parts = typed.split('/');
  // `[...slug]` is a folder of a site, and no set of characters, if there is a folder of that name.
  const isFolder = (index: number): boolean =>
    index < parts.length - 1 &&
    parts[index]?.[0] === '[' &&
    existsSync(resolvePath(parts.slice(0, index + 1).join('/')));
  const special = parts.findIndex((part, index) => SPECIAL.test(part) && !isFolder(index));
  const plain = special < 0 ? parts.length : special;
  const pattern = parts
    .slice(plain)
    .filter((part) => part !== '' && part !== '.')
    .join('/');
  return {
    folder: resolvePath(plain === 0 ? '.' : `${parts.slice(0, plain).join('/')}/`),
    pattern: pattern.replace(PLAIN_PARENTHESES, (found, name?: string) =>
      name === undefined ? found : `\\(${name}\\)`,
    ),
  };
}

/** The patterns of some globs by their folder, so that each folder is searched once. */
export function byFolder(globs: Glob[]): Map<string, string[]> {
  const patterns = new Map<string, string[]>();
  for (const glob of globs) {
    // A choice with no wildcard names one file.
    const [folder, pattern] = glob.pattern
      ? [glob.folder, glob.pattern]
      : [dirname(glob.folder), escapePath(basename(glob.folder))];
    const list = patterns.get(folder) ?? [];
    list.push(pattern);
    patterns.set(folder, list);
  }
  return patterns;
}

/**
 * The files below a folder that any of the patterns matches, in order.
 *
 * @param searched collects each folder that was read, for `--watch`.
 */
export function matchFiles(folder: string, patterns: string[], sieve: Sieve, searched: Set<string>): string[] {
  function readFolder(path: string): Pick<Dirent, 'name' | 'isFile' | 'isDirectory' | 'isSymbolicLink'>[] {
    searched.add(resolve(path));
    return readdirSync(path, { withFileTypes: true }).map((entry) => {
      const kind = sieve(join(path, entry.name), entry);
      const is = (wanted: string) => (): boolean => kind === wanted;
      return { name: entry.name, isFile: is('file'), isDirectory: is('folder'), isSymbolicLink: is('link') };
    });
  }
  const fs = { readdirSync: readFolder as unknown as typeof readdirSync };
  const matches = globSync(patterns, { cwd: folder, expandDirectories: false, followSymbolicLinks: false, fs });
  return matches.sort().map((match) => resolve(folder, match));
}

/** A test of whether a glob matches an absolute path, or a folder that the path is in. */
export function covering({ folder, pattern }: Glob): (path: string) => boolean {
  const matches = pattern === '' ? () => true : picomatch([pattern, `${pattern}/**`], { dot: true, posix: true });
  return (path) => {
    const below = withSlashes(relative(folder, path));
    const [above = ''] = /^(?:\.\.(?:\/|$))*/.exec(below) ?? [];
    // `!**/a.md` leaves out `../a.md` too, although that is not below the folder where the pattern starts.
    return (above === '' || pattern.startsWith('**/')) && matches(below.slice(above.length));
  };
}
