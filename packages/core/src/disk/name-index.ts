import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { RuutError } from '../error.ts';
import type { Folder } from './folder.ts';
import { labelOf } from './names.ts';

/** Tells which folders have an entry of a name. It covers one folder and all below it that git would clone. */
export class NameIndex {
  readonly folders = new Set<Folder>();
  /** The errors of the folders that could not be read, and so were skipped. */
  readonly unreadable: RuutError[] = [];
  /** The folders that have each name. Most names are in only one, which is stored without an array to save memory. */
  readonly #holders = new Map<string, Folder | Folder[]>();

  /** @param most is how many entries to look at. With more than that, no name is found. */
  constructor(top: Folder, most = Infinity) {
    let count = 0;
    const waiting = [top];
    for (let folder = waiting.pop(); folder && count <= most; folder = waiting.pop()) {
      try {
        count += this.#add(folder, waiting);
      } catch (error) {
        if (!(error instanceof RuutError)) throw error;
        this.unreadable.push(error);
      }
    }
    if (count > most) this.#holders.clear();
  }

  /** The folders with an entry of this name. The entry itself may be one that git ignores. */
  holders(label: string): readonly Folder[] {
    const holders = this.#holders.get(label) ?? [];
    return Array.isArray(holders) ? holders : [holders];
  }

  /** The folder that is reached by following the labels down from `start`, if git would clone it. */
  below(start: Folder, labels: string[]): Folder | undefined {
    let folder = start;
    for (const label of labels) {
      const entry = this.folders.has(folder) ? folder.byLabel().get(label) : undefined;
      if (entry?.kind !== 'folder') return undefined;
      folder = folder.child(entry.name);
    }
    return this.folders.has(folder) ? folder : undefined;
  }

  #add(folder: Folder, waiting: Folder[]): number {
    const entries = folder.entries();
    for (const { name, kind } of entries) {
      const label = labelOf(name);
      const holders = this.#holders.get(label);
      if (Array.isArray(holders)) holders.push(folder);
      else this.#holders.set(label, holders ? [holders, folder] : folder);
      if (kind === 'folder' && !folder.gitIgnores(`${name}/`) && isOwn(folder.child(name)))
        waiting.push(folder.child(name));
    }
    this.folders.add(folder);
    return entries.length;
  }
}

/** Installed packages and other repositories are no part of a project, even where no rule says so. */
function isOwn(folder: Folder): boolean {
  return !folder.isSubmodule && !folder.inProject.endsWith('node_modules/') && !existsSync(join(folder.path, '.git'));
}
