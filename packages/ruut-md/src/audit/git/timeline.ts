// Follows paths through the changes of a project, from one to the next.
import { posix } from 'node:path';
import { type Inquiry, runToEnd, sideBySide } from '../side-by-side.ts';
import type { Change, Renames } from './changes.ts';
import type { Fate } from './history.ts';
import { foldersAbove, impliedMove, isEmptyBlob, type Successors, successorsOf } from './successors.ts';

/** A move may take several commits. They count as one within a week of the one that removed the last file. */
const WEEK = 7 * 24 * 3600;
const MOST_CHANGES_OF_A_FOLDER = 20;

/** One move of a path, or its deletion. */
interface Move {
  change: Change;
  to: string | undefined;
  isUnsure?: boolean;
}

/** A search that needs the renames of some changes as it goes. */
type Search<T> = Inquiry<Change, T>;

export class Timeline {
  /** For each path, the changes that removed it, added it, or removed a file below it. The latest comes first. */
  readonly #removals = new Map<string, Change[]>();
  readonly #additions = new Map<string, Change[]>();
  readonly #removalsInFolder = new Map<string, Change[]>();
  /** The age of each change: 0 for the latest, 1 for the one before it, and so on. */
  readonly #ages: Map<Change, number>;
  readonly #successors = new Map<Change, Successors>();
  /** The files that were added, by their content and their name. */
  #copies: Map<string, [string, Change][]> | undefined;
  readonly #readRenames: (changes: Change[]) => Renames[];
  readonly #exists: (path: string) => boolean;

