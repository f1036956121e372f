import { labelOf } from '@ruut/core/internal/disk';
import type { FolderEntry } from '@ruut/core/node';
import { split } from './paths.ts';

/** A list of file paths, such as git prints, arranged so that each folder can be listed. */
export class FileList {
  /** For each folder, the kind of each name in it. */
  readonly #folders = new Map<string, Map<string, FolderEntry['kind']>>();
  /** For each label, the folders that have it. */
  readonly #holders = new Map<string, string[]>();

  constructor(files: Iterable<string>) {
    for (const file of files) this.#add(file, 'file');
  }

  /**
   * The entries of a folder, together with some others. A name that is a folder in one list and a file in the other is
   * taken for a folder, so that what is in it can be found.
   */
  entriesOf(inProject: string, others: FolderEntry[]): FolderEntry[] {
    const own = this.#folders.get(inProject.slice(0, -1));
    if (!own) return others;
    const kinds = new Map(own);
    for (const { name, kind } of others) if (kinds.get(name) !== 'folder') kinds.set(name, kind);
    return Array.from(kinds, ([name, kind]) => ({ name, kind }));
  }

  holdersOf(label: string): string[] {
    return this.#holders.get(label) ?? [];
  }

  #add(path: string, kind: FolderEntry['kind']): void {
    const [folder, name] = split(path);
    const kinds = this.#folders.get(folder) ?? new Map<string, FolderEntry['kind']>();
    if (kinds.size === 0 && folder) this.#add(folder, 'folder');
    if (!kinds.has(name)) {
      const label = labelOf(name);
      if (this.#holders.has(label)) this.#holders.get(label)?.push(folder);
      else this.#holders.set(label, [folder]);
    }
    this.#folders.set(folder, kinds.set(name, kinds.get(name) === 'folder' ? 'folder' : kind));
  }
}
