// The changes since the last commit. Git could compare the working folder itself, but it would run the repository's
// filters for that, and would not see a file that has not been added yet. So files are compared here.
import { createHash } from 'node:crypto';
import { lstatSync, readFileSync, readlinkSync } from 'node:fs';
import { join, posix } from 'node:path';
import { remembered } from '../maps.ts';
import { andAbove, folderOf } from '../project/paths.ts';
import { DIFF_FLAGS } from './commits.ts';
import type { Log } from './log.ts';
import { fieldsOf, type Git } from './run.ts';

/** Begins the name of a content that is only on the disk, and whose hash is not known. The file's path follows. */
export const ON_DISK = 'disk:';
const LARGEST_FILE = 2 ** 27;
/** The most that is read of the new files, all together, to look for renames. */
const MOST_BYTES = 2 ** 29;

/** What git knows of the working folder without reading a file. */
export interface Status {
  /** The hash of each file that is staged. */
  staged: Map<string, string>;
  removed: Set<string>;
  /** The new files that git does not ignore. */
  untracked: string[];
  /** The files on which a merge, a rebase or a cherry-pick has stopped. */
  conflicts: string[];
}

export async function readStatus(git: Git): Promise<Status> {
  const [diff, listing] = await Promise.all([
    git.run(['diff-index', '--cached', '--no-renames', ...DIFF_FLAGS, 'HEAD', '--']).then(fieldsOf),
    git.run(['ls-files', '-z', '-t', '--deleted', '--others', '--exclude-standard']).then(fieldsOf),
  ]);
  const tagged = (tag: string): string[] => listing.flatMap((entry) => (entry[0] === tag ? entry.slice(2) : []));
  const status: Status = {
    staged: new Map(),
    removed: new Set(tagged('R')),
    untracked: tagged('?').filter((path) => !/\/$|(?:^|\/)node_modules\//.test(path)),
    conflicts: [],
  };
  for (let at = 0; at < diff.length; at += 2) {
    const [blob = '', letter] = (diff[at] as string).split(' ').slice(3);
    const path = diff[at + 1] as string;
    if (letter === 'D') status.removed.add(path);
    else if (letter === 'U') status.conflicts.push(path);
    // `git add --intent-to-add` stages an empty file.
    else if (isEmptyBlob(blob)) status.untracked.push(path);
    else status.staged.set(path, blob);
  }
  return status;
}

/** Whether a hash is that of an empty file, in SHA-1 or in SHA-256. */
export function isEmptyBlob(blob: string): boolean {
  return /^(?:e69de29bb2d1d643|473a0f4c3be8a936)/.test(blob);
}

export class WorkingFolder {
  readonly #root: string;
  readonly #log: Log;
  readonly #edited = new Map<string, boolean>();

  constructor(root: string, log: Log) {
    this.#root = root;
    this.#log = log;
  }

  /** Enters in the log what was added and removed, and those edits that may be part of a move. */
  enter({ staged, removed, untracked, conflicts }: Status): void {
    const log = this.#log;
    const blobs = new Map<string, string | undefined>(staged);
    for (const path of [...untracked, ...conflicts]) blobs.set(path, ON_DISK + path);
    // After `git rm --cached`, the file is still there.
    for (const path of removed) blobs.set(path, log.exists(path) ? ON_DISK + path : undefined);
    const added = [...blobs.keys()].filter((path) => blobs.get(path) && !log.hasFile(path, log.working));
    for (const path of this.#neighboursOf(added))
      if (!blobs.has(path) && this.isEdited(path)) blobs.set(path, ON_DISK + path);

    const mayHaveMoved = blobs.size > added.length;
    let bytesLeft = mayHaveMoved ? MOST_BYTES : 0;
    for (const [path, blob] of blobs) {
      const bytes = blob?.startsWith(ON_DISK) && bytesLeft > 0 ? this.read(path) : undefined;
      bytesLeft -= bytes?.length ?? 0;
      log.addUncommitted(path, bytes ? this.#hashOf(bytes) : blob);
    }
  }

  /** Whether a file differs from the last commit in more than its line ends. One that is not on the disk does not. */
  isEdited(file: string): boolean {
    return remembered(this.#edited, file, () => this.#differs(file));
  }

  #differs(file: string): boolean {
    const [bytes, committed] = [this.read(file), this.#log.blobAt(file, this.#log.working.parents[0])];
    if (!bytes || this.#hashOf(bytes) === committed) return false;
    return this.#hashOf(Buffer.from(bytes.toString('latin1').replaceAll('\r\n', '\n'), 'latin1')) !== committed;
  }

  /** The content of a file, or as git has it, the target of a link. */
  read(file: string): Buffer | undefined {
    const path = join(this.#root, file);
    try {
      const stats = lstatSync(path);
      if (stats.isSymbolicLink()) return readlinkSync(path, 'buffer');
      return stats.isFile() && stats.size <= LARGEST_FILE ? readFileSync(path) : undefined;
    } catch {
      return undefined; // It can still be found by its name.
    }
  }

  /**
   * The committed files that new ones may have come from, as `docs/index.md` from `README.md`: those of the same type,
   * in the same folder or above it. To read all files would take too long.
   */
  #neighboursOf(added: string[]): string[] {
    if (added.length === 0) return [];
    const keyOf = (folder: string, file: string): string => `${folder}/${posix.extname(file)}`;
    const wanted = new Set(added.flatMap((file) => andAbove(folderOf(file)).map((folder) => keyOf(folder, file))));
    const log = this.#log;
    return [...log.files()].filter((file) => wanted.has(keyOf(folderOf(file), file)) && log.hasFile(file, log.working));
  }

  #hashOf(bytes: Buffer): string {
    const algorithm = this.#log.commits[1]?.name?.length === 64 ? 'sha256' : 'sha1';
    return createHash(algorithm).update(`blob ${bytes.length}\0`).update(bytes).digest('hex');
  }
}
