import { existsSync } from 'node:fs';
import { Disk, namesBelow } from '@ruut/core/internal/disk';
import type { FolderEntry } from '@ruut/core/node';

/** A disk as it will be once a run has written its files. With it, one page can include another's new text. */
export class DraftDisk extends Disk {
  /** The new bytes, by real path. */
  readonly drafts = new Map<string, Buffer>();
  readonly #disk: Disk;

  constructor(disk: Disk) {
    super();
    this.#disk = disk;
  }

  override rootOf(folder: string, given: string | undefined): ReturnType<Disk['rootOf']> {
    return this.#disk.rootOf(folder, given);
  }

  override realPath(path: string): string {
    return this.#disk.realPath(path);
  }

  override readBytes(real: string, name: string, limit?: 'source' | 'output'): Buffer {
    return this.drafts.get(real) ?? this.#disk.readBytes(real, name, limit);
  }

  override readPlain(real: string): string | undefined {
    return this.drafts.has(real) ? undefined : this.#disk.readPlain(real);
  }

  override list(real: string): FolderEntry[] {
    const planned = new Map<string, FolderEntry>();
    for (const file of this.drafts.keys()) {
      const [name, deeper] = (file.startsWith(real) && namesBelow(real, file)) || [];
      if (name) planned.set(name, { name, kind: deeper ? 'folder' : 'file' });
    }
    if (planned.size === 0) return this.#disk.list(real);

    const entries = existsSync(real) ? this.#disk.list(real) : [];
    for (const { name } of entries) planned.delete(name);
    return [...entries, ...planned.values()];
  }
}
