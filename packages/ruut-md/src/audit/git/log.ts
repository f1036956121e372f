// Tells from the commits' changes what any commit held. Nothing here runs git.

import { addTo, groupBy } from '../maps.ts';
import { split } from '../project/paths.ts';
import type { Change, Commit } from './commits.ts';

/** The way from a commit to one of its children. */
export interface Step {
  parent: Commit;
  commit: Commit;
}

export class Log {
  /** By age, so the working folder comes first. */
  readonly commits: Commit[];
  readonly working: Commit;
  /** The steps to each merge, the oldest first. */
  readonly merges: Step[];
  /** Whether the project has a path today. */
  readonly exists: (path: string) => boolean;
  readonly #byName: Map<string | undefined, Commit>;
  /** For each file, its changes, the latest first. */
  readonly #changes = new Map<string, Change[]>();
  /** By age, a range of numbers for each commit. It encloses those of all that descend from it by first parents. */
  readonly #ranges: { start: number; size: number }[];
  #filesByFolder: Map<string, string[]> | undefined;
  #filesByName: Map<string, string[]> | undefined;

  constructor(commits: Commit[], exists: (path: string) => boolean) {
    this.commits = commits;
    this.working = commits[0] as Commit;
    this.merges = commits.toReversed().flatMap((commit) => (commit.parents.length > 1 ? this.stepsTo(commit) : []));
    this.exists = exists;
    this.#byName = new Map(commits.map((commit) => [commit.name, commit]));
    this.#ranges = nestedRanges(commits);
    for (const { changes } of commits) for (const change of changes) addTo(this.#changes, change.path, change);
  }

  /** Adds a change of the working folder. Those can be worked out only once the commits are known. */
  addUncommitted(path: string, after: string | undefined): void {
    const change = { commit: this.working, path, before: this.blobAt(path, this.working), after };
    if (change.before === after) return;
    this.working.changes.push(change);
    this.#changes.set(path, [change, ...this.changesOf(path)]);
    this.#filesByFolder = this.#filesByName = undefined;
  }

  commitNamed(name: string | undefined): Commit | undefined {
    return this.#byName.get(name);
  }

  stepsTo(commit: Commit): Step[] {
    return commit.parents.map((parent) => ({ parent, commit }));
  }

  /** A commit and all that it descends from. */
  ancestorsOf(commit: Commit): Set<Commit> {
    const ancestors = new Set([commit]);
    for (const { parents } of ancestors) for (const parent of parents) ancestors.add(parent);
    return ancestors;
  }

  /** Every file of every commit. */
  files(): Iterable<string> {
    return this.#changes.keys();
  }

  /** Every file that was ever in or below a folder. */
  filesIn(folder: string): string[] {
    if (folder === '') return [...this.files()];
    if (!this.#filesByFolder) {
      this.#filesByFolder = new Map();
      for (const file of this.files())
        for (let end = file.indexOf('/'); end >= 0; end = file.indexOf('/', end + 1))
          addTo(this.#filesByFolder, file.slice(0, end), file);
    }
    return this.#filesByFolder.get(folder) ?? [];
  }

  /** Every file that ever had the last name of a path. */
  namesakesOf(path: string): string[] {
    this.#filesByName ??= groupBy(this.files(), (file) => split(file)[1]);
    return this.#filesByName.get(split(path)[1]) ?? [];
  }

  changesOf(file: string): Change[] {
    return this.#changes.get(file) ?? [];
  }

  /** The change that left a file as it is in a commit: the commit's own, or the nearest along its first parents. */
  lastChange(file: string, commit: Commit | undefined): Change | undefined {
    if (!commit) return undefined;
    const changes = this.changesOf(file);
    const own = this.#ranges[commit.age]?.start ?? 0;
    for (let index = firstNotYounger(changes, commit); index < changes.length; index++) {
      const { start = 0, size = 0 } = this.#ranges[changes[index]?.commit.age ?? 0] ?? {};
      if (start <= own && own < start + size) return changes[index];
    }
    return undefined;
  }

  /** The same, but where a merge took the file as its branch had it, the change on that branch. */
  lastEdit(file: string, commit: Commit | undefined): Change | undefined {
    const change = this.lastChange(file, commit);
    const branch = change?.commit.parents.find(
      (parent, index) => index > 0 && this.blobAt(file, parent) === change.after,
    );
    return branch ? this.lastEdit(file, branch) : change;
  }

  /** Names the content that a file has in a commit, if it is there. */
  blobAt(file: string, commit: Commit | undefined): string | undefined {
    return this.lastChange(file, commit)?.after;
  }

  hasFile(file: string, commit: Commit | undefined): boolean {
    return this.blobAt(file, commit) !== undefined;
  }

  hasFolder(folder: string, commit: Commit | undefined): boolean {
    return folder === '' || this.filesIn(folder).some((file) => this.hasFile(file, commit));
  }

  changesIn({ parent, commit }: Step): Change[] {
    if (parent === commit.parents[0]) return commit.changes;
    return [...this.files()]
      .map((path) => ({ commit, path, before: this.blobAt(path, parent), after: this.blobAt(path, commit) }))
      .filter(({ before, after }) => before !== after);
  }
}

/** Numbers the commits so that "does this one descend from that one?" takes two comparisons, and no walk. */
function nestedRanges(commits: Commit[]): { start: number; size: number }[] {
  const ranges = commits.map(() => ({ start: 0, size: 1, used: 1 }));
  const outside = { start: 0, size: 0, used: 0 };
  const rangeOf = (commit: Commit | undefined) => (commit && ranges[commit.age]) ?? outside;
  for (const commit of commits) rangeOf(commit.parents[0]).size += rangeOf(commit).size;
  for (const commit of commits.toReversed()) {
    const [own, outer] = [rangeOf(commit), rangeOf(commit.parents[0])];
    own.start = outer.start + outer.used;
    outer.used += own.size;
  }
  return ranges;
}

function firstNotYounger(changes: Change[], { age }: Commit): number {
  let [low, high] = [0, changes.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((changes[middle] as Change).commit.age < age) low = middle + 1;
    else high = middle;
  }
  return low;
}
