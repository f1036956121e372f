// Answers "where did this file go in that commit?" and "where did it come from?", and asks git only if hashes cannot.
import { type Asking, Batch } from '../side-by-side.ts';
import type { Change, Commit } from './commits.ts';
import type { Contents } from './contents.ts';
import { groupBy, type Log, remembered } from './log.ts';
import { pairAlike, type Similar, type Step } from './similar.ts';
import { hasCommonName, movedUnchanged, type Successors, successorsOf } from './successors.ts';
import { isEmptyBlob } from './working-folder.ts';

/** A content that this many files have is no sign of a move. With a common name, such as `LICENSE`, two are many. */
const MANY_FILES = 3;
/** Git LFS commits such a text in place of a large file, so it cannot be compared with what is on the disk. */
const LFS_POINTER = 'version https://git-lfs.';

export class Moves {
  readonly #log: Log;
  readonly #contents: Contents;
  readonly #similar: Batch<Step, Similar>;
  readonly #steps = new Map<string, Step>();
  readonly #known = new Map<Step, Successors>();
  readonly #replaced = new Map<Commit, Set<string>>();
  #byContent: Map<string, Change[]> | undefined;

  constructor(log: Log, contents: Contents, readSimilar: (steps: Step[]) => Promise<Similar[]>) {
    this.#log = log;
    this.#contents = contents;
    this.#similar = new Batch(readSimilar);
  }

  /** The path in `commit` of a file that `parent` had, if it moved. */
  *successorOf(file: string, parent: Commit, commit: Commit): Asking<{ to: string | undefined; isUnsure: boolean }> {
    const step = this.#step(parent, commit);
    if (step.unchanged.has(file)) return { to: step.unchanged.get(file), isUnsure: false };
    const { pairs, unsure } = yield* this.#successors(step);
    return { to: pairs.get(file), isUnsure: unsure.has(file) };
  }

  /** The path in `parent` of a file that `commit` has, if it moved. */
  *sourceOf(file: string, parent: Commit, commit: Commit): Asking<string | undefined> {
    const step = this.#step(parent, commit);
    return keyFor(step.unchanged, file) ?? keyFor((yield* this.#successors(step)).pairs, file);
  }

  /** Whether an edit may really be another file that was renamed to this name. It costs no call of git. */
  mayBeReplaced({ commit, path }: Change): boolean {
    return (
      commit.changes.length > 1 && remembered(this.#replaced, commit, () => possiblyReplaced(commit.changes)).has(path)
    );
  }

  /** The changes that gave a file this content. */
  changesTo(blob: string): Change[] {
    this.#byContent ??= groupBy(
      this.#log.commits.flatMap(({ changes }) => changes),
      ({ after }) => after,
    );
    return this.#byContent.get(blob) ?? [];
  }

  /** Whether a content is empty, or that of many files in a commit. */
  isShared(blob: string, commit: Commit | undefined): boolean {
    const files = [...new Set(this.changesTo(blob).map(({ path }) => path))];
    const holders = files.filter((file) => this.#log.blobAt(file, commit) === blob);
    return isEmptyBlob(blob) || holders.length >= (holders.some(hasCommonName) ? 2 : MANY_FILES);
  }

  #step(parent: Commit, commit: Commit): Step {
    return remembered(this.#steps, `${parent.age} ${commit.age}`, () => {
      const changes = this.#log.changesSince(parent, commit);
      const shared = new Map<string, boolean>();
      const isShared = (blob: string): boolean => remembered(shared, blob, () => this.isShared(blob, parent));
      return { parent, commit, changes, isShared, unchanged: movedUnchanged(changes, isShared) };
    });
  }

  *#successors(step: Step): Asking<Successors> {
    const known = this.#known.get(step);
    if (known) return known;
    const taken = new Set(step.unchanged.values());
    const olds = step.changes.filter(({ path, before }) => before && !step.unchanged.has(path));
    const news = step.changes.filter(({ path, after }) => after && !taken.has(path));
    let similar: Similar = new Map();
    if (olds.length > 0 && news.some(({ path, before }) => !before || step.unchanged.has(path))) {
      [similar] = step.commit.name ? yield* this.#similar.ask([step]) : [yield* this.#compareOnDisk(olds, news)];
    }
    return remembered(this.#known, step, () => successorsOf(step, similar, this.#log));
  }

  *#compareOnDisk(olds: Change[], news: Change[]): Asking<Similar> {
    const texts = yield* this.#contents.read(olds.map(({ before = '' }) => before));
    const known = texts.map((text) => (text?.startsWith(LFS_POINTER) ? undefined : text));
    const before = new Map(olds.map(({ path }, index) => [path, known[index] ?? '']));
    const pairs = pairAlike(
      before,
      news.map(({ path }) => path),
      (path) => this.#contents.onDisk(path),
    );
    return olds.some(({ path, after }, index) => !after && known[index] === undefined && !pairs?.has(path))
      ? undefined
      : pairs;
  }
}

/** The edited files that got the content of another or gave it theirs, or that are of one series with a removed or an added file. */
function possiblyReplaced(changes: Change[]): Set<string> {
  const oldBlobs = new Set(changes.map(({ before }) => before));
  const newBlobs = new Set(changes.map(({ after }) => after));
  const series = new Set(changes.filter(({ before, after }) => !before || !after).map(({ path }) => seriesOf(path)));
  const isReplaced = ({ path, before, after }: Change): boolean =>
    !!before &&
    !!after &&
    (oldBlobs.has(after) || newBlobs.has(before) || (series.size > 0 && series.has(seriesOf(path))));
  return new Set(changes.filter(isReplaced).map(({ path }) => path));
}

/** The same for paths that differ only in numbers, as `ch1.md` and `ch2.md` do. */
export function seriesOf(path: string): string {
  return path.replace(/\d+/g, '0');
}

function keyFor(pairs: Map<string, string>, value: string): string | undefined {
  for (const [key, own] of pairs) if (own === value) return key;
  return undefined;
}
