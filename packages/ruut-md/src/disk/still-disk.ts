import { lstatSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { Disk, IGNORES_CASE } from '@ruut/core/internal/disk';
import type { Decoded } from '@ruut/core/node';

type Root = ReturnType<Disk['rootOf']>;

/** How many characters of files a run remembers. */
const MEMORY = 32 * 2 ** 20;

/** The disk for one run. It remembers its answers, unless commands may run, because those can change files. */
export function diskFor({ allowExec }: { allowExec?: boolean | undefined }): Disk {
  return allowExec ? new Disk() : new StillDisk();
}

/** A disk that nothing changes while it is in use, so that its answers can be remembered. */
class StillDisk extends Disk {
  readonly #roots = new Map<string, Root>();
  readonly #realPaths = new Map<string, string>();
  /** A text is kept from its second read on. Most files are read once, and keeping those costs more than it saves. */
  readonly #texts = new Map<string, string | undefined>();
  /** The files that `readPlain` cannot read: large ones, and those with a byte order mark or in another encoding. */
  readonly #decoded = new Map<string, { encoding: string | undefined; read: Decoded }>();
  #room = MEMORY;

  override rootOf(folder: string, given: string | undefined): Root {
    const key = given === undefined ? folder : `\0${given}`;
    let root = this.#roots.get(key);
    if (!root) {
      // Pages in different folders get the same object for their root, so that they share what it has cached.
      const found = super.rootOf(folder, given);
      const rootKey = `${found.fixed}\0${found.path}`;
      root = this.#roots.get(rootKey) ?? found;
      this.#roots.set(key, root).set(rootKey, root);
    }
    return root;
  }

  override realPath(path: string): string {
    let real = this.#realPaths.get(path);
    if (real !== undefined) return real;

    // A plain file is no link, so only its folder needs resolving, and that is usually cached. But where
    // `readme.md` opens README.md, the system must be asked for the file's own name too.
    const folder = dirname(path);
    if (!IGNORES_CASE && lstatSync(path, { throwIfNoEntry: false })?.isFile()) {
      const realFolder = this.realPath(folder);
      real = realFolder === folder ? path : join(realFolder, basename(path));
    } else real = super.realPath(path);
    this.#realPaths.set(path, real);
    return real;
  }

  override readText(real: string, name: string, encoding: string | undefined): Decoded {
    const known = this.#decoded.get(real);
    if (known && known.encoding === encoding) return known.read;
    const read = super.readText(real, name, encoding);
    if (read.text.length <= this.#room) {
      this.#room -= read.text.length;
      this.#decoded.set(real, { encoding, read });
    }
    return read;
  }

  override readPlain(real: string): string | undefined {
    if (this.#decoded.has(real)) return undefined;
    const known = this.#texts.get(real);
    if (known !== undefined) return known;
    const text = super.readPlain(real);
    const keeps = text !== undefined && text.length <= this.#room && this.#texts.has(real);
    if (keeps) this.#room -= text.length;
    this.#texts.set(real, keeps ? text : undefined);
    return text;
  }
}
