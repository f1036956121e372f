import type { Excerpt } from '@ruut/core/internal/select';
import type { Project } from '@ruut/core/node';

/** A fence that a marker made from a file. */
interface CachedFence {
  /** The path as it is typed in the marker. */
  typed: string;
  /** The file as it was read. */
  from: Excerpt;
  fence: Excerpt;
}

const MOST_ENTRIES = 256;
const LONGEST_FILE = 2 ** 17;

/** Many pages of a run often have the same marker, such as `a.ts | symbol: f | code`. Its fence is made once. */
export class FenceCache {
  /** The key is the marker's command. */
  readonly #entries = new Map<string, CachedFence>();

  /** The fence that this marker gave before, if its path leads from `base` to the same file with the same text. */
  get(command: string, project: Project, base: string): Excerpt | undefined {
    const entry = this.#entries.get(command);
    if (!entry) return undefined;
    try {
      const file = project.resolve(entry.typed, base);
      return file === entry.from.file && project.readText(file).text === entry.from.text ? entry.fence : undefined;
    } catch {
      return undefined; // The marker is then read anew, and reports the error at its place.
    }
  }

  set(command: string, entry: CachedFence): void {
    if (this.#entries.size < MOST_ENTRIES && entry.from.text.length <= LONGEST_FILE) this.#entries.set(command, entry);
  }
}
