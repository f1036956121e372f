// "When was it written?" Goes back through the versions of a file, across its moves and into merged branches.
import { remembered } from '../maps.ts';
import type { Asking } from '../side-by-side.ts';
import type { Commit } from './commits.ts';
import type { Log } from './log.ts';
import type { Moves } from './moves.ts';
import { ON_DISK } from './working-folder.ts';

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

/** A file in a commit. */
interface Place extends Version {
  commit: Commit;
}

type ReadTexts = (versions: Version[]) => Asking<(string | undefined)[]>;

export class Versions {
  readonly #log: Log;
  readonly #moves: Moves;
  readonly #textsOf: ReadTexts;
  readonly #runs = new Map<string, Place[]>();

  constructor(log: Log, moves: Moves, textsOf: ReadTexts) {
    this.#log = log;
    this.#moves = moves;
    this.#textsOf = textsOf;
  }

  *whenWritten(page: string, isIn: (text: string) => boolean): Asking<Written> {
    let oldest = this.#onDisk(page);
    for (;;) {
      const sources = yield* this.#sourcesOf(oldest);
      const texts = yield* this.#textsOf(sources);
      // Where a partial clone lacks a text, the best guess is the commit that made that version.
      const at = texts.findIndex((text) => text === undefined || isIn(text));
      const run = at < 0 ? [] : this.#runFrom(sources[at] as Place);
      if (run.length > 0) oldest = run[texts[at] === undefined ? 0 : yield* this.#lastThatHolds(run, isIn)] as Place;
      if (run.length === 0 || texts[at] === undefined) return { commit: oldest.commit.name, page: oldest.path };
    }
  }

  /** @param most is how many edits are wanted. One more is given if there is one. */
  *editsOf(file: string, isEdited: boolean, most: number): Asking<FileEdit[]> {
    let chain = [this.#onDisk(file)];
    while (chain.length <= most + 1) {
      const [source] = yield* this.#sourcesOf(chain.at(-1) as Place);
      if (!source) break;
      chain = chain.concat(this.#runFrom(source));
    }
    const versions = chain.map(({ path, blob }) => ({ path, blob }));
    const edits = chain.map(({ commit }, index) => ({
      commit: commit.name,
      before: versions[index + 1],
      after: versions[index] as Version,
    }));
    return isEdited || chain[1]?.path !== file ? edits : edits.slice(1);
  }

  /** A file that moved has its old path in `before`, but one that was split off another is new. */
  *editOf(path: string, commit: Commit): Asking<FileEdit> {
    const after = commit.name
      ? { path, blob: this.#log.blobAt(path, commit) as string }
      : { path, blob: ON_DISK + path };
    const sources = yield* this.#sourcesOf({ ...after, commit });
    const source = sources.find((place) => place.path === path || !this.#log.hasFile(place.path, commit));
    return { commit: commit.name, before: source && { path: source.path, blob: source.blob }, after };
  }

  /** The commit that last brought a file to its path, or that may have, without a call of git. */
  arrivalOf(file: string): Commit {
    return this.#runFrom(this.#onDisk(file)).at(-1)?.commit ?? this.#log.working;
  }

  #onDisk(path: string): Place {
    return { path, blob: ON_DISK + path, commit: this.#log.working };
  }

  /** What a file was in each parent of its commit. */
  *#sourcesOf({ path, commit }: Place): Asking<Place[]> {
    const log = this.#log;
    const change = log.lastChange(path, commit);
    const mayBeReplaced = change?.commit === commit && this.#moves.mayBeReplaced(change);
    const sources: Place[] = [];
    for (const [index, parent] of commit.parents.entries()) {
      const mayHaveMoved = !log.hasFile(path, parent) || (index === 0 && mayBeReplaced);
      const from = (mayHaveMoved ? yield* this.#moves.sourceOf(path, { parent, commit }) : undefined) ?? path;
      const blob = log.blobAt(from, parent);
      if (blob) sources.push({ path: from, blob, commit: parent });
    }
    return sources;
  }

  /** A version and those before it, each with the commit that made it, as far back as the file surely had this path. */
  #runFrom({ path, commit }: Place): Place[] {
    const log = this.#log;
    return remembered(this.#runs, `${commit.age} ${path}`, () => {
      const run: Place[] = [];
      for (
        let change = log.lastEdit(path, commit);
        change?.after;
        change = log.lastEdit(path, change.commit.parents[0])
      ) {
        run.push({ path, blob: change.after, commit: change.commit });
        if (!change.before || this.#moves.mayBeReplaced(change)) break;
      }
      return run;
    });
  }

  /**
   * The index of the last version before one that fails. The first is known to hold. The latest few are all read, and
   * then ever fewer, until the gap in which the text came is closed.
   */
  *#lastThatHolds(run: Place[], isIn: (text: string) => boolean): Asking<number> {
    let [holds, fails] = [0, run.length];
    while (fails - holds > 1) {
      const indexes: number[] = [];
      for (let offset = 1; holds + offset < fails; offset += 1 + (offset >> 3)) indexes.push(holds + offset);
      const texts = yield* this.#textsOf(indexes.map((index) => run[index] as Place));
      const at = texts.findIndex((text) => text === undefined || !isIn(text));
      fails = indexes[at] ?? fails;
      holds = indexes[at < 0 ? indexes.length - 1 : at - 1] ?? holds;
    }
    return holds;
  }
}
