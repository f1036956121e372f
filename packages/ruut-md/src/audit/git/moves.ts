// Answers "where did this file go in that commit?" and "where did it come from?", and asks git only if hashes cannot.
import { groupBy, remembered } from '../maps.ts';
import { folderOf, split } from '../project/paths.ts';
import { type Asking, Batch } from '../side-by-side.ts';
import type { Change, Commit } from './commits.ts';
import type { Contents } from './contents.ts';
import type { Log, Step } from './log.ts';
import { pairAlike, type Similar } from './similar.ts';
import {
  hasCommonName,
  movedUnchanged,
  type StepInDetail,
  type Successors,
  successorsOf,
  withoutExtension,
} from './successors.ts';
import { isEmptyBlob } from './working-folder.ts';

/** A content that this many files have is no sign of a move. With a common name, such as `LICENSE`, two are many. */
const MANY_FILES = 3;
/** A move may take several commits, if they are this close. In seconds. */
export const WEEK: number = 7 * 24 * 3600;
/** Git LFS commits such a text in place of a large file, so it cannot be compared with what is on the disk. */
const LFS_POINTER = 'version https://git-lfs.';

/** Where a file or a folder went in one step. */
export interface Move {
  to: string | undefined;
  /** The commit that made the new file, if it is not that of the step. */
  arrival?: Commit;
  isUnsure: boolean;
}

interface Search {
  similar: Batch<Step, Similar>;
  known: Map<Step, Successors>;
}

interface CommitContents {
  byBefore: Map<string | undefined, Change>;
  afters: Set<string | undefined>;
}

export class Moves {
  readonly #log: Log;
  readonly #contents: Contents;
  /** Among the removed and added files. */
  readonly #plain: Search;
  /** Also among the rewritten ones. This finds stubs, but may send a file to one that only took some of its text. */
  readonly #wide: Search;
  readonly #steps = new Map<string, StepInDetail>();
  readonly #editedSeries = new Map<Step, Set<string>>();
  readonly #contentsByCommit = new Map<Commit, CommitContents>();
  readonly #series = new Map<Commit, Map<string, Change[]>>();
  #byContent: Map<string, Change[]> | undefined;

  constructor(log: Log, contents: Contents, readSimilar: (steps: Step[], withRewrites: boolean) => Promise<Similar[]>) {
    this.#log = log;
    this.#contents = contents;
    this.#plain = { similar: new Batch((steps) => readSimilar(steps, false)), known: new Map() };
    this.#wide = { similar: new Batch((steps) => readSimilar(steps, true)), known: new Map() };
  }

  /** Where a file of the step's parent went. */
  *successorOf(file: string, step: Step): Asking<Move> {
    const details = this.#detailsOf(step);
    if (details.unchanged.has(file)) return { to: details.unchanged.get(file), isUnsure: false };
    // An edited file with much the same name, as `ch2.md` for `ch1.md` or `a.mdx` for `a.md`, may be this one.
    const keyOf = (path: string): string => seriesOf(withoutExtension(path));
    const isEdit = ({ before, after }: Change): boolean => before !== undefined && after !== undefined;
    const edited = remembered(
      this.#editedSeries,
      details,
      () => new Set(details.changes.filter(isEdit).map(({ path }) => keyOf(path))),
    );
    const mayTakeOver = edited.has(keyOf(file)) || details.hasFreedName;
    const { pairs, unsure } = yield* this.#successors(details, mayTakeOver ? this.#wide : this.#plain);
    const copy = pairs.has(file) ? undefined : this.#copyOf(file, details);
    return copy
      ? { to: copy.path, arrival: copy.commit, isUnsure: false }
      : { to: pairs.get(file), isUnsure: unsure.has(file) };
  }

