import { existsSync } from 'node:fs';
import { dirname, join, resolve, sep } from 'node:path';
import { quote, RuutError } from '../error.ts';
import { gitFoldersBelow, gitFoldersOf, isDotGit, looksLikeGitFolder } from './git-folders.ts';
import { fileError, namesBelow } from './paths.ts';
import { displayPath } from './report.ts';
import { withSlashes } from './slashes.ts';

/** Where a project starts, from a document's folder and the root that the user gave, if any. */
export function findRoot(folder: string, given: string | undefined): { path: string; fixed: boolean } {
  const start = resolve(folder);
  const path = given === undefined ? findRepository(start) : resolve(given);
  if (path !== undefined) return { path, fixed: true };
  return { path: namesBelow(process.cwd(), start) ? process.cwd() : start, fixed: false };
}

/** The nearest folder with `.git`, which is a file in a worktree or a submodule. */
export function findRepository(folder: string): string | undefined {
  if (existsSync(join(folder, '.git'))) return folder;
  return dirname(folder) === folder ? undefined : findRepository(dirname(folder));
}

/** A project's root, which decides what may be read or written: everything below it, except git's own folders. */
export class Root {
  readonly path: string;
  /** Whether `.git` or the user set the root. Otherwise it moves with the working folder. */
  readonly fixed: boolean;
  readonly #realPath: (path: string) => string;
  readonly #gitFolders = new Map<string, string[]>();
  /** Real folders that are known to be within bounds. */
  readonly #allowed = new Set<string>();
  #allGitFolders: string[] | undefined;
  #real: string | undefined;

  constructor({ path, fixed }: { path: string; fixed: boolean }, realPath: (path: string) => string) {
    this.path = path;
    this.fixed = fixed;
    this.#realPath = realPath;
  }

  /** Where an absolute path really leads, and the names from the root to there. Throws if that is out of bounds. */
  locate(path: string): { real: string; names: string[] } {
    let real: string;
    try {
      this.#real ??= this.#realPath(this.path);
      real = this.#realPath(path);
    } catch (error) {
      throw fileError(error, 'read', path);
    }
    const names = namesBelow(this.#real, real);
    if (!names) {
      const verb = namesBelow(this.path, path) ? 'links to a place' : 'is';
      throw new RuutError(
        'outside-root',
        `${displayPath(path)} ${verb} outside the project root, ${quote(withSlashes(this.path))}; move it inside, or set root`,
      );
    }
    const isInside = (folder: string): boolean => real === folder || real.startsWith(folder + sep);
    if (names.some(isDotGit) || (names.length > 0 && this.gitFoldersAt(dirname(real)).some(isInside)))
      throw new RuutError('outside-root', `${displayPath(path)} is under .git, which is never read or written`);
    return { real, names };
  }

  /**
   * A quicker `locate`, which resolves links in the file's folder but not the file itself. The caller must therefore
   * open the result without following links. It returns `undefined` wherever `locate` might throw.
   */
  locateUnlinked(file: string): string | undefined {
    const cut = file.lastIndexOf(sep);
    const folder = file.slice(0, cut);
    const name = file.slice(cut + 1);
    try {
      if (cut <= 0 || isDotGit(name)) return undefined;
      const real = this.#realPath(folder);
      if (!this.#allowed.has(real)) {
        if (this.gitFoldersAt(this.locate(real).real).includes(real)) return undefined;
        this.#allowed.add(real);
      }
      return real === folder ? file : join(real, name);
    } catch {
      return undefined;
    }
  }

  /**
   * The git folders that are not called `.git`, such as `store` after `git init --separate-git-dir store`. The list has
   * the target of each `.git` file from the root down to `folder`. It also has `folder` itself, if a `.git` file
   * anywhere in the project points to it.
   *
   * @param folder has its links resolved.
   */
  gitFoldersAt(folder: string): string[] {
    let found = this.#gitFolders.get(folder);
    if (!found) {
      const root = this.#real as string;
      const above = folder.length > root.length ? this.gitFoldersAt(dirname(folder)) : [];
      // A worktree may lie inside its own bare repository. That one is left out, or no file here could be read.
      const own = gitFoldersOf(folder).filter((gitFolder) => !namesBelow(gitFolder, folder));
      if (folder !== root && looksLikeGitFolder(folder)) {
        this.#allGitFolders ??= gitFoldersBelow(root);
        if (this.#allGitFolders.includes(folder)) own.push(folder);
      }
      found = own.length > 0 ? [...above, ...own] : above;
      this.#gitFolders.set(folder, found);
    }
    return found;
  }
}
