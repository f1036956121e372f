// Reads the commits of a project from git, and the files that each one changed.
import { availableParallelism } from 'node:os';
import { fieldsOf, type Git } from './run.ts';

/** How far back the history is read. */
export const MOST_COMMITS = 20_000;
export const DIFF_FLAGS = ['-z', '--raw', '--no-abbrev', '--relative', '--ignore-submodules=none'];
/** A further process of git pays off if it has this many commits to compare. */
const COMMITS_IN_A_PROCESS = 1000;
const MOST_PROCESSES = 4;
const BLOBS_START = ':100644 100644 '.length;

/** A commit, or the working folder, which counts as the latest one. */
export interface Commit {
  /** Its hash. The working folder has none. */
  name: string | undefined;
  /** In seconds. */
  time: number;
  /** The parents that were read. Its `changes` are those since the first. */
  parents: Commit[];
  changes: Change[];
  /** 0 for the working folder, and greater for a parent than for its children. */
  age: number;
  /** Set in the past of another project, from before it was merged into this one. */
  isForeign: boolean;
}

/** What a commit did to one file. `before` and `after` are the hashes of its content, absent where there is no file. */
export interface Change {
  commit: Commit;
  path: string;
  before: string | undefined;
  after: string | undefined;
}

export interface Commits {
  /** By age, so the working folder comes first. */
  commits: Commit[];
  /** Whether there are older ones. */
  isCut: boolean;
}

export function workingFolder(): Commit {
  return newCommit(undefined, Date.now() / 1000);
}

function newCommit(name: string | undefined, time: number): Commit {
  return { name, time, parents: [], changes: [], age: 0, isForeign: false };
}

/** Fills in the `changes` of each commit. */
export async function readChanges(git: Git, { commits, isCut }: Commits): Promise<void> {
  const byName = new Map(commits.map((commit) => [commit.name, commit]));
  // The oldest commit of a long history stands for all before it, as if it had added every file.
  const oldest = isCut ? commits.at(-1) : undefined;
  const pairs = commits
    .slice(1, oldest && -1)
    .map(({ name, parents: [parent] }) => (parent ? `${name} ${parent.name}` : `${name}`));
  // One core is left to the pages, which are read meanwhile.
  const count = Math.min(
    Math.ceil(pairs.length / COMMITS_IN_A_PROCESS),
    Math.max(availableParallelism() - 1, 1),
    MOST_PROCESSES,
  );
  const share = Math.ceil(pairs.length / count);
  const command = ['diff-tree', '--stdin', '-r', '--root', '--no-renames', ...DIFF_FLAGS];
  const parts = Array.from({ length: count }, async (_, index) => {
    addChanges(String(await git.run(command, pairs.slice(index * share, (index + 1) * share), true)), byName);
  });
  await Promise.all([...parts, oldest && addAllFiles(git, oldest)]);
}

/** Every file that a commit other than a merge has added. It takes a third of the time of `readChanges`. */
export async function readAddedFiles(git: Git, heads: string[]): Promise<string[]> {
  const command = [
    'log',
    '-z',
    '--format=',
    '--name-only',
    '--diff-filter=A',
    '--no-renames',
    `--max-count=${MOST_COMMITS}`,
  ];
  // Unlike the other commands, `log` obeys the user's settings, so each one that matters is overruled.
  const plain = ['--no-show-signature', '--no-notes', '--root', '--relative', '--ignore-submodules=none'];
  return fieldsOf(await git.run([...command, ...plain, ...heads, '--']));
}