  /** The path in the step's parent of a file that moved. */
  *sourceOf(file: string, step: Step): Asking<string | undefined> {
    const details = this.#detailsOf(step);
    return (
      details.unchanged.sources.get(file) ?? (yield* this.#successors(details, this.#wide)).pairs.sources.get(file)
    );
  }

  /**
   * Whether an edit put another file at a path. It did if the old one went elsewhere and another came. In a series such
   * as `ch1.md`, `ch2.md`, either is enough, but `new.js` to `a.js` is a rewrite, and so is a stub.
   */
  *isTakenOver(change: Change): Asking<boolean> {
    if (!this.mayBeReplaced(change)) return false;
    const { path, commit, before, after } = change;
    const step = this.#log.stepsTo(commit)[0] as Step;
    const { to } = yield* this.successorOf(path, step);
    const from = yield* this.sourceOf(path, step);
    // One of the two may not have been paired, because other files share its content.
    const { byBefore, afters } = this.#contentsOf(commit);
    const isBoth = to ? from !== undefined || byBefore.has(after) : from !== undefined && afters.has(before);
    return isBoth || [to, from].some((other) => other && seriesOf(other) === seriesOf(path));
  }

  /** Whether an edit may really be another file that was renamed to this name. It costs no call of git. */
  mayBeReplaced({ commit, path, before, after }: Change): boolean {
    if (!before || !after || commit.changes.length === 1) return false;
    const { byBefore, afters } = this.#contentsOf(commit);
    return byBefore.has(after) || afters.has(before) || this.#othersOfSeries(path, commit).length > 0;
  }

  /** The changes in which a name may have been swapped, or passed on in a series of one folder. Git is not called. */
  takeOversOf(path: string): Change[] {
    // A merge only repeats what its branch did.
    const changes = this.#log.changesOf(path).filter(({ commit }) => commit.parents.length === 1 || !commit.name);
    const firstRemoval = changes.findLast(({ after }) => !after)?.commit.age ?? 0;
    const isBeside = (other: Change | undefined): boolean => !!other && folderOf(other.path) === folderOf(path);
    return changes.filter(({ commit, before, after }) => {
      if (!after || (!before && commit.age >= firstRemoval) || commit.changes.length === 1) return false;
      const source = this.#contentsOf(commit).byBefore.get(after);
      const isSwapped = before !== undefined && source?.after === before;
      return (isSwapped ? [source] : this.#othersOfSeries(path, commit)).some(isBeside);
    });
  }

  /** The new file with the name and content of a removed one. A move may take two commits, if a file was forgotten. */
  #copyOf(file: string, { parent, commit, isShared }: StepInDetail): Change | undefined {
    const blob = this.#log.blobAt(file, parent) as string;
    if (this.#log.hasFile(file, commit) || isShared(blob)) return undefined;
    const isNamesake = ({ path, before }: Change): boolean =>
      !before && path !== file && split(path)[1] === split(file)[1];
    const copies = this.#changesTo(blob).filter(
      (copy) => isNamesake(copy) && Math.abs(copy.commit.time - commit.time) <= WEEK,
    );
    const copy = copies.at(-1);
    if (!copy || copies.some(({ path }) => path !== copy.path)) return undefined;
    // A copy is younger than its original. Two files that were added together are just twins.
    return copy.commit.age < (this.#log.changesOf(file).at(-1)?.commit.age ?? 0) ? copy : undefined;
  }

  /** The changes that gave a file this content. */
  #changesTo(blob: string): Change[] {
    this.#byContent ??= groupBy(
      this.#log.commits.flatMap(({ changes }) => changes),
      ({ after }) => after,
    );
    return this.#byContent.get(blob) ?? [];
  }

  /** Whether a content is empty, or that of many files in a commit. */
  #isShared(blob: string, commit: Commit): boolean {
    if (isEmptyBlob(blob)) return true;
    const files = [...new Set(this.#changesTo(blob).map(({ path }) => path))];
    const holders = files.filter((file) => this.#log.blobAt(file, commit) === blob);
    return holders.length >= (holders.some(hasCommonName) ? 2 : MANY_FILES);
  }

  #contentsOf(commit: Commit): CommitContents {
    return remembered(this.#contentsByCommit, commit, () => ({
      byBefore: new Map(commit.changes.map((change) => [change.before, change])),
      afters: new Set(commit.changes.map(({ after }) => after)),
    }));
  }

  /** The files that a commit added or removed, and whose paths differ from this one only in numbers. */
  #othersOfSeries(path: string, commit: Commit): Change[] {
    if (!/\d/.test(path)) return [];
    const bySeries = remembered(this.#series, commit, () =>
      groupBy(commit.changes, (change) => (change.before && change.after ? undefined : seriesOf(change.path))),
    );
    return (bySeries.get(seriesOf(path)) ?? []).filter((other) => other.path !== path);
  }

  #detailsOf({ parent, commit }: Step): StepInDetail {
    return remembered(this.#steps, `${parent.age} ${commit.age}`, () => {
      const changes = this.#log.changesIn({ parent, commit });
      const shared = new Map<string, boolean>();
      const isShared = (blob: string): boolean => remembered(shared, blob, () => this.#isShared(blob, parent));
      const unchanged = movedUnchanged(changes, isShared);
      const hasFreedName = changes.some(({ path, after }) => after && unchanged.has(path));
      return { parent, commit, changes, isShared, unchanged, hasFreedName };
    });
  }

  *#successors(step: StepInDetail, search: Search): Asking<Successors> {
    const known = search.known.get(step);
    if (known) return known;
    const changes = step.changes.filter(({ before, after }) => search === this.#wide || !before || !after);
    const olds = changes.filter(({ path, before }) => before && !step.unchanged.has(path));
    const news = changes.filter(({ path, after }) => after && !step.unchanged.sources.has(path));
    let similar: Similar = new Map();
    if (olds.length > 0 && news.some(({ path, before }) => !before || step.unchanged.has(path))) {
      [similar] = step.commit.name ? yield* search.similar.ask([step]) : [yield* this.#compareOnDisk(olds, news)];
    }
    return remembered(search.known, step, () => successorsOf(step, similar, this.#log));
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

/** The same for paths that differ only in numbers, as `ch1.md` and `ch2.md` do. */
function seriesOf(path: string): string {
  return path.replace(/\d+/g, '0');
}
