import type { FolderEntry } from '../node/disk.ts';
import type { TreeOptions } from '../options/declaration.ts';
import { ignorePatterns } from '../options/ignore.ts';
import type { Folder } from './folder.ts';
import { Rules } from './gitignore.ts';

/** The entries that a block works with, in and below its folder: those of a fresh clone, minus `ignore`. */
export class View {
  readonly folder: Folder;
  readonly options: TreeOptions;
  readonly #own: Rules | undefined;

  constructor(folder: Folder, options: TreeOptions) {
    const patterns = ignorePatterns(options.ignore);
    this.folder = folder;
    this.options = options;
    this.#own = patterns.length > 0 ? new Rules(patterns) : undefined;
  }

  /** @param path starts in `folder`, need not exist, and ends in `/` for a folder. */
  ignores(folder: Folder, path: string): boolean {
    if (folder.gitIgnores(path)) return true;
    return this.#own?.ignores(folder.inProject.slice(this.folder.inProject.length) + path) ?? false;
  }

  sees(folder: Folder, { name, kind }: FolderEntry): boolean {
    return !this.ignores(folder, kind === 'folder' ? `${name}/` : name);
  }

  /** Whether to leave out what a folder holds. A submodule is closed, as only some clones have it checked out. */
  isClosed(folder: Folder): boolean {
    return folder.isSubmodule && folder !== this.folder;
  }

  /** Whether a clone has this folder: it is a submodule, or has a file below it and is not another repository. */
  isCloned(folder: Folder): boolean {
    if (this.isClosed(folder)) return true;
    if (folder.isForeign) return false;
    const entries = folder.entries();
    // Files first: one of them settles it, with no need to go deeper.
    return (
      entries.some((entry) => entry.kind !== 'folder' && this.sees(folder, entry)) ||
      entries.some(
        (entry) => entry.kind === 'folder' && this.sees(folder, entry) && this.isCloned(folder.child(entry.name)),
      )
    );
  }

  /** The entries of a folder that `dir` draws, in no set order. */
  drawn(folder: Folder): FolderEntry[] {
    const { hidden = false, foldersOnly = false } = this.options;
    if (this.isClosed(folder)) return [];
    return folder.entries().filter((entry) => {
      if (!hidden && entry.name.startsWith('.')) return false;
      if (entry.kind !== 'folder') return !foldersOnly && this.sees(folder, entry);
      return this.sees(folder, entry) && this.isCloned(folder.child(entry.name));
    });
  }
}
