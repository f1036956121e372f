// Works out where the files went that one commit removed. A wrong successor is worse than none, so each rule pairs two
// files only if nothing else fits. Nothing here runs git.

import { posix } from 'node:path';
import { groupBy, remembered } from '../maps.ts';
import { andAbove, folderOf, pathFrom, split } from '../project/paths.ts';
import type { Change } from './commits.ts';
import type { Log, Step } from './log.ts';
import { Pairs, RENAME_LIMIT, type Similar } from './similar.ts';
import { isEmptyBlob } from './working-folder.ts';

/** Names that tell nothing of a file or a folder, even in a project that has only one such. */
const COMMON_NAME = /^(?:_?index|__init__|__main__|main|mod|lib|src|readme|licen[cs]e|package|\.\w+)(?:\.|$)/i;
const PICTURE = /\.(?:png|jpe?g|gif|svg|webp|avif)$/i;
const MOST_PICTURE_PAIRS = 100_000;

export interface StepInDetail extends Step {
  changes: Change[];
  /** Whether a content is empty, or many files of the parent have it. */
  isShared(blob: string): boolean;
  /** The result of `movedUnchanged`. */
  unchanged: Pairs;
  /** Whether one of those left a path that has a file again. */
  hasFreedName: boolean;
}

export interface Successors {
  /** An old path may be in use again, by a stub or by another file that moved. */
  pairs: Pairs;
  /** The files for which no successor was found, but which may have one. */
  unsure: Set<string>;
}

/** The files that moved unchanged, and whose content is theirs alone. Those are most, and need no call of git. */
export function movedUnchanged(changes: Change[], isShared: (blob: string) => boolean): Pairs {
  const [olds, news] = [groupBy(changes, ({ before }) => before), groupBy(changes, ({ after }) => after)];
  const pairs = new Pairs();
  for (const [blob, [to, another]] of news) {
    const [from, twin] = olds.get(blob) ?? [];
    if (from && to && !another && !twin && !isShared(blob)) pairs.add(from.path, to.path);
  }
  return pairs;
}

/** Pairs the files of a step by their content, and those that are left by their names. */
export function successorsOf(step: StepInDetail, similar: Similar, log: Log): Successors {
  const pairing = new Pairing(step, log);
  pairByContent(pairing, similar);
  pairByName(pairing);
  pairWithNeighbours(pairing);
  for (const [from, to] of replacedPictures(pairing.removed(), pairing.added())) pairing.add(from, to);

  const [removed, added] = [pairing.removed(), new Set(pairing.added())];
  const wereCompared = similar !== undefined && removed.length * added.size <= RENAME_LIMIT ** 2;
  const newBlobs = new Set(Array.from(added, (path) => pairing.after(path)));
  const newNames = new Set(Array.from(added, (path) => lastNames(path, 1)));
  const mayLiveOn = (path: string): boolean =>
    (!wereCompared && added.size > 0) ||
    added.has(similar?.get(path) ?? '') ||
    (!hasCommonName(path) && newNames.has(lastNames(path, 1)));
  const copied = step.changes.filter(({ path, before = '' }) => newBlobs.has(before) && !pairing.pairs.has(path));
  return { pairs: pairing.pairs, unsure: new Set([...removed.filter(mayLiveOn), ...copied.map(({ path }) => path)]) };
}

/**
 * A content that many files share, such as a page in three versions of a manual, needs more to speak for a move. It is
 * boilerplate if it is empty, has a common name or was deleted with the rest of its folder, unless the commit did
 * nothing but move it.
 */
