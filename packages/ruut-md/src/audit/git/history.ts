// What the audit asks about a project's past. Paths start at the project root, use `/`, and never end in one.
// A commit is a full hash, and `undefined` in its place is the working folder. Texts have LF line ends.
import { join } from 'node:path';
import { displayPath } from '@ruut/core/internal/errors';
import type { Inquiry } from '../side-by-side.ts';

/** How many versions of one file `editsOf` gives. */
export const MOST_VERSIONS = 1000;

/** Work that pauses for git. Call it with `yield*`, and run the outermost with `Repository.run`. */
export type Asking<T> = Inquiry<Question, T>;

/** Where a file or a folder is, after it has left its path. */
export interface Whereabouts {
  /** Its path now. Absent if it was deleted. */
  to: string | undefined;
  /** The short name of the commit that last moved or deleted it. Absent while that change is not committed. */
  commit: string | undefined;
  /** It seems to be deleted, but may have been renamed: git could not compare the files, or several were alike. */
  isUnsure?: boolean;
}

/** A file as it was at one time. */
export interface Version {
  path: string;
  /** Names the content, for `textsOf`. */
  blob: string;
}

/** What one commit did to a file. */
export interface FileEdit {
  commit: string | undefined;
  /** Absent if the file is new. */
  before?: Version | undefined;
  after: Version;
}

/** When some text came into a page, and the path that the page had then. */
export interface Written {
  commit: string | undefined;
  page: string;
}

/** The addresses of a repository's remotes, and their default branches. */
export interface Addresses {
  remotes: string[];
  defaultBranches: string[];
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
  /** Whether a commit had a file or a folder. */
  had(path: string, commit: string | undefined): boolean;
  /** The other folders that a page may have moved from. It costs no call of git, and so may name too many. */
  formerFolders(page: string): string[];
  /** Whether the file with this name may have moved on while another was renamed to it, as chapters are renumbered. */
  mayBeTakenOver(path: string): boolean;
  /**
   * The commit that began the unbroken run of a page's versions for which `isIn` holds, through moves and merges. It is
   * the working folder if the last committed version fails.
   */
  whenWritten(page: string, isIn: (text: string) => boolean): Asking<Written>;
  /**
   * Where the file or folder is that had this path in the commit `since`, even if the name is in use again. Without
   * `since`, it is the last one that left the path. The result is `undefined` if it is still there, or never was.
   */
  whereIs(path: string, since?: string): Asking<Whereabouts | undefined>;
  /** The edits of a file through its moves, the latest first. Each `before` is the next `after`. */
  editsOf(file: string): Asking<{ edits: FileEdit[]; isCut: boolean }>;
  /** Has the summary say that an answer lay beyond the `MOST_VERSIONS` of this file. */
  noteCut(file: string): void;
  /** The files that one commit added or changed. */
  editsIn(commit: string | undefined, isWanted: (path: string) => boolean): Asking<FileEdit[]>;
  /** A text is `undefined` where a partial clone lacks it, which the summary then says. */
  textsOf(versions: Version[]): Asking<(string | undefined)[]>;
  textAt(path: string, commit: string | undefined): Asking<string | undefined>;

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
export function describeWhereabouts({ to, commit, isUnsure }: Whereabouts, projectRoot: string): string {
  if (to !== undefined) return `it is now ${displayPath(join(projectRoot, to))} (${commit ?? 'not committed yet'})`;
  const what = isUnsure ? 'deleted or renamed' : 'deleted';
  const when = commit ? `in ${commit}` : 'since the last commit';
  return `it was ${what} ${when}${isUnsure ? ', and git cannot tell what became of it' : ''}`;
}

export type Fate = Whereabouts;
export const describeFate: typeof describeWhereabouts = describeWhereabouts;
