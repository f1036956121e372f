import { basename, dirname, join } from 'node:path';
import { Folder } from '../disk/folder.ts';
import { NameIndex } from '../disk/name-index.ts';
import { labelOf } from '../disk/names.ts';
import { View } from '../disk/view.ts';
import { RuutError } from '../error.ts';
import type { FolderEntry } from '../node/disk.ts';
import type { Project } from '../node/project.ts';
import { foldersFound, isLeftOut } from '../verify/step.ts';
import { FileList } from './file-list.ts';
import { pathOf, split } from './project-paths.ts';

/** What is needed to find the folders that a drawing may show. */
export type FolderFinder = Pick<NameIndex, 'holders' | 'below'>;

/**
 * The files of a project at one time. The project is walked once, and must not change meanwhile.
 * A path starts at the project root and has no slash at its end, unless it is said to be absolute.
 */
export class ProjectFiles {
  readonly root: Folder;
  readonly #view: View;
  readonly #folders = new Map<string, Folder | undefined>();
  #index: NameIndex | undefined;
  readonly #holders = new Map<string, Folder[]>();
  readonly #listed: { list: FileList; base?: ProjectFiles } | undefined;

  private constructor(root: Folder, listed?: { list: FileList; base?: ProjectFiles }) {
    this.#listed = listed;
    this.root = root;
    this.#view = new View(root, {});
  }

  static onDisk(project: Project): ProjectFiles {
    return new ProjectFiles(Folder.at(project, project.root));
  }

  /** A project that has just these files, as a commit does. */
  static listed(project: Project, files: Iterable<string>): ProjectFiles {
    const list = new FileList(files);
    return new ProjectFiles(
      Folder.listedBy(project, (folder) => list.entriesOf(folder, [])),
      { list },
    );
  }

  /** The same project with more files, which need not be on the disk. */
  with(files: Iterable<string>): ProjectFiles {
    const list = new FileList(files);
    const lister = (folder: string): FolderEntry[] =>
      list.entriesOf(folder, this.folder(folder.slice(0, -1))?.entries() ?? []);
    return new ProjectFiles(Folder.listedBy(this.root.project, lister), { list, base: this });
  }

  /** Where the files are a list, this goes by the list, and spares the walk through every folder that `index` takes. */
  get finder(): FolderFinder {
    if (!this.#listed) return this.index;
    const { list, base } = this.#listed;
    const holders = (label: string): Folder[] => {
      if (!this.#holders.has(label)) {
        const paths = new Set([...(base?.finder.holders(label).map(pathOf) ?? []), ...list.holdersOf(label)]);
        this.#holders.set(
          label,
          [...paths].map((path) => this.#descend(path ? path.split('/') : [])),
        );
      }
      return this.#holders.get(label) as Folder[];
    };
    return { holders, below: (start, labels) => this.folder(start.inProject + labels.join('/')) };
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
    return this.#descend(this.root.project.locate(absolute).names);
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

  #descend(names: string[]): Folder {
    return names.reduce((folder, name) => folder.child(name), this.root);
  }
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
