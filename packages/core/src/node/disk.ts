import { type Dirent, existsSync, lstatSync, readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { type Decoded, decode } from './encoding.ts';
import { namesBelow, realPath } from './paths.ts';
import { readBytes } from './read-file.ts';

export interface FolderEntry {
  name: string;
  kind: 'folder' | 'file' | 'link';
}

/** How many bytes of files a run remembers. */
const MEMORY = 32 * 2 ** 20;

/** The disk as one run sees it: with the files that it is about to write, and each read made once. */
export class Disk {
  /** By real path. They are read and listed as if they were there. */
  readonly pending = new Map<string, Buffer>();
  readonly #realPaths = new Map<string, string>();
  /** Regular files that fit in the memory, with their text once it is read. */
  readonly #texts = new Map<string, string | undefined>();
  readonly #still: boolean;
  #room = MEMORY;

  /** @param still is whether nothing is expected to change the disk while this is in use. */
  constructor(still: boolean) {
    this.#still = still;
  }

  realPath(path: string): string {
    if (!this.#still) return realPath(path);
    let real = this.#realPaths.get(path);
    if (real !== undefined) return real;

    // One look at a file shows that it is no link, and that it is safe to read in one call.
    const stats = lstatSync(path, { throwIfNoEntry: false });
    if (stats?.isFile() && stats.size <= this.#room) {
      const folder = dirname(path);
      const realFolder = this.realPath(folder);
      real = realFolder === folder ? path : join(realFolder, basename(path));
      this.#texts.set(real, undefined);
      this.#room -= stats.size;
    } else real = realPath(path);
    this.#realPaths.set(path, real);
    return real;
  }

  /** @param name is the path to show in an error. */
  readBytes(real: string, name: string): Buffer {
    return this.pending.get(real) ?? readBytes(real, name);
  }

  readText(real: string, name: string, encoding: string | undefined): Decoded {
    if (this.#texts.has(real) && !this.pending.has(real)) {
      const text = this.#texts.get(real) ?? readFileSync(real, 'utf8');
      this.#texts.set(real, text);
      // Anything but plain UTF-8 leaves one of these, and needs a look at its bytes.
      if (!text.includes('\0') && !text.includes('\ufffd') && text[0] !== '\ufeff')
        return { text, encoding: 'utf-8', bom: false };
    }
    return decode(this.readBytes(real, name), name, encoding);
  }

  /** In no set order, and without things like sockets. */
  list(real: string): FolderEntry[] {
    const planned = new Map<string, FolderEntry>();
    for (const file of this.pending.keys()) {
      const [name, deeper] = (file.startsWith(real) && namesBelow(real, file)) || [];
      if (name) planned.set(name, { name, kind: deeper ? 'folder' : 'file' });
    }

    const entries: FolderEntry[] = [];
    for (const entry of planned.size > 0 && !existsSync(real) ? [] : readdirSync(real, { withFileTypes: true })) {
      const kind = kindOf(entry);
      if (kind) entries.push({ name: entry.name, kind });
      planned.delete(entry.name);
    }
    return entries.concat([...planned.values()]);
  }
}

function kindOf(entry: Dirent): FolderEntry['kind'] | undefined {
  if (entry.isFile()) return 'file';
  if (entry.isDirectory()) return 'folder';
  return entry.isSymbolicLink() ? 'link' : undefined;
}
