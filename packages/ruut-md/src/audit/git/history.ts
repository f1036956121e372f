// What the audit asks about a project's past. Paths start at the project root, use `/`, and never end in one.
// A commit is a full hash, and `undefined` in its place is the working folder. Texts have LF line ends.
import { remembered } from '../maps.ts';
import { folderOf } from '../project/paths.ts';
import { type Asking, sideBySide } from '../side-by-side.ts';
import type { Change, Commit } from './commits.ts';
import { Contents } from './contents.ts';
import { formerFoldersOfPages } from './former-folders.ts';
import type { Log, Step } from './log.ts';
import { Moves } from './moves.ts';
import { lastHoldersOfRemoved } from './removed.ts';
import type { Similar } from './similar.ts';
import { type FileEdit, type Version, Versions, type Written } from './versions.ts';
import { Follower, type Whereabouts } from './whereabouts.ts';
import { ON_DISK, type WorkingFolder } from './working-folder.ts';

export type { Asking, FileEdit, Version, Whereabouts, Written };

/** How many versions of one file `editsOf` gives. */
export const MOST_VERSIONS = 1000;

/** How a history asks git for more than the log. */
export interface Source {
  reach(): 'all' | 'part' | 'none';
  readBlobs(names: string[]): Promise<(Buffer | undefined)[]>;
  readSimilar(steps: Step[], withRewrites: boolean): Promise<Similar[]>;
}

export class History {
  /** The files with more versions than were read, where that mattered. */
  readonly cutFiles: Set<string> = new Set();
  /** Set once an old version was needed and not there, as in a partial clone. */
  lacksVersions = false;
  readonly #source: Source;
  readonly #log: Log;
  readonly #folder: WorkingFolder;
  readonly #contents: Contents;
  readonly #moves: Moves;
  readonly #versions: Versions;
  readonly #follower: Follower;
  readonly #takenOver = new Map<string, Change[]>();
  #removed: Map<string, Commit> | undefined;
  #formerFolders: Map<string, Set<string>> | undefined;

  constructor(log: Log, folder: WorkingFolder, source: Source) {
    this.#source = source;
    this.#log = log;
    this.#folder = folder;
    this.#contents = new Contents(folder, source.readBlobs);
    this.#moves = new Moves(log, this.#contents, source.readSimilar);
    this.#versions = new Versions(log, this.#moves, (versions) => this.textsOf(versions));
    this.#follower = new Follower(log, this.#moves, this.#contents);
  }

  /** How much of the past can be read: `part` in a shallow clone, and `none` where there is no commit. */
  reach(): 'all' | 'part' | 'none' {
    return this.#source.reach();
  }

