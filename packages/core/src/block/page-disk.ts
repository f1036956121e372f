import { Disk } from '../node/disk.ts';
import type { Root } from '../node/root.ts';

/**
 * The disk as the fences of one page see it. The root is found once for them all, and each link is followed once.
 * Nothing is kept for the next page, as a dev server runs for days.
 */
export class PageDisk extends Disk {
  #root: Root | undefined;
  readonly #realPaths = new Map<string, string>();

  override rootOf(folder: string, given: string | undefined): Root {
    this.#root ??= super.rootOf(folder, given);
    return this.#root;
  }

  override realPath(path: string): string {
    const real = this.#realPaths.get(path) ?? super.realPath(path);
    this.#realPaths.set(path, real);
    return real;
  }
}