/** @param heads are the parents of the working folder: `HEAD`, and during a merge also `MERGE_HEAD`. */
export async function listCommits(git: Git, heads: string[]): Promise<Commits> {
  const command = ['rev-list', '--timestamp', '--parents', `--max-count=${MOST_COMMITS}`, ...heads, '--'];
  const listing = await git.run(command, [], true);
  const rows = String(listing)
    .trim()
    .split('\n')
    .map((line) => line.split(' '));
  const byName = new Map(rows.map((row) => [row[1], newCommit(row[1], Number(row[0]))]));
  const known = (names: string[]): Commit[] =>
    names.map((name) => byName.get(name)).filter((commit) => commit !== undefined);
  const working = { ...workingFolder(), parents: known(heads) };
  /** The commits whose parents were not read. */
  const cut = new Set<Commit>();
  for (const row of rows) {
    const commit = byName.get(row[1]) as Commit;
    commit.parents = known(row.slice(2));
    if (commit.parents.length === 0 && row.length > 2) cut.add(commit);
  }
  const commits = sortByAge(working);
  arrangeBranches(commits, cut);
  return { commits: cut.size > 0 ? sortByAge(working) : commits, isCut: cut.size > 0 };
}

/** Dates can lie, so commits go by when they reached the main line: a merge, then its branch, then what came before. */
function sortByAge(latest: Commit): Commit[] {
  const oldestFirst = new Set<Commit>();
  for (const stack = [latest]; stack.length > 0; ) {
    const parent = stack.at(-1)?.parents.find((commit) => !oldestFirst.has(commit));
    if (parent) stack.push(parent);
    else oldestFirst.add(stack.pop() as Commit);
  }
  const commits = [...oldestFirst].reverse();
  for (const [age, commit] of commits.entries()) commit.age = age;
  return commits;
}

/**
 * Marks the commits of other projects, and chooses the parent that each merge is compared with. A branch that began
 * before the commits that were read is left out, so that its merge stands for it.
 */
function arrangeBranches(commits: Commit[], cut: Set<Commit>): void {
  const mainLine = new Set<Commit>();
  for (let commit = commits[0]; commit; commit = commit.parents[0]) mainLine.add(commit);
  const depths = new Map<Commit, number>();
  const depthOf = (commit: Commit): number => depths.get(commit) ?? 0;
  for (const commit of commits.toReversed()) {
    depths.set(commit, 1 + Math.max(0, ...commit.parents.map(depthOf)));
    const isLeftOut = (parent: Commit): boolean => cut.has(parent) && !mainLine.has(parent);
    if (commit.parents.length > 0 && commit.parents.every(isLeftOut)) cut.add(commit);
    if (cut.size > 0) commit.parents = commit.parents.filter((parent) => !isLeftOut(parent));
    if (mainLine.has(commit)) continue;
    commit.isForeign = commit.parents.every(({ isForeign }) => isForeign);
    // An old branch that merges the main line differs from it in a few files, but from its own past in thousands.
    commit.parents.sort((a, b) => Number(a.isForeign) - Number(b.isForeign) || depthOf(b) - depthOf(a));
  }
}

async function addAllFiles(git: Git, commit: Commit): Promise<void> {
  for (const entry of fieldsOf(await git.run(['ls-tree', '-r', '-z', `${commit.name}`]))) {
    const [, after, path = ''] = /(\w+)\t(.*)/s.exec(entry) ?? [];
    commit.changes.push({ commit, path, before: undefined, after });
  }
}

/** Each file is `:MODE MODE BLOB BLOB STATUS` and then its path. The hash of a commit stands before its files. */
function addChanges(diff: string, byName: Map<string | undefined, Commit>): void {
  let commit = workingFolder();
  for (let at = 0; at < diff.length; ) {
    const end = diff.indexOf('\0', at);
    if (diff[at] !== ':') {
      commit = byName.get(diff.slice(at, end)) as Commit;
      at = end + 1;
      continue;
    }
    const [status, middle] = [diff[end - 1], (at + BLOBS_START + end - 2) >> 1];
    const before = status === 'A' ? undefined : diff.slice(at + BLOBS_START, middle);
    const after = status === 'D' ? undefined : diff.slice(middle + 1, end - 2);
    at = diff.indexOf('\0', end + 1) + 1;
    if (before !== after) commit.changes.push({ commit, path: diff.slice(end + 1, at - 1), before, after });
  }
}