  /** @param changes are in order, the latest first. */
  constructor(changes: Change[], readRenames: (changes: Change[]) => Renames[], exists: (path: string) => boolean) {
    this.#ages = new Map(changes.map((change, age) => [change, age]));
    this.#readRenames = readRenames;
    this.#exists = exists;
    for (const change of changes) {
      for (const path of change.added) addChange(this.#additions, path, change);
      for (const path of change.removed) {
        addChange(this.#removals, path, change);
        for (const folder of foldersAbove(path)) if (!addChange(this.#removalsInFolder, folder, change)) break;
      }
    }
  }

  removedFiles(): Iterable<string> {
    return this.#removals.keys();
  }

  wasRemoved(path: string): boolean {
    return this.#removals.has(path) || this.#removalsInFolder.has(path);
  }

  fatesOf(paths: readonly string[]): (Fate | undefined)[] {
    const distinct = [...new Set(paths)];
    const found = this.#searchAll(distinct.map((path) => this.#fateOf(path)));
    const fates = new Map(distinct.map((path, index) => [path, found[index]]));
    return paths.map((path) => fates.get(path));
  }

  formerPathsOf(files: readonly string[]): string[][] {
    return this.#searchAll(files.map((file) => this.#formerPathsOf(file)));
  }

  /** Whether a file existed after the changes that `counts` accepts. One that no change touched has always existed. */
  had(file: string, counts: (change: Change) => boolean): boolean {
    const [removals = [], additions = []] = [this.#removals.get(file), this.#additions.get(file)];
    const [removal, addition] = [removals.find(counts), additions.find(counts)];
    if (removal || addition) return this.#age(addition) < this.#age(removal);
    return additions.length === 0 || (removals.length > 0 && this.#age(removals.at(-1)) > this.#age(additions.at(-1)));
  }

  #searchAll<T>(searches: Search<T>[]): T[] {
    return runToEnd(sideBySide(searches), (needed) => {
      const mayRename = ({ added, removed }: Change): boolean => added.length > 0 && removed.length > 0;
      const unread = [...new Set(needed)].filter((change) => mayRename(change) && !this.#successors.has(change));
      for (const [index, renames] of this.#readRenames(unread).entries()) {
        const change = unread[index] as Change;
        this.#successors.set(change, successorsOf(change, renames));
      }
    });
  }

  *#fateOf(start: string): Search<Fate | undefined> {
    const moves: Move[] = [];
    for (let path: string | undefined = start; path !== undefined; ) {
      const move: Move | undefined = yield* this.#nextMove(path, moves.at(-1)?.change);
      if (!move || (moves.some(({ change }) => change === move.change) && moves.some(({ to }) => to === move.to)))
        break;
      moves.push(move);
      path = move.to;
    }
    // A file that was deleted on the way may have been put back.
    const arrival = moves.findLast(({ to }) => to !== undefined && this.#exists(to));
    const last = arrival ?? moves.at(-1);
    if (!last) return undefined;
    return { to: arrival?.to, commit: last.change.commit?.slice(0, 7), isUnsure: last.isUnsure === true };
  }

  /** @param arrival is the change that brought the entry to this path. Others may have had it before or since. */
  *#nextMove(path: string, arrival: Change | undefined): Search<Move | undefined> {
    const removals = this.#removals.get(path) ?? [];
    let change = arrival && removals.findLast((removal) => this.#age(removal) < this.#age(arrival));
    if (!change) {
      if (arrival && this.#exists(path)) return undefined;
      const inFolder = this.#removalsInFolder.get(path) ?? [];
      if (this.#age(inFolder[0]) < this.#age(removals[0])) return yield* this.#moveOfFolder(path, inFolder);
      change = removals[0];
    }
    if (!change) return undefined;
    yield [change];
    return this.#moveOfFile(path, change);
  }

  #moveOfFile(path: string, change: Change): Move {
    const successors = this.#successors.get(change);
    const to = successors?.pairs.get(path) ?? this.#copyOf(path, change);
    return { change, to, isUnsure: to === undefined && successors?.unsure.has(path) === true };
  }

  /** The new file with the name and content of a removed one. A move may take two commits, if a file was forgotten. */
  #copyOf(path: string, removal: Change): string | undefined {
    if (!this.#copies) {
      this.#copies = new Map();
      for (const change of this.#ages.keys()) {
        for (const file of change.added) {
          const key = `${change.blobs.get(file)}/${posix.basename(file)}`;
          if (this.#copies.has(key)) this.#copies.get(key)?.push([file, change]);
          else this.#copies.set(key, [[file, change]]);
        }
      }
    }
    const blob = removal.blobs.get(path) ?? '';
    const [copy, another] = (this.#copies.get(`${blob}/${posix.basename(path)}`) ?? []).filter(
      ([file, change]) => file !== path && change !== removal && Math.abs(change.time - removal.time) <= WEEK,
    );
    // A copy must be younger than the removed file. Two files that were added together are just twins.
    const isCopy = copy !== undefined && this.#age(copy[1]) < this.#age(this.#additions.get(path)?.[0]);
    return isCopy && !another && !isEmptyBlob(blob) ? copy[0] : undefined;
  }

  /** A folder went where most of its files went. Their moves are counted from the latest change back. */
  *#moveOfFolder(folder: string, removals: Change[]): Search<Move> {
    const last = removals[0] as Change;
    const changes = removals.slice(0, MOST_CHANGES_OF_A_FOLDER).filter(({ time }) => last.time - time <= WEEK);
    yield changes;
    const votes = new Map<string, number>();
    let count = 0;
    let best = { votes: 0, move: { change: last, to: undefined } as Move };
    for (const change of changes) {
      for (const file of change.removed.filter((path) => path.startsWith(`${folder}/`))) {
        const { to, isUnsure = false } = this.#moveOfFile(file, change);
        if (best.votes === 0) best.move.isUnsure ||= isUnsure;
        if (to?.startsWith(`${folder}/`)) continue;
        count++;
        const target = to && impliedMove(folder, file, to);
        if (target !== undefined) votes.set(target, (votes.get(target) ?? 0) + 1);
      }
      const [[to, most] = ['', 0], [, next] = ['', 0]] = [...votes].sort((a, b) => b[1] - a[1]);
      if (most > Math.max(next, best.votes) && 2 * most >= count) best = { votes: most, move: { change, to } };
    }
    return best.move;
  }

  *#formerPathsOf(file: string): Search<string[]> {
    const paths: string[] = [];
    for (let path: string | undefined = file, age = -1; path !== undefined; ) {
      const change: Change | undefined = this.#additions.get(path)?.find((addition) => this.#age(addition) > age);
      if (!change) break;
      yield [change];
      const pairs: Successors['pairs'] | undefined = this.#successors.get(change)?.pairs;
      path = change.removed.find((from) => pairs?.get(from) === path);
      age = this.#age(change);
      if (path !== undefined) paths.push(path);
    }
    return paths;
  }

  #age(change: Change | undefined): number {
    return (change && this.#ages.get(change)) ?? Infinity;
  }
}

/** Adds a change to the list of a path, and tells whether it was not there yet. */
function addChange(lists: Map<string, Change[]>, path: string, change: Change): boolean {
  const list = lists.get(path);
  if (list?.at(-1) === change) return false;
  if (list) list.push(change);
  else lists.set(path, [change]);
  return true;
}
