import { lstatSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { Disk } from '@ruut/core/internal';
import type { Decoded } from '@ruut/core/node';

/** How many bytes of files a run remembers. */
const MEMORY = 32 * 2 ** 20;

/** The disk for one run. It is asked each thing once, unless commands may run, which can write files. */
export function diskFor({ allowExec }: { allowExec?: boolean | undefined }): Disk {
  return allowExec ? new Disk() : new StillDisk();
}

/** A disk that nothing changes while it is in use, so that its answers can be remembered. */
class StillDisk extends Disk {
  readonly #realPaths = new Map<string, string>();
  /** Regular files that fit in the memory, with their text once it is read. */
  readonly #texts = new Map<string, string | undefined>();
  #room = MEMORY;

  override realPath(path: string): string {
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
    } else real = super.realPath(path);
    this.#realPaths.set(path, real);
    return real;
  }

  override readText(real: string, name: string, encoding: string | undefined): Decoded {
    if (this.#texts.has(real)) {
      const text = this.#texts.get(real) ?? readFileSync(real, 'utf8');
      this.#texts.set(real, text);
      // Anything but plain UTF-8 leaves one of these, and needs a look at its bytes.
      if (!text.includes('\0') && !text.includes('\ufffd') && text[0] !== '\ufeff')
        return { text, encoding: 'utf-8', bom: false };
    }
    return super.readText(real, name, encoding);
  }
}
