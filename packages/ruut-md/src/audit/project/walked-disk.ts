import { sep } from 'node:path';
import { Disk } from '@ruut/core/internal/disk';
import type { FolderEntry } from '@ruut/core/node';

/** A disk that is walked from the top down. A listing shows which folders are not links, so those need no resolving. */
export class WalkedDisk extends Disk {
  readonly #realFolders = new Set<string>();

  override realPath(path: string): string {
    return this.#realFolders.has(path) ? path : super.realPath(path);
  }

  override list(real: string): FolderEntry[] {
    const entries = super.list(real);
    for (const { name, kind } of entries) if (kind === 'folder') this.#realFolders.add(real + sep + name);
    return entries;
  }
}
