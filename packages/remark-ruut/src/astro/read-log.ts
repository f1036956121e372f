import { createHash, randomUUID } from 'node:crypto';
import { appendFileSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';

/**
 * A path that a page read, and a digest of what it held.
 * A page that failed is listed with a digest that never matches, so that it is drawn again.
 */
type PathDigest = [path: string, digest: string];

/**
 * What the pages in Astro's content cache have read. It is kept in a file from one run to the next:
 * the stamp on the first line, then a `PathDigest` on each, added as pages are drawn.
 */
export class ReadLog {
  /** A random id, which is replaced when anything that was read has changed. */
  stamp = '';
  readonly #file: string;
  readonly #digests = new Map<string, string>();

  constructor(file: string) {
    this.#file = file;
    if (!this.#load()) this.reset();
  }

  get paths(): string[] {
    return [...this.#digests.keys()];
  }

  record(path: string): void {
    if (!this.#digests.has(path)) this.#add([path, digestOf(path)]);
  }

  recordFailure(page: string): void {
    this.#add([page, 'failed']);
  }

  /** Whether the path was read, and now holds something else. */
  hasChanged(path: string): boolean {
    const digest = this.#digests.get(path);
    return digest !== undefined && digest !== digestOf(path);
  }

  reset(): void {
    this.stamp = randomUUID();
    this.#digests.clear();
    mkdirSync(dirname(this.#file), { recursive: true });
    writeFileSync(this.#file, this.stamp);
  }

  #add(read: PathDigest): void {
    this.#digests.set(...read);
    appendFileSync(this.#file, `\n${JSON.stringify(read)}`);
  }

  /** Loads the log of the last run. Returns whether there is one, and none of its paths has changed. */
  #load(): boolean {
    try {
      const [stamp = '', ...reads] = readFileSync(this.#file, 'utf8').split('\n');
      for (const read of reads) this.#digests.set(...(JSON.parse(read) as PathDigest));
      this.stamp = stamp;
      return stamp !== '' && !this.paths.some((path) => this.hasChanged(path));
    } catch {
      return false;
    }
  }
}

/** Hashes the content and not the time, since a fresh clone with a restored cache has new times on every file. */
function digestOf(path: string): string {
  try {
    const stats = statSync(path);
    if (!stats.isDirectory() && !stats.isFile()) return 'special';
    return createHash('sha256')
      .update(stats.isFile() ? readFileSync(path) : listingOf(path))
      .digest('base64');
  } catch {
    return 'missing';
  }
}

function listingOf(folder: string): string {
  const entries = readdirSync(folder, { withFileTypes: true });
  return JSON.stringify(entries.map((entry) => [entry.name, entry.isDirectory()]).sort());
}
