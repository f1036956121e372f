// "Where is that now?" A file is known by its path and by the commit in which it arrived there. So a name that is used
// again names another file, and a rename counts on whichever branch it was made.
import { andAbove, folderOf, split } from '../project/paths.ts';
import { type Asking, sideBySide } from '../side-by-side.ts';
import type { Change, Commit } from './commits.ts';
import type { Contents } from './contents.ts';
import type { Log } from './log.ts';
import { type Moves, seriesOf } from './moves.ts';
import { areAlike } from './similar.ts';
import { hasCommonName, majorityOf } from './successors.ts';
import { ON_DISK } from './working-folder.ts';

/** A move may take several commits, if they are this close. */
const WEEK = 7 * 24 * 3600;
const MOST_COMMITS_OF_A_MOVE = 20;

/** Where a file or a folder is, after it has left its path. */
export interface Whereabouts {
  /** Its path now. Absent if it was deleted. */
  to: string | undefined;
  /** The short name of the commit that last moved or deleted it. Absent while that change is not committed. */
  commit: string | undefined;
  /** It seems to be deleted, but may have been renamed: git could not compare the files, or several were alike. */
  isUnsure?: boolean;
}

type Step = [parent: Commit, commit: Commit];

export class Follower {
  readonly #log: Log;
  readonly #moves: Moves;
  readonly #contents: Contents;
  readonly #arrivals = new Map<Change, Commit | undefined>();
  readonly #merges: Step[];

  constructor(log: Log, moves: Moves, contents: Contents) {
    this.#log = log;
    this.#moves = moves;
    this.#contents = contents;
    const merges = log.commits.filter(({ parents }) => parents.length > 1).reverse();
    this.#merges = merges.flatMap((commit) => commit.parents.map((parent): Step => [parent, commit]));
  }

  /** It is `undefined` for what is still at its path, or was not there in that commit. */
  *follow(path: string, since: Commit): Asking<Whereabouts | undefined> {
    if (!this.#log.hasFile(path, since) && !this.#log.hasFolder(path, since)) return undefined;
    const now = yield* this.#follow(path, since, []);
    return now?.to === path ? undefined : now;
  }

  /** @param trail has the paths and commits on the way here, so that no way is gone twice. */
  *#follow(path: string, since: Commit, trail: string[]): Asking<Whereabouts | undefined> {
    const here = `${since.age} ${path}`;
    if (trail.includes(here)) return gone(since, true);
    return this.#log.hasFile(path, since)
      ? yield* this.#followFile(path, since, [...trail, here])
      : yield* this.#followFolder(path, since, [...trail, here]);
  }

  /** Goes on from where a commit put something. */
  *#followFrom(to: string, commit: Commit, trail: string[], since = commit): Asking<Whereabouts> {
    const later = yield* this.#follow(to, since, trail);
    return later ?? (this.#log.exists(to) ? { ...gone(commit), to } : gone(commit, true));
  }

