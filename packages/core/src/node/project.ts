import { statSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';
import { quote, RuutError } from '../error.ts';
import { Disk, type FolderEntry } from './disk.ts';
import type { Bytes, Decoded } from './encoding.ts';
import { isDotGit } from './git-folders.ts';
import { hasWrongCase, type TypedPath, withAdvice } from './not-found.ts';
import { fileError, IGNORES_CASE } from './paths.ts';
import type { Root } from './root.ts';

/** Paths such as `src/a.ts` and `/home/me`, which need no normalising: no name is empty or starts with a dot. */
const PLAIN_PATH = /^[^/\\.][^/\\]*(?:\/[^/\\.][^/\\]*){0,20}$/;
const PLAIN_FOLDER = /^(?:\/[^/.][^/]*){1,20}$/;

export interface ProjectOptions {
  /** The project root. @default the nearest folder with `.git`, from the document up */
  root?: string | undefined;
  /** The encoding of files that are neither UTF-8 nor UTF-16. */
  encoding?: string | undefined;
  /** Lets the documents of one `ruut-md` run share what they know of the disk. It is not for other programs. */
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
 * How blocks, samples and includes reach the disk. It reads only regular text files inside
 * the project root and outside `.git`, links resolved, and remembers all it was asked for.
 */
export class Project {
  readonly root: string;
  readonly dependencies: Dependencies = { files: new Set(), folders: new Set(), missing: new Set() };
  readonly #root: Root;
  readonly #encoding: string | undefined;
  readonly #disk: Disk;
  /** How each resolved path was typed, for the error if it is missing. */
  readonly #typed = new Map<string, TypedPath>();

  /** @param folder is the document's folder. */
  constructor(folder: string, options: ProjectOptions = {}) {
    this.#encoding = options.encoding;
    this.#disk = options.disk ?? new Disk();
    this.#root = this.#disk.rootOf(folder, options.root);
    this.root = this.#root.path;
  }

  /** The absolute form of a path typed in a document in `folder`. A leading `/` is the root. */
  resolve(typed: string, folder: string): string {
    const path = this.#absolute(typed, folder);
    this.#typed.set(path, { typed, folder });
    return path;
  }

  /** Where an absolute path really leads. Throws unless that may be read or written. */
  confine(path: string): string {
    return this.locate(path).real;
  }

  /**
   * As `confine`, and also the names that lead there from the root. A path that a page has in the wrong letter case
   * counts as missing on every system, or the page would pass on Windows and fail in CI on Linux.
   */
  locate(path: string): { real: string; names: string[] } {
    const found = this.#root.locate(path);
    const written = IGNORES_CASE && found.real !== path && this.#typed.get(path);
    if (!written || !hasWrongCase(path, found.real, written, this.#root, this.#disk)) return found;
    this.dependencies.missing.add(path).add(found.real);
    throw withAdvice(fileError({ code: 'ENOENT' }, 'read', path), path, written, this.#root, this.#disk);
  }

  isFolder(path: string): boolean {
    return statSync(this.confine(path), { throwIfNoEntry: false })?.isDirectory() ?? false;
  }

  readBytes(file: string): Bytes {
    const real = this.confine(file);
    return this.#readAndRecord(this.dependencies.files, file, real, () => this.#disk.readBytes(real, file));
  }

  readText(file: string, encoding = this.#encoding): Decoded {
    // Most files are small, in UTF-8 and no link, and can be read with fewer calls to the system. That way does
    // not learn the letter case of the name.
    const unlinked = !IGNORES_CASE && this.#root.locateUnlinked(file);
    const text = unlinked && this.#disk.readPlain(unlinked);
    if (unlinked && text) {
      this.dependencies.files.add(file).add(unlinked);
      return { text, encoding: 'utf-8', bom: false };
    }
    const real = this.confine(file);
    return this.#readAndRecord(this.dependencies.files, file, real, () => this.#disk.readText(real, file, encoding));
  }

  /** The names in a folder, in no set order, without `.git` and things like sockets. */
  list(folder: string): FolderEntry[] {
    const real = this.confine(folder);
    const entries = this.#readAndRecord(this.dependencies.folders, folder, real, () => this.#disk.list(real));
    const gitFolders = this.#root.gitFoldersAt(real);
    if (gitFolders.includes(real)) return [];
    return entries.filter(
      ({ name }) => !isDotGit(name) && (gitFolders.length === 0 || !gitFolders.includes(join(real, name))),
    );
  }

  #absolute(typed: string, folder: string): string {
    if (sep === '/' && PLAIN_PATH.test(typed) && PLAIN_FOLDER.test(folder)) return `${folder}/${typed}`;
    const path = typed.replaceAll('\\', '/');
    if (!path.startsWith('/')) return resolve(folder, path);
    if (this.#root.fixed) return resolve(this.root, `.${path}`);
    throw new RuutError(
      'outside-root',
      `${quote(typed)} starts at the project root, but no .git marks one; set root, or use a relative path`,
    );
  }

  #readAndRecord<T>(found: Set<string>, path: string, real: string, read: () => T): T {
    let paths = found;
    try {
      return read();
    } catch (error) {
      const problem = fileError(error, 'read', path);
      if (problem.code !== 'missing') throw problem;
      paths = this.dependencies.missing;
      const written = this.#typed.get(path) ?? { typed: '', folder: process.cwd() };
      throw withAdvice(problem, path, written, this.#root, this.#disk);
    } finally {
      paths.add(path);
      if (real !== path) paths.add(real);
    }
  }
}
