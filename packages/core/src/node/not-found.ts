/** Advice for a path that was not found because it is a URL, uses an alias such as `@/`, or has the wrong case. */
import { existsSync } from 'node:fs';
import { dirname, join, posix, relative, resolve, sep } from 'node:path';
import { printable, quote, RuutError } from '../error.ts';
import type { Disk } from './disk.ts';
import { namesBelow } from './paths.ts';
import type { Root } from './root.ts';
import { withSlashes } from './slashes.ts';

/** A path as it is typed in a page, and the folder that it starts from. */
export interface TypedPath {
  typed: string;
  folder: string;
}

const URL_START = /^[a-z][a-z\d+.-]+:\/\//i;
/** `@/`, `@site/`, `~/`, `$lib/` and `<rootDir>/`. */
const ALIAS = /^(?:[@~$][@~\w-]*|<rootDir>)(?=[/\\])/;
/** The folders that such an alias usually stands for, relative to the folder of the site. */
const ALIASED_FOLDERS = ['.', 'src', 'src/lib'];

/** The error about a missing path, with what to write if that can be told. */
export function withAdvice(error: RuutError, path: string, written: TypedPath, root: Root, disk: Disk): RuutError {
  const { typed, folder } = written;
  const spelled = (file: string, fromRoot: boolean): string =>
    quote(withSlashes(fromRoot ? `/${relative(root.path, file)}` : relative(folder, file) || '.'));
  const refusal = (reason: string): RuutError => new RuutError('missing', `cannot read ${printable(typed)}: ${reason}`);

  if (URL_START.test(typed))
    return refusal('it is a URL, and nothing is downloaded; save the file in the project, and write its path');

  const alias = ALIAS.exec(typed)?.[0];
  if (alias && !existsSync(join(folder, alias))) {
    const meant = behindAlias(typed.slice(alias.length + 1).replaceAll('\\', '/'), folder, root);
    const advice = meant ? spelled(meant, root.fixed) : 'the path from the page, or from the project root after a "/"';
    return refusal(`${quote(alias)} is an alias of another tool; write ${advice}`);
  }

  const meant = inAnyCase(path, root, disk);
  if (!meant || meant === path) return error;
  const advice = `letter case counts, so write ${spelled(meant, /^[/\\]/.test(typed))}`;
  return new RuutError('missing', `${error.message}; ${advice}`);
}

/**
 * Whether a path was found only because the disk ignores letter case, as `SRC/A.TS` is for src/a.ts. Only the names
 * that were typed count, not those of the page's own folder.
 */
export function hasWrongCase(path: string, real: string, { typed }: TypedPath, root: Root, disk: Disk): boolean {
  const names = posix.normalize(typed.replaceAll('\\', '/')).split('/');
  const end = ['', ...names.filter((name) => !/^\.{0,2}$/.test(name))].join(sep);
  if (real.endsWith(end) || !path.endsWith(end)) return false;
  // A link changes the names too, so the folders' own lists decide.
  return inAnyCase(path, root, disk)?.endsWith(end) === false;
}

/** Guesses which file an aliased path means, by trying each folder from the page's up to the root as the site's. */
function behindAlias(path: string, folder: string, root: Root): string | undefined {
  if (!namesBelow(root.path, folder)) return undefined;
  const found = ALIASED_FOLDERS.map((below) => resolve(folder, below, path)).find((file) =>
    unlessItThrows(() => existsSync(root.locate(file).real)),
  );
  return found ?? (dirname(folder) === folder ? undefined : behindAlias(path, dirname(folder), root));
}

function inAnyCase(path: string, root: Root, disk: Disk): string | undefined {
  let found = root.path;
  for (const name of namesBelow(root.path, path) ?? []) {
    const names = unlessItThrows(() => disk.list(root.locate(found).real))?.map((entry) => entry.name) ?? [];
    const real = names.includes(name) ? name : names.sort().find((other) => other.toLowerCase() === name.toLowerCase());
    if (real === undefined) return undefined;
    found = join(found, real);
  }
  return found === root.path ? undefined : unlessItThrows(() => root.locate(found) && found);
}

/** Advice must not name a path that is out of bounds or cannot be read, so an error counts as nothing found. */
function unlessItThrows<T>(look: () => T): T | undefined {
  try {
    return look();
  } catch {
    return undefined;
  }
}