function pairByContent(pairing: Pairing, similar: Similar): void {
  const twins = groupBy(pairing.step.changes, ({ before }) => before);
  const isBoilerplate = (path: string, blob = pairing.before(path)): boolean =>
    pairing.step.isShared(blob) && (isEmptyBlob(blob) || hasCommonName(path) || pairing.isInDeletedFolder(path));
  // Among files that are the same, git picks any one.
  const edited = [...(similar ?? [])].filter(
    ([from, to]) => twins.get(pairing.before(from))?.length === 1 && pairing.before(from) !== pairing.after(to),
  );
  for (const [from, to] of edited) if (!pairing.step.isShared(pairing.before(from))) pairing.add(from, to);
  for (const [from, to] of edited.filter(([path]) => !isBoilerplate(path))) pairing.add(from, to);

  const contentOf = (path: string): string => pairing.before(path) || pairing.after(path);
  const isAll = String(pairing.removed().map(contentOf).sort()) === String(pairing.added().map(contentOf).sort());
  // Of several that are the same, each went to the one whose path ends or begins like its own.
  for (const count of [0, -1, -2, -3, 1, 2, 3, 4]) {
    const keyOf = (path: string): string =>
      `${contentOf(path)} ${count < 0 ? lastNames(path, -count) : path.split('/', count)}`;
    pairing.pairBy(keyOf, (path) => (isAll || !isBoilerplate(path) ? keyOf(path) : undefined));
  }
}

/** `a.js` became `a.ts` or `a/`. A file in another folder counts if no other had its name. */
function pairByName(pairing: Pairing): void {
  const { log, step } = pairing;
  pairing.pairBy(stemOf);
  const folders = new Set(pairing.added().flatMap((path) => andAbove(folderOf(path))));
  pairing.pairBy(
    String,
    withoutExtension,
    [...folders].filter((folder) => !log.hasFolder(folder, step.parent)),
  );

  const newNames = new Set(pairing.added().map((path) => lastNames(path, 1).toLowerCase()));
  const named = pairing.removed().filter((path) => newNames.has(lastNames(path, 1).toLowerCase()));
  const endings = new Map(named.map((path) => [path, ownEnding(path, log, step)]));
  for (const count of [1, 2, 3]) {
    const keyOf = (path: string): string => lastNames(path, count).toLowerCase();
    pairing.pairBy(keyOf, (path) => (count >= (endings.get(path) ?? Infinity) ? keyOf(path) : undefined));
  }
}

/** A file went where the others of its folder went, if it is unchanged or the folder has moved as a whole. */
function pairWithNeighbours(pairing: Pairing): void {
  const moved = foldersMovedBy(pairing.pairs);
  pairing.pairBy(stemOf, (path) => {
    const folder = andAbove(folderOf(path)).find((above) => moved.has(above));
    if (folder === undefined) return undefined;
    const to = posix.join(moved.get(folder) ?? '', pathFrom(folder, path) ?? '');
    return pairing.after(to) === pairing.before(path) || pairing.stateOf(folder) === 'moved' ? stemOf(to) : undefined;
  });
}

/** The files that a step removed and added, of which more and more are paired. */
class Pairing {
  readonly step: StepInDetail;
  readonly log: Log;
  readonly pairs: Pairs = new Pairs();
  readonly #changes: Map<string, Change>;
  readonly #newBlobs: Set<string | undefined>;
  readonly #states = new Map<string, 'there' | 'moved' | 'deleted'>();

  constructor(step: StepInDetail, log: Log) {
    this.step = step;
    this.log = log;
    for (const [from, to] of step.unchanged) this.pairs.add(from, to);
    this.#changes = new Map(step.changes.map((change) => [change.path, change]));
    this.#newBlobs = new Set(step.changes.map(({ after }) => after));
  }

  before(path: string): string {
    return this.#changes.get(path)?.before ?? '';
  }

  after(path: string): string {
    return this.#changes.get(path)?.after ?? '';
  }

  removed(): string[] {
    return this.step.changes.flatMap(({ path, after }) => (after || this.pairs.has(path) ? [] : path));
  }

  added(): string[] {
    return this.step.changes.flatMap(({ path, before }) => (before || this.pairs.sources.has(path) ? [] : path));
  }

  /** A folder that is gone has moved if more than half of its files live on. */
  stateOf(folder: string): 'there' | 'moved' | 'deleted' {
    return remembered(this.#states, folder, () => {
      if (this.log.hasFolder(folder, this.step.commit)) return 'there';
      const files = this.log.filesIn(folder).filter((path) => this.before(path));
      const living = files.filter((path) => this.pairs.has(path) || this.#newBlobs.has(this.before(path)));
      return 2 * living.length > files.length ? 'moved' : 'deleted';
    });
  }

