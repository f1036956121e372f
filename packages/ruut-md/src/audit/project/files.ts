import { basename, dirname, join } from 'node:path';
import { Folder, labelOf, NameIndex, unlessRefused, View } from '@ruut/core/internal/disk';
import { foldersFound, isLeftOut } from '@ruut/core/internal/rows';
import type { FolderEntry, Project } from '@ruut/core/node';
import { FileList } from './file-list.ts';
import { pathOf, split } from './paths.ts';

/** A name that is in more folders than this is no help in telling which folder a drawing shows. */
export const MOST_HOLDERS = 64;

type Holders = (label: string) => readonly Folder[];

/**
 * The files of a project at one time. The project is walked once, and must not change meanwhile.
 * A path starts at the project root and has no slash at its end, unless it is said to be absolute.
 */
export class ProjectFiles {
  readonly root: Folder;
  readonly #view: View;
  readonly #folders = new Map<string, Folder | undefined>();
  #index: NameIndex | undefined;
  readonly #findHolders: Holders | undefined;
  readonly #holders = new Map<string, readonly Folder[]>();

  /** @param findHolders is used in place of `index`, which would have to walk every folder. */
  private constructor(root: Folder, findHolders?: Holders) {
    this.root = root;
    this.#view = new View(root, {});
    this.#findHolders = findHolders;
  }

  static onDisk(project: Project): ProjectFiles {
    return new ProjectFiles(Folder.at(project, project.root));
  }

  /** The same project with more files, which need not be on the disk. */
  with(files: Iterable<string>): ProjectFiles {
    const list = new FileList(files);
    const root = Folder.listedBy(this.root.project, (folder) =>
      list.entriesOf(folder, this.folder(folder.slice(0, -1))?.entries() ?? []),
    );
    return new ProjectFiles(root, (label) => {
      const paths = new Set([...this.holders(label).map(pathOf), ...list.holdersOf(label)]);
      return [...paths].map((path) => descend(root, path));
    });
  }

  /** The same project with only some of its files, and the folders that they are in. */
  only(isKept: (file: string) => boolean): ProjectFiles {
    const stays = (folder: Folder, { name, kind }: FolderEntry): boolean => {
      if (kind !== 'folder' || folder.hasSubmodule(name)) return isKept(folder.inProject + name);
      const child = folder.child(name);
      return child.entries().some((entry) => stays(child, entry));
    };
    const root = Folder.listedBy(this.root.project, (inProject) => {
      const folder = this.folder(inProject.slice(0, -1));
      return folder?.entries().filter((entry) => stays(folder, entry)) ?? [];
    });
    return new ProjectFiles(root, (label) => {
      const found: Folder[] = [];
      for (const folder of this.holders(label)) {
        const entry = folder.byLabel().get(label);
        if (entry && stays(folder, entry) && found.push(descend(root, pathOf(folder))) > MOST_HOLDERS) break;
      }
      return found;
    });
  }

  /** The folders that have an entry with this label. If there are more than `MOST_HOLDERS`, some may be left out. */
  holders(label: string): readonly Folder[] {
    if (!this.#findHolders) return this.index.holders(label);
    if (!this.#holders.has(label)) this.#holders.set(label, this.#findHolders(label));
    return this.#holders.get(label) as Folder[];
  }

  /** The folder that is reached by following the labels down from `start`, if git would clone it. */
  below(start: Folder, labels: string[]): Folder | undefined {
    return this.#findHolders ? this.folder(start.inProject + labels.join('/')) : this.index.below(start, labels);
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
    return descend(this.root, this.root.project.locate(absolute).names.join('/'));
  }

  /** Whether a path exists. A folder does not count if it has only ignored files, as a rename may leave it. */
  has(path: string): boolean {
    if (path === '') return true;
    const [parent, name] = split(path);
    const entry = this.folder(parent)?.byLabel().get(labelOf(name));
    const folder = entry?.kind === 'folder' ? this.folder(path) : undefined;
    if (!folder || folder.isIgnored) return entry !== undefined;
    // What cannot be looked into is taken to be there.
    return unlessRefused(() => this.#view.isCloned(folder)) ?? true;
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

/** The folder at a path, which need not exist. */
function descend(root: Folder, path: string): Folder {
  return path === '' ? root : path.split('/').reduce((folder, name) => folder.child(name), root);
}

function isListable(folder: Folder): boolean {
  return unlessRefused(() => folder.entries()) !== undefined;
}
