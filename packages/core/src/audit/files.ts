import { basename, dirname, join } from 'node:path';
import { Folder } from '../disk/folder.ts';
import { NameIndex } from '../disk/name-index.ts';
import { labelOf } from '../disk/names.ts';
import { View } from '../disk/view.ts';
import { RuutError } from '../error.ts';
import type { FolderEntry } from '../node/disk.ts';
import type { Project } from '../node/project.ts';
import { foldersFound, isLeftOut } from '../verify/step.ts';

/** For each folder, by its `inProject`, the kind of each name in it. */
type Listings = Map<string, Map<string, FolderEntry['kind']>>;

/**
 * The files of a project at one time. The project is walked once, and must not change meanwhile.
 * A path starts at the project root and has no slash at its end, unless it is said to be absolute.
 */
export class ProjectFiles {
  readonly root: Folder;
  readonly #view: View;
  readonly #folders = new Map<string, Folder | undefined>();
  #index: NameIndex | undefined;

  private constructor(root: Folder) {
    this.root = root;
    this.#view = new View(root, {});
  }

  static onDisk(project: Project): ProjectFiles {
    return new ProjectFiles(Folder.at(project, project.root));
  }

  /** A project that has just these files, as a commit does. */
  static listed(project: Project, files: Iterable<string>): ProjectFiles {
    const listings = listingsOf(files);
    return new ProjectFiles(Folder.listedBy(project, (folder) => merged([], listings.get(folder))));
  }

  /** The same project with more files, which need not be on the disk. */
  with(files: Iterable<string>): ProjectFiles {
    const listings = listingsOf(files);
    const list = (folder: string): FolderEntry[] =>
      merged(this.folder(folder.slice(0, -1))?.entries() ?? [], listings.get(folder));
    return new ProjectFiles(Folder.listedBy(this.root.project, list));
  }

  get index(): NameIndex {
    this.#index ??= new NameIndex(this.root);
    return this.#index;
  }

  /** The folder at a path, if there is one that can be listed. Letter case counts on every file system. */
  folder(path: string): Folder | undefined {
    if (path === '') return this.root;
    if (!this.#folders.has(path)) {
      const [parent, name] = split(path);
      const folder = this.folder(parent);
      const entry = folder?.byLabel().get(labelOf(name));
      this.#folders.set(
        path,
        folder && entry && foldersFound({ typed: name, hits: [{ folder, entry }] }).find(isListable),
      );
    }
    return this.#folders.get(path);
  }

  /** The folder at an absolute path, which need not exist. */
  folderAt(absolute: string): Folder {
    return this.root.project.locate(absolute).names.reduce((folder, name) => folder.child(name), this.root);
  }

  /** Whether a path is there. A folder is not if a rename has left nothing in it but what git ignores. */
  has(path: string): boolean {
    if (path === '') return true;
    const [parent, name] = split(path);
    const entry = this.folder(parent)?.byLabel().get(labelOf(name));
    const folder = entry?.kind === 'folder' ? this.folder(path) : undefined;
    return folder && !folder.isIgnored ? unlessUnreadable(() => this.#view.isCloned(folder)) : entry !== undefined;
  }

  /** Whether a fresh clone would lack a path even if it were there, as git ignores it or it is in a submodule. */
  leavesOut(path: string): boolean {
    const names = path.split('/');
    let folder = this.root;
    for (const name of names.slice(0, -1)) {
      if (folder.hasSubmodule(name)) return true;
      folder = this.folder(folder.inProject + name) ?? folder.absent(name);
    }
    return isLeftOut(this.#view, folder, names.at(-1) as string, false);
  }

  /** Whether the path of anything in the project ends with these names. */
  hasEnding(path: string): boolean {
    const [parent, name] = split(path);
    const ending = parent === '' ? '' : `/${parent}/`;
    return this.index
      .holders(labelOf(name))
      .some(({ inProject }) => `/${inProject}`.endsWith(ending) && this.has(inProject + name));
  }

  /** The absolute paths of the files in and below a folder that git does not ignore, and whose names are wanted. */
  filesIn(absolute: string, isWanted: (name: string) => boolean): string[] {
    const top = this.folderAt(absolute);
    const { folders } = top === this.root ? this.index : new NameIndex(top);
    return [...folders].flatMap((below) =>
      below
        .entries()
        .filter(({ name, kind }) => kind === 'file' && isWanted(name) && !below.gitIgnores(name))
        .map(({ name }) => join(below.path, name)),
    );
  }

  /** Whether git would clone the file at an absolute path. */
  isCloned(absolute: string): boolean {
    const folder = this.folderAt(dirname(absolute));
    return this.index.folders.has(folder) && !folder.gitIgnores(basename(absolute));
  }
}

/** The path of a folder, in the form that `ProjectFiles` and `History` take. */
export function pathOf({ inProject }: Folder): string {
  return inProject.slice(0, -1);
}

/** The folder of a path, which is empty for the project root, and its last name. */
export function split(path: string): [folder: string, name: string] {
  const slash = path.lastIndexOf('/');
  return [path.slice(0, Math.max(slash, 0)), path.slice(slash + 1)];
}

/** A path from a folder that it is in or below, or is itself. Nothing for any other path. */
export function pathFrom(folder: string, path: string): string | undefined {
  if (folder === '') return path;
  return `${path}/`.startsWith(`${folder}/`) ? path.slice(folder.length + 1) : undefined;
}

function listingsOf(files: Iterable<string>): Listings {
  const listings: Listings = new Map();
  function add(path: string, kind: FolderEntry['kind']): void {
    const [parent, name] = split(path);
    const key = parent && `${parent}/`;
    const listing = listings.get(key) ?? new Map<string, FolderEntry['kind']>();
    if (listing.size === 0 && parent) add(parent, 'folder');
    listings.set(key, listing.set(name, listing.get(name) === 'folder' ? 'folder' : kind));
  }
  for (const file of files) add(file, 'file');
  return listings;
}

/** A name that was a folder at one time and a file at another is a folder, so that what was in it can be found. */
function merged(entries: FolderEntry[], more: Map<string, FolderEntry['kind']> | undefined): FolderEntry[] {
  if (!more) return entries;
  const kinds = new Map(more);
  for (const { name, kind } of entries) if (kinds.get(name) !== 'folder') kinds.set(name, kind);
  return Array.from(kinds, ([name, kind]) => ({ name, kind }));
}

function isListable(folder: Folder): boolean {
  try {
    return folder.entries() !== undefined;
  } catch (error) {
    if (error instanceof RuutError) return false;
    throw error;
  }
}

/** What cannot be looked into is taken to be there. */
function unlessUnreadable(isThere: () => boolean): boolean {
  try {
    return isThere();
  } catch (error) {
    if (error instanceof RuutError) return true;
    throw error;
  }
}