  *#followFile(file: string, since: Commit, trail: string[]): Asking<Whereabouts | undefined> {
    const log = this.#log;
    const arrival = yield* this.#arrivalOf(file, since);
    if (yield* this.#holds(log.working, file, arrival)) return undefined;

    // A merge mostly repeats what its branch did, and less clearly. It is looked at if no other commit moved the file.
    const steps: Step[] = [];
    for (const change of log.changesOf(file)) {
      const [parent, other] = change.commit.parents;
      const mayLeave = !change.after || this.#moves.mayBeReplaced(change);
      if (parent && !other && mayLeave && (yield* this.#loses([parent, change.commit], file, arrival)))
        steps.push([parent, change.commit]);
    }
    for (const step of this.#merges) {
      if (steps.length > 0) break;
      if (yield* this.#loses(step, file, arrival)) steps.push(step);
    }

    // Two branches may each have moved it.
    const ends = yield* sideBySide(steps.map((step) => this.#afterLeaving(file, step, trail)));
    const living = ends.filter(({ to }) => to !== undefined);
    if (new Set(living.map(({ to }) => to)).size > 1)
      return { ...living[0], to: undefined, isUnsure: true } as Whereabouts;
    return living[0] ?? ends.find(({ isUnsure }) => isUnsure) ?? ends[0];
  }

  *#afterLeaving(file: string, [parent, commit]: Step, trail: string[]): Asking<Whereabouts> {
    const { to, isUnsure } = yield* this.#moves.successorOf(file, parent, commit);
    if (to !== undefined) return yield* this.#followFrom(to, commit, trail);
    // Two branches added the same path, and the merge made one file of them.
    if (this.#log.hasFile(file, commit))
      return commit.parents.length > 1 ? yield* this.#followFrom(file, commit, trail) : gone(commit);
    const blob = this.#log.blobAt(file, parent) as string;
    const copy = this.#copyOf(file, [parent, commit]);
    if (copy) return yield* this.#followFrom(copy.path, commit, trail, copy.commit);

    const comeback = this.#log.changesOf(file).findLast((change) => !change.before && change.commit.age < commit.age);
    if (!comeback?.after) return gone(commit, isUnsure);
    const [from] = comeback.commit.parents;
    if (from && comeback.after !== blob && (yield* this.#moves.sourceOf(file, from, comeback.commit)))
      return gone(commit, isUnsure);
    const later = yield* this.#followFrom(file, comeback.commit, trail);
    if (later.to === undefined || comeback.after === blob) return later;
    const [before, after] = yield* this.#contents.read([blob, comeback.commit.name ? comeback.after : ON_DISK + file]);
    return before && after && areAlike(before, after) ? later : gone(commit, true);
  }

  /** The new file with the name and content of a removed one. A move may take two commits, if a file was forgotten. */
  #copyOf(file: string, [parent, commit]: Step): Change | undefined {
    const blob = this.#log.blobAt(file, parent) as string;
    if (this.#moves.isShared(blob, parent)) return undefined;
    const copies = this.#moves
      .changesTo(blob)
      .filter(
        (copy) =>
          !copy.before &&
          copy.path !== file &&
          split(copy.path)[1] === split(file)[1] &&
          Math.abs(copy.commit.time - commit.time) <= WEEK,
      );
    const copy = copies.at(-1);
    if (!copy || copies.some(({ path }) => path !== copy.path)) return undefined;
    // A copy is younger than its original. Two files that were added together are just twins.
    const added = this.#log.changesOf(file).findLast(({ before }) => !before);
    return copy.commit.age < (added?.commit.age ?? Infinity) ? copy : undefined;
  }

  /** The commit that brought a file to the path that it has in `commit`. */
  *#arrivalOf(file: string, commit: Commit): Asking<Commit | undefined> {
    const log = this.#log;
    const passed: Change[] = [];
    let change = log.lastChange(file, commit);
    while (change && !this.#arrivals.has(change)) {
      passed.push(change);
      const {
        before,
        after,
        commit: { parents },
      } = change;
      const branch = parents
        .slice(1)
        .find((parent) => (before ? log.blobAt(file, parent) === after : log.hasFile(file, parent)));
      if (!branch && (!before || (yield* this.#isTakenOver(change)))) this.#arrivals.set(change, change.commit);
      else change = log.lastChange(file, branch ?? parents[0]);
    }
    const arrival = change && this.#arrivals.get(change);
    for (const edit of passed) this.#arrivals.set(edit, arrival);
    return arrival;
  }

  /**
   * Whether an edit really put another file at a path. It did if the old one went elsewhere and another came. In a series
   * such as `ch1.md`, `ch2.md`, either is enough, but `new.js` to `a.js` is a rewrite, and so is a stub.
   */
  *#isTakenOver(change: Change): Asking<boolean> {
    const { path, commit } = change;
    const [parent] = commit.parents;
    if (!parent || !this.#moves.mayBeReplaced(change)) return false;
    const { to } = yield* this.#moves.successorOf(path, parent, commit);
    const twin = commit.changes.find((other) => other.before === change.after);
    const others = [to, (yield* this.#moves.sourceOf(path, parent, commit)) ?? twin?.path];
    return others.every(Boolean) || others.some((other) => other && seriesOf(other) === seriesOf(path));
  }

  *#holds(commit: Commit, file: string, arrival: Commit | undefined): Asking<boolean> {
    return this.#log.hasFile(file, commit) && (yield* this.#arrivalOf(file, commit)) === arrival;
  }

  *#loses([parent, commit]: Step, file: string, arrival: Commit | undefined): Asking<boolean> {
    if (arrival && parent.age > arrival.age) return false;
    return (yield* this.#holds(parent, file, arrival)) && !(yield* this.#holds(commit, file, arrival));
  }

  /** A folder has moved once it has no file left. It went where most of its last files went. */
  *#followFolder(folder: string, since: Commit, trail: string[]): Asking<Whereabouts | undefined> {
    const log = this.#log;
    const removals = log.filesIn(folder).flatMap((file) => log.changesOf(file).filter(({ after }) => !after));
    const commits = [...new Set(removals.map(({ commit }) => commit))].sort((a, b) => b.age - a.age);
    const plain = commits.flatMap((commit): Step[] =>
      commit.parents.length === 1 && !commit.isForeign ? [[commit.parents[0] as Commit, commit]] : [],
    );
    const isPast = log.ancestorsOf(since);
    const empties = ([parent, commit]: Step): boolean =>
      !isPast.has(commit) && !log.hasFolder(folder, commit) && log.hasFolder(folder, parent);

    const isThere = log.hasFolder(folder, log.working);
    const found = since.isForeign ? [] : plain.filter(empties);
    const merge = found.length > 0 || (isThere && !since.isForeign) ? undefined : this.#merges.find(empties);
    let end: Whereabouts | undefined;
    for (const last of merge ? [merge] : found) {
      const isRecent = ([, { age, time }]: Step): boolean => age > last[1].age && last[1].time - time <= WEEK;
      const { to, isUnsure } = yield* this.#moveOfFolder(
        folder,
        last,
        plain.filter(isRecent).slice(-MOST_COMMITS_OF_A_MOVE),
      );
      end = to === undefined ? gone(last[1], isUnsure) : yield* this.#followFrom(to, last[1], trail);
      if (end.to !== undefined) return end;
    }
    return isThere ? undefined : end;
  }

  *#moveOfFolder(folder: string, last: Step, earlier: Step[]): Asking<{ to: string | undefined; isUnsure: boolean }> {
    const log = this.#log;
    const files = log.filesIn(folder);
    const lost = (step: Step): string[] =>
      files.filter((file) => log.hasFile(file, step[0]) && !log.hasFile(file, step[1]));
    const [own = [], ...others] = yield* sideBySide(
      [last, ...earlier].map((step) => sideBySide(lost(step).map((file) => this.#voteOf(folder, file, step)))),
    );
    const ofAll = majorityOf([...own, ...others.flat()].filter((vote) => vote !== folder));
    // A new folder needs only half of the last files, unless those are just a `README` or the like.
    const casting = own[lost(last).findIndex((file, index) => own[index] !== undefined && !hasCommonName(file))];
    const ofLast =
      new Set(own.filter((vote) => vote !== undefined)).size === 1 ? majorityOf([...own, casting]) : majorityOf(own);
    const to = ofAll ?? (ofLast === undefined || log.hasFolder(ofLast, last[0]) ? undefined : ofLast);
    return { to: to === UNSURE ? undefined : to, isUnsure: to === UNSURE };
  }

  /** Where a folder went, judged by one of its files. */
  *#voteOf(folder: string, file: string, step: Step): Asking<string | undefined> {
    const { to = this.#copyOf(file, step)?.path, isUnsure } = yield* this.#moves.successorOf(file, ...step);
    if (to === undefined) return isUnsure ? UNSURE : undefined;
    return andAbove(to).includes(folder) ? folder : impliedMove(folder, file, to);
  }
}

/** The vote of a file that may have moved. No folder has this path. */
const UNSURE = '/';

function gone({ name }: Commit, isUnsure = false): Whereabouts {
  return { to: undefined, commit: name?.slice(0, 7), isUnsure };
}

/** `a/x/1` to `b/x/1` means that `a` went to `b`. */
function impliedMove(folder: string, from: string, to: string): string {
  const between = folderOf(from).slice(folder.length);
  const target = folderOf(to);
  if (`/${target}`.endsWith(between)) return target.slice(0, Math.max(target.length - between.length, 0));
  // The folders in between were renamed too, or else removed.
  const depthOf = (path: string): number => path.split('/').length;
  return depthOf(to) < depthOf(from) ? target : (andAbove(to)[depthOf(from) - depthOf(folder)] ?? '');
}
