// "Where is that now?" A file is known by its path and by the commit in which it arrived there. So a name that is used
// again names another file, and a rename counts on whichever branch it was made.
import { type Asking, sideBySide } from '../side-by-side.ts';
import type { Change, Commit } from './commits.ts';
import type { Contents } from './contents.ts';
import { moveOfFolder, stepsThatEmpty } from './folders.ts';
import type { Log, Step } from './log.ts';
import type { Moves } from './moves.ts';
import { areAlike } from './similar.ts';
import { ON_DISK } from './working-folder.ts';

/** Where a file or a folder is, after it has left its path. */
export interface Whereabouts {
  /** Its path now. Absent if it was deleted. */
  to: string | undefined;
  /** The short name of the commit that last moved or deleted it. Absent while that change is not committed. */
  commit: string | undefined;
  /** It seems to be deleted, but may have been renamed: git could not compare the files, or several were alike. */
  isUnsure?: boolean;
}

export class Follower {
  readonly #log: Log;
  readonly #moves: Moves;
  readonly #contents: Contents;
  readonly #arrivals = new Map<Change, Commit | undefined>();
  readonly #answers = new Map<string, Whereabouts | undefined>();

  constructor(log: Log, moves: Moves, contents: Contents) {
    this.#log = log;
    this.#moves = moves;
    this.#contents = contents;
  }

  /** It is `undefined` for what is still at its path, or was not there in that commit. */
  *follow(path: string, since: Commit): Asking<Whereabouts | undefined> {
    if (!this.#log.hasFile(path, since) && !this.#log.hasFolder(path, since)) return undefined;
    const key = `${since.age} ${path}`;
    if (!this.#answers.has(key)) this.#answers.set(key, yield* this.#follow(path, since, []));
    const now = this.#answers.get(key);
    return now?.to === path ? undefined : now;
  }

  /** @param passed has the paths and commits on the way here. Two branches that swap two names would make a circle. */
  *#follow(path: string, since: Commit, passed: string[]): Asking<Whereabouts | undefined> {
    const here = `${since.age} ${path}`;
    if (passed.includes(here)) return endedIn(since, true);
    return this.#log.hasFile(path, since)
      ? yield* this.#followFile(path, since, [...passed, here])
      : yield* this.#followFolder(path, since, [...passed, here]);
  }

  /** Goes on from where a commit put something. */
  *#followFrom(to: string, commit: Commit, passed: string[]): Asking<Whereabouts> {
    const later = yield* this.#follow(to, commit, passed);
    return later ?? (this.#log.exists(to) ? { ...endedIn(commit), to } : endedIn(commit, true));
  }

  *#followFolder(folder: string, since: Commit, passed: string[]): Asking<Whereabouts | undefined> {
    let end: Whereabouts | undefined;
    // A folder that was deleted may have been put back, and moved after that.
    for (const step of stepsThatEmpty(folder, since, this.#log)) {
      const { to, isUnsure } = yield* moveOfFolder(folder, step, this.#log, this.#moves);
      end = to === undefined ? endedIn(step.commit, isUnsure) : yield* this.#followFrom(to, step.commit, passed);
      if (end.to !== undefined) return end;
    }
    return this.#log.hasFolder(folder, this.#log.working) ? undefined : end;
  }

  *#followFile(file: string, since: Commit, passed: string[]): Asking<Whereabouts | undefined> {
    const steps = yield* this.#stepsThatTake(file, yield* this.#arrivalOf(file, since));
    // Two branches may each have moved it, and the merge may have kept both.
    const ends = yield* sideBySide(steps.map((step) => this.#afterLeaving(file, step, passed)));
    const [living, ...others] = ends.filter(({ to }) => to !== undefined);
    if (living && others.some(({ to }) => to !== living.to)) return { ...living, to: undefined, isUnsure: true };
    return living ?? ends.find(({ isUnsure }) => isUnsure) ?? ends[0];
  }

  /** The steps that took from its path the file that came in `arrival`. There are none if it is still there. */
  *#stepsThatTake(file: string, arrival: Commit | undefined): Asking<Step[]> {
    const log = this.#log;
    if (yield* this.#holds(log.working, file, arrival)) return [];
    const suspects = log
      .changesOf(file)
      .filter((change) => change.commit.parents.length === 1 && (!change.after || this.#moves.mayBeReplaced(change)));
    const steps: Step[] = [];
    for (const step of suspects.flatMap(({ commit }) => log.stepsTo(commit)))
      if (yield* this.#takes(step, file, arrival)) steps.push(step);
    if (steps.length > 0) return steps;
    // A merge mostly repeats what its branch did, and less clearly, so it is looked at last.
    for (const step of log.merges) if (yield* this.#takes(step, file, arrival)) return [step];
    return [];
  }

  *#afterLeaving(file: string, step: Step, passed: string[]): Asking<Whereabouts> {
    const { commit } = step;
    const { to, arrival = commit, isUnsure } = yield* this.#moves.successorOf(file, step);
    if (to !== undefined) return yield* this.#followFrom(to, arrival, passed);
    if (!this.#log.hasFile(file, commit))
      return (yield* this.#afterComeback(file, step, passed)) ?? endedIn(commit, isUnsure);
    // Another file has its name. But if two branches added the same path, the merge made one file of them.
    return commit.parents.length > 1 ? yield* this.#followFrom(file, commit, passed) : endedIn(commit, isUnsure);
  }

  /** A file that was deleted lives on if a later commit put one like it at the same path. */
  *#afterComeback(file: string, { parent, commit }: Step, passed: string[]): Asking<Whereabouts | undefined> {
    const blob = this.#log.blobAt(file, parent) as string;
    const back = this.#log.changesOf(file).findLast((change) => !change.before && change.commit.age < commit.age);
    const [step] = back ? this.#log.stepsTo(back.commit) : [];
    if (!back?.after || !step) return undefined;
    if (back.after !== blob && (yield* this.#moves.sourceOf(file, step))) return undefined;
    const later = yield* this.#followFrom(file, back.commit, passed);
    if (later.to === undefined || back.after === blob) return later;
    const [before, after] = yield* this.#contents.read([blob, back.commit.name ? back.after : ON_DISK + file]);
    return before && after && areAlike(before, after) ? later : endedIn(commit, true);
  }

  /** The commit that brought a file to the path that it has in `commit`. */
  *#arrivalOf(file: string, commit: Commit): Asking<Commit | undefined> {
    const log = this.#log;
    const edits: Change[] = [];
    let change = log.lastEdit(file, commit);
    while (change && !this.#arrivals.has(change)) {
      edits.push(change);
      const parent = change.commit.parents.find((candidate) => log.hasFile(file, candidate));
      if (!parent || (yield* this.#moves.isTakenOver(change))) this.#arrivals.set(change, change.commit);
      else change = log.lastEdit(file, parent);
    }
    const arrival = change && this.#arrivals.get(change);
    for (const edit of edits) this.#arrivals.set(edit, arrival);
    return arrival;
  }

  *#holds(commit: Commit, file: string, arrival: Commit | undefined): Asking<boolean> {
    return this.#log.hasFile(file, commit) && (yield* this.#arrivalOf(file, commit)) === arrival;
  }

  *#takes({ parent, commit }: Step, file: string, arrival: Commit | undefined): Asking<boolean> {
    return (yield* this.#holds(parent, file, arrival)) && !(yield* this.#holds(commit, file, arrival));
  }
}

function endedIn({ name }: Commit, isUnsure = false): Whereabouts {
  return { to: undefined, commit: name?.slice(0, 7), isUnsure };
}
