// The texts of files, old and new.
import { withLineFeeds } from '@ruut/core/internal/text';
import { type Asking, Batch } from '../side-by-side.ts';
import { ON_DISK, type WorkingFolder } from './working-folder.ts';

/** How many bytes of old versions are kept, for the next link that asks about the same page. */
const MOST_KEPT = 2 ** 25;

export class Contents {
  readonly #folder: WorkingFolder;
  readonly #blobs: Batch<string, string>;
  #kept = 0;

  constructor(folder: WorkingFolder, readBlobs: (names: string[]) => Promise<(Buffer | undefined)[]>) {
    this.#folder = folder;
    this.#blobs = new Batch(async (names) => {
      const blobs = await readBlobs(names);
      this.#kept += blobs.reduce((sum, blob) => sum + (blob?.length ?? 0), 0);
      if (this.#kept > MOST_KEPT) {
        this.#blobs.forget();
        this.#kept = 0;
      }
      return blobs.map(textOf);
    });
  }

  /** A text is `undefined` if a partial clone lacks it. */
  *read(blobs: string[]): Asking<(string | undefined)[]> {
    const texts = (yield* this.#blobs.ask(blobs.filter((blob) => !blob.startsWith(ON_DISK)))).values();
    return blobs.map((blob) =>
      blob.startsWith(ON_DISK) ? this.onDisk(blob.slice(ON_DISK.length)) : texts.next().value,
    );
  }

  onDisk(file: string): string | undefined {
    return textOf(this.#folder.read(file));
  }
}

/** A page in UTF-16 has a byte order mark. Any other text is read as UTF-8. */
function textOf(bytes: Buffer | undefined): string | undefined {
  const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes?.toString('hex', 0, 2) ?? ''];
  return bytes && withLineFeeds(new TextDecoder(encoding).decode(bytes));
}
