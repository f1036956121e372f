import { existsSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { quote, RuutError } from '../error.ts';
import { Disk, type FolderEntry } from './disk.ts';
import type { Decoded } from './encoding.ts';
import { fileError, namesBelow } from './paths.ts';
import { displayPath } from './report.ts';

export interface ProjectOptions {
  /** The project root. @default the nearest folder with `.git`, from the document up */
  root?: string | undefined;
  /** The encoding of files that are neither UTF-8 nor UTF-16. */
  encoding?: string | undefined;
  /** What the documents of one run of `ruut-md` share. Not for other programs. */
  disk?: Disk | undefined;
}

/** Absolute paths on which a result depends. */
export interface Dependencies {
  files: Set<string>;
  /** Folders whose list of names was read. */
  folders: Set<string>;
  /** Paths that were looked for and not found. */
  missing: Set<string>;
}

/**
 * The one way to the disk, for blocks and includes alike. It reads only regular text files inside
 * the project root and outside `.git`, links resolved, and remembers all it was asked for.
 */
export class Project {
  readonly root: string;
  readonly dependencies: Dependencies = { files: new Set(), folders: new Set(), missing: new Set() };
  /** Whether `.git` or the user set the root. Otherwise it moves with the working folder. */
  readonly #fixed: boolean;
  readonly #encoding: string | undefined;
  readonly #disk: Disk;
  #realRoot: string | undefined;

  /** @param folder is the document's folder. */
  constructor(folder: string, options: ProjectOptions = {}) {
    const start = resolve(folder);
    const fixed = options.root === undefined ? findRepository(start) : resolve(options.root);
    this.root = fixed ?? (namesBelow(process.cwd(), start) ? process.cwd() : start);
    this.#fixed = fixed !== undefined;
    this.#encoding = options.encoding;
    this.#disk = options.disk ?? new Disk();
  }

  /** The absolute form of a path typed in a document in `folder`. A leading `/` is the root. */
  resolve(typed: string, folder: string): string {
    const path = typed.includes('\\') ? typed.replaceAll('\\', '/') : typed;
    if (!path.startsWith('/')) return resolve(folder, path);
    if (this.#fixed) return resolve(this.root, `.${path}`);
    throw new RuutError(
      'outside-root',
      `${quote(typed)} starts at the project root, but no .git marks one; set root, or use a relative path`,
    );
  }

  /** Where an absolute path really leads. Throws unless that may be read or written. */
  confine(path: string): string {
    return this.locate(path).real;
  }

  /** As `confine`, and also the names that lead there from the root. */
  locate(path: string): { real: string; names: string[] } {
    let real: string;
    try {
      this.#realRoot ??= this.#disk.realPath(this.root);
      real = this.#disk.realPath(path);
    } catch (error) {
      throw fileError(error, 'read', path);
    }
    const names = namesBelow(this.#realRoot, real);
    if (!names) {
      const verb = namesBelow(this.root, path) ? 'links to a place' : 'is';
      throw new RuutError(
        'outside-root',
        `${displayPath(path)} ${verb} outside the project root, ${quote(this.root)}; move it inside, or set root`,
      );
    }
    if (names.some(isGitFolder))
      throw new RuutError('outside-root', `${displayPath(path)} is under .git, which is never read or written`);
    return { real, names };
  }

  isFolder(path: string): boolean {
    return statSync(this.confine(path), { throwIfNoEntry: false })?.isDirectory() ?? false;
  }

  readBytes(file: string): Buffer {
    const real = this.confine(file);
    return this.#tracked(this.dependencies.files, file, real, () => this.#disk.readBytes(real, file));
  }

  readText(file: string, encoding = this.#encoding): Decoded {
    const real = this.confine(file);
    return this.#tracked(this.dependencies.files, file, real, () => this.#disk.readText(real, file, encoding));
  }

  /** The names in a folder, in no set order, without `.git` and things like sockets. */
  list(folder: string): FolderEntry[] {
    const real = this.confine(folder);
    const entries = this.#tracked(this.dependencies.folders, folder, real, () => this.#disk.list(real));
    return entries.filter(({ name }) => !isGitFolder(name));
  }

  #tracked<T>(found: Set<string>, path: string, real: string, read: () => T): T {
    let paths = found;
    try {
      return read();
    } catch (error) {
      const problem = fileError(error, 'read', path);
      if (problem.code === 'missing') paths = this.dependencies.missing;
      throw problem;
    } finally {
      paths.add(path);
      if (real !== path) paths.add(real);
    }
  }
}

/** `.git` is a file in a worktree or a submodule. */
function findRepository(folder: string): string | undefined {
  if (existsSync(join(folder, '.git'))) return folder;
  return dirname(folder) === folder ? undefined : findRepository(dirname(folder));
}

function isGitFolder(name: string): boolean {
  return name.length === 4 && name.toLowerCase() === '.git';
}
