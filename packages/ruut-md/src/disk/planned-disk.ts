import { existsSync } from 'node:fs';
import { Disk, namesBelow } from '@ruut/core/internal/disk';
import type { Decoded, FolderEntry } from '@ruut/core/node';

/** A disk as it will be once a run has written its files. With it, one page can include another's new text. */
export class PlannedDisk extends Disk {
  /** The new bytes, by real path. */
  readonly planned = new Map<string, Buffer>();
  readonly #disk: Disk;

  constructor(disk: Disk) {
    super();
    this.#disk = disk;
  }

  override rootOf(folder: string, given: string | undefined): ReturnType<Disk['rootOf']> {
    return this.#disk.rootOf(folder, given);
  }

  override readBytes(real: string, name: string, limit?: 'source' | 'output'): Buffer {
    return this.planned.get(real) ?? this.#disk.readBytes(real, name, limit);
  }

  override readText(real: string, name: string, encoding: string | undefined): Decoded {
    return this.planned.has(real) ? super.readText(real, name, encoding) : this.#disk.readText(real, name, encoding);
  }

  override readPlain(real: string): string | undefined {
    return this.planned.has(real) ? undefined : this.#disk.readPlain(real);
  }

  override list(real: string): FolderEntry[] {
    const added = new Map<string, FolderEntry>();
    for (const file of this.planned.keys()) {
      const [name, deeper] = (file.startsWith(real) && namesBelow(real, file)) || [];
      if (name) added.set(name, { name, kind: deeper ? 'folder' : 'file' });
    }
    if (added.size === 0) return this.#disk.list(real);

    const entries = existsSync(real) ? this.#disk.list(real) : [];
    for (const { name } of entries) added.delete(name);
    return [...entries, ...added.values()];
  }
}