  isInDeletedFolder(path: string): boolean {
    const states = andAbove(folderOf(path)).map((folder) => this.stateOf(folder));
    return states.findLast((state) => state !== 'there') === 'deleted';
  }

  add(from: string, to: string): void {
    this.pairs.add(from, to);
    this.#states.clear();
  }

  /** Pairs a removed file with a candidate if they are the only two with one key. `wantedBy` gives the former's key. */
  pairBy(
    keyOf: (path: string) => string,
    wantedBy: (path: string) => string | undefined = keyOf,
    candidates = this.added(),
  ): void {
    const offered = groupBy(candidates, keyOf);
    for (const [key, [from, rival]] of groupBy(this.removed(), wantedBy)) {
      const [to, another] = offered.get(key) ?? [];
      if (from && to && !rival && !another) this.add(from, to);
    }
  }
}

export function hasCommonName(path: string): boolean {
  return COMMON_NAME.test(split(path)[1]);
}

/** How many last names of a path make it its own: one for `form.tsx`, and two for `auth/index.js`. */
function ownEnding(path: string, log: Log, { parent }: Step): number | undefined {
  const others = log.namesakesOf(path).filter((other) => other !== path);
  return [1, 2, 3].find((count) => {
    const ending = lastNames(path, count);
    const isTaken = (other: string): boolean => `/${other}`.endsWith(`/${ending}`) && log.hasFile(other, parent);
    return !ending.split('/').every(hasCommonName) && !others.some(isTaken);
  });
}

/** Where the folders of moved files went. If `a/x/1` became `b/x/1`, then `a/x` went to `b/x`, and `a` to `b`. */
function foldersMovedBy(pairs: Map<string, string>): Map<string, string> {
  const votes: [from: string, to: string][] = [];
  for (const pair of pairs) {
    for (let [from = '', to = ''] = pair.map(folderOf); ; [from, to] = [folderOf(from), folderOf(to)]) {
      votes.push([from, to]);
      if (from === '' || split(from)[1] !== split(to)[1]) break;
    }
  }
  const moved = new Map<string, string>();
  for (const [from, own] of groupBy(votes, ([folder]) => folder)) {
    const to = majorityOf(own.map(([, folder]) => folder));
    if (to !== undefined) moved.set(from, to);
  }
  return moved;
}

/** The value that more than half of the votes are for. */
export function majorityOf(votes: (string | undefined)[]): string | undefined {
  const groups = groupBy(votes, (vote) => vote);
  return [...groups].find(([, { length }]) => 2 * length > votes.length)?.[0];
}

/**
 * Git finds no likeness between two screenshots, so pictures are paired by name. `demo.gif` became `demo-v2.gif` if no
 * other new name is that close.
 */
function replacedPictures(removed: string[], added: string[]): [string, string][] {
  const [before = [], after = []] = [removed, added].map((paths) => paths.filter((path) => PICTURE.test(path)));
  if (before.length * after.length > MOST_PICTURE_PAIRS) return [];
  const extend = (long: string, short: string): boolean =>
    long.startsWith(short) && /^[-_. @][^/]*$/.test(long.slice(short.length));
  return before.flatMap((from): [string, string][] => {
    const stem = withoutExtension(from);
    const [to, another] = after.filter(
      (path) => extend(withoutExtension(path), stem) || extend(stem, withoutExtension(path)),
    );
    return to && !another ? [[from, to]] : [];
  });
}

function lastNames(path: string, count: number): string {
  return path.split('/').slice(-count).join('/');
}

/** `a.md` does not become `a.png`, so this says whether the file is a picture. */
function stemOf(path: string): string {
  return `${withoutExtension(path)}/${PICTURE.test(path)}`;
}

export function withoutExtension(path: string): string {
  return path.replace(/(?<=[^/])\.\w+$/, '');
}