  /** Every file of every commit, and of the working folder. */
  files(): string[] {
    return [...this.#log.files()];
  }

  /** Whether this file, or one in or below this folder, was ever deleted or renamed away. It may be back. */
  wasRemoved(path: string): boolean {
    return this.#lastHolders().has(path);
  }

  /** Whether a commit had a file or a folder. */
  had(path: string, commit: string | undefined): boolean {
    if (commit === undefined) return this.#log.exists(path);
    const known = this.#log.commitNamed(commit);
    return this.#log.hasFile(path, known) || this.#log.hasFolder(path, known);
  }

  /** Whether the first parent of a commit had a file or a folder. */
  hadBefore(path: string, commit: string | undefined): boolean {
    const { parents } = this.#log.commitNamed(commit) ?? this.#log.working;
    return parents.slice(0, 1).some(({ name }) => this.had(path, name));
  }

  /** Whether a file or a folder has been at its path since before the commit that last brought a file to its own. */
  cameBefore(path: string, file: string): boolean {
    const { age, parents } = this.#versions.arrivalOf(file);
    if (this.#log.hasFile(path, this.#log.working)) return this.#versions.arrivalOf(path).age > age;
    return parents.some((parent) => this.#log.hasFolder(path, parent));
  }

  /** Whether one commit stands after another in the log, where none stands before its parents. */
  isLater(commit: string | undefined, other: string | undefined): boolean {
    const ageOf = (name: string | undefined): number => (this.#log.commitNamed(name) ?? this.#log.working).age;
    return ageOf(commit) < ageOf(other);
  }

  /** The other folders that a page may have moved from. It costs no call of git, and so may name too many. */
  formerFolders(page: string): string[] {
    this.#formerFolders ??= formerFoldersOfPages(this.#log);
    return [...(this.#formerFolders.get(page) ?? [])].filter((folder) => folder !== folderOf(page));
  }

  /**
   * Whether a name that is in use may have passed to another file of its folder, as when chapters are renumbered or two
   * files swap. Otherwise, as from `next/` to `current/` to `v1/`, a link means the place and not the file.
   *
   * @param page leaves out the commits from before this page came to its path, and those that edited it.
   */
  mayBeTakenOver(path: string, page?: string): boolean {
    const isBehindItsBack = (commit: Commit, file: string): boolean =>
      commit.age < this.#versions.arrivalOf(file).age && this.#log.lastChange(file, commit)?.commit !== commit;
    const changes = remembered(this.#takenOver, path, () => this.#moves.takeOversOf(path));
    return changes.some(({ commit }) => page === undefined || isBehindItsBack(commit, page));
  }

  /**
   * The commit that began the unbroken run of a page's versions for which `isIn` holds, through moves and merges. It is
   * the working folder if the last committed version fails.
   */
  whenWritten(page: string, isIn: (text: string) => boolean): Asking<Written> {
    return this.#versions.whenWritten(page, isIn);
  }

  /**
   * Where the file or folder is that had this path in the commit `since`, even if the name is in use again. Without
   * `since`, it is the last one that left the path. The result is `undefined` if it is still there, or never was.
   */
  *whereIs(path: string, since?: string): Asking<Whereabouts | undefined> {
    const commit = since ? this.#log.commitNamed(since) : this.#lastHolders().get(path);
    return commit && path !== '' ? yield* this.#follower.follow(path, commit) : undefined;
  }

  /** The edits of a file through its moves, the latest first. Each `before` is the next `after`. */
  *editsOf(file: string): Asking<{ edits: FileEdit[]; isCut: boolean }> {
    const edits = yield* this.#versions.editsOf(file, this.#folder.isEdited(file), MOST_VERSIONS);
    return { edits: edits.slice(0, MOST_VERSIONS), isCut: edits.length > MOST_VERSIONS };
  }

  /** Has the summary say that an answer lay beyond the `MOST_VERSIONS` of this file. */
  noteCut(file: string): void {
    this.cutFiles.add(file);
  }

  /** The files that one commit added or changed. */
  editsIn(name: string | undefined, isWanted: (path: string) => boolean): Asking<FileEdit[]> {
    const log = this.#log;
    const commit = log.commitNamed(name) ?? log.working;
    const changed = name ? commit.changes.map(({ path }) => path) : [...log.files()];
    const paths = changed.filter(
      (path) => isWanted(path) && log.hasFile(path, commit) && (name || this.#folder.isEdited(path)),
    );
    return sideBySide(paths.map((path) => this.#versions.editOf(path, commit)));
  }

  /** A text is `undefined` where a partial clone lacks it, which the summary then says. */
  *textsOf(versions: Version[]): Asking<(string | undefined)[]> {
    const texts = yield* this.#contents.read(versions.map(({ blob }) => blob));
    this.lacksVersions ||= versions.some(({ blob }, index) => texts[index] === undefined && !blob.startsWith(ON_DISK));
    return texts;
  }

  *textAt(path: string, commit: string | undefined): Asking<string | undefined> {
    const blob = commit ? this.#log.blobAt(path, this.#log.commitNamed(commit)) : ON_DISK + path;
    return blob && (yield* this.textsOf([{ path, blob }]))[0];
  }

  #lastHolders(): Map<string, Commit> {
    this.#removed ??= lastHoldersOfRemoved(this.#log);
    return this.#removed;
  }
}
