// What the audit asks about a project's past. Paths start at the project root, use `/`, and never end in one.
import { join } from 'node:path';
import { displayPath } from '@ruut/core/internal/errors';

/** What became of a file or a folder that is gone. */
export interface Fate {
  /** Where it is now. Absent if it was deleted. */
  to: string | undefined;
  /** The short name of the commit that last moved or deleted it. Absent while that change is not committed. */
  commit: string | undefined;
  /** It seems to be deleted, but may have been renamed: git could not compare the files, or several were alike. */
  isUnsure?: boolean;
}

/** The project as it was in one commit. */
export interface Snapshot {
  /** Only ask about a file that the project has or once had. */
  has(file: string): boolean;
}

/**
 * A question that the audit is about to ask. A string asks for the fate of that path. An object asks for the former
 * paths of a page and, with `lines`, for the commit that last changed those lines.
 */
export type Question = string | { page: string; lines?: string };

export interface History {
  /** How much of the past can be read: `part` in a shallow clone, and `none` where there is no commit. */
  reach(): 'all' | 'part' | 'none';
  /** Every file that was ever deleted or renamed away. Some of them may be back. */
  removedFiles(): Iterable<string>;
  /** Whether `removedFiles` has this path, or a file below it. */
  wasRemoved(path: string): boolean;
  /** Fetches the answers to many questions at once, which is much quicker than fetching them one by one. */
  prepare(questions: readonly Question[]): void;
  /** For each path that is gone, its fate, unless the project never had it. */
  fatesOf(paths: readonly string[]): (Fate | undefined)[];
  /** For each file, the paths that it had before, the latest first. */
  formerPathsOf(files: readonly string[]): string[][];
  /** The project at the commit that last changed these whole lines of a page, or at the latest one if they are new. */
  whenLastChanged(page: string, lines: string): Snapshot | undefined;
}

/** The end of a finding, such as `it is now kiln/slip.py (3f2a9c1)`. */
export function describeFate({ to, commit, isUnsure }: Fate, projectRoot: string): string {
  if (to !== undefined) return `it is now ${displayPath(join(projectRoot, to))} (${commit ?? 'not committed yet'})`;
  const what = isUnsure ? 'deleted or renamed' : 'deleted';
  const when = commit ? `in ${commit}` : 'since the last commit';
  return `it was ${what} ${when}${isUnsure ? ', and git cannot tell what became of it' : ''}`;
}
