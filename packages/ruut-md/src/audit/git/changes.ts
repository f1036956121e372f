// Reads which files each commit removed and added, and which of those git takes for renames.
import { pathFrom } from '../project/paths.ts';
import { fieldsOf, type Git, unlessRefused } from './run.ts';

export interface Commit {
  /** In seconds. */
  time: number;
  parents: string[];
}

/** A commit that removed or added files, or else the changes that are not committed yet. */
export interface Change {
  commit: string | undefined;
  /** Its parent commit, which for a merge is the first one. */
  parent?: string;
  /** In seconds. */
  time: number;
  removed: string[];
  added: string[];
  /** Git's hash of the content of each of those files, where it is known. */
  blobs: Map<string, string>;
}

export interface Renames {
  /** The new path for each old one. */
  pairs: Map<string, string>;
  /** False if the search may have missed files that were renamed and edited at once. */
  isWhole: boolean;
}

/** One file of a diff. Only a rename has a second path. */
export interface Difference {
  commit: string;
  status: string;
  /** The hashes of its content before and after. */
  oldBlob: string;
  newBlob: string;
  paths: string[];
}

/** Git compares each removed file with each added one, unless that makes more pairs than the square of this. */
const RENAME_LIMIT = 2000;
/** With more paths than this, a command line might be too long for Windows. */
const MOST_ARGUMENTS = 100;
export const DIFF_FLAGS = ['-z', '--raw', '--no-abbrev', '--relative', '--ignore-submodules=none'];
export const RENAME_FLAGS = ['-M', `-l${RENAME_LIMIT}`];

/** The commits from `HEAD` back, by their hashes. */
export function listCommits(git: Git, most: number): Map<string, Commit> {
  const lines = String(git(['rev-list', '--timestamp', '--parents', `--max-count=${most}`, 'HEAD', '--'])).trim();
  const words = lines.split('\n').map((line) => line.split(' '));
  return new Map(words.map(([time, name = '', ...parents]) => [name, { time: Number(time), parents }]));
}

/**
 * The commits that removed or added a file, in the order given. This reads no file's content, and so is quick. For a
 * merge, it gives only the changes that none of the merged branches made.
 */
export function readChanges(git: Git, commits: Map<string, Commit>): Change[] {
  const changes: Change[] = [];
  let prefix: string | undefined;
  for (const difference of diffs(git, [...commits.keys()], ['-c', '--no-renames', '--diff-filter=AD'])) {
    const { commit, status, oldBlob, newBlob } = difference;
    const { time, parents } = commits.get(commit) as Commit;
    // For a merge, git ignores `--relative`, and gives paths from the top of the repository and not of the project.
    if (parents.length > 1) prefix ??= String(git(['rev-parse', '--show-prefix'])).slice(0, -1);
    const path = pathFrom(parents.length > 1 ? (prefix as string).slice(0, -1) : '', difference.paths[0] as string);
    if (!path || !/^(?:A+|D+)$/.test(status)) continue;

    if (changes.at(-1)?.commit !== commit)
      changes.push({ commit, parent: parents[0] as string, time, removed: [], added: [], blobs: new Map() });
    const change = changes.at(-1) as Change;
    change[status[0] === 'D' ? 'removed' : 'added'].push(path);
    change.blobs.set(path, status[0] === 'D' ? oldBlob : newBlob);
  }
  return changes;
}

/** What the commits did to these files. With very many paths, the result has all other files too. */
export function readEdits(git: Git, commits: string[], paths: string[]): Generator<Difference> {
  return diffs(git, commits, ['--no-renames', '--', ...(paths.length <= MOST_ARGUMENTS ? paths : [])]);
}

/**
 * The renames of each commit, from one call of git. If that fails because a partial clone lacks a file's content, the
 * commits are split in halves to find the ones at fault.
 */
export function readRenames(git: Git, changes: Change[]): Renames[] {
  const commits = changes.map(({ commit }) => commit as string);
  const withParents = changes.map(({ commit, parent }) => `${commit} ${parent}`);
  function read(flags: string[], isThorough: boolean): Renames[] {
    const found = new Map(commits.map((commit) => [commit, [] as Difference[]]));
    for (const rename of diffs(git, withParents, [...flags, '--diff-filter=R'])) found.get(rename.commit)?.push(rename);
    return [...found.values()].map((renames, index) => ({
      pairs: pairsOf(renames),
      isWhole: isThorough && isWithinLimit(changes[index] as Change, renames.length),
    }));
  }

  const all = changes.length > 0 ? unlessRefused(() => read(RENAME_FLAGS, true)) : [];
  if (all) return all;
  // Files that were moved unchanged can be paired by their hashes, without their content.
  if (changes.length === 1) return read(['-M100%'], false);
  const half = changes.length >> 1;
  return [...readRenames(git, changes.slice(0, half)), ...readRenames(git, changes.slice(half))];
}

export function pairsOf(renames: Difference[]): Map<string, string> {
  return new Map(renames.map(({ paths }) => paths as [string, string]));
}

function isWithinLimit({ removed, added }: Change, paired: number): boolean {
  return (removed.length - paired) * (added.length - paired) <= RENAME_LIMIT ** 2;
}

/** @param commits may each have a second hash to compare with. Without that or `-c`, a merge has no diff. */
function diffs(git: Git, commits: string[], flags: string[]): Generator<Difference> {
  return parseDiff(git(['diff-tree', '--stdin', '-r', ...DIFF_FLAGS, ...flags], `${commits.join('\n')}\n`));
}

/** Each file is `:MODE MODE BLOB BLOB STATUS` and then its paths. The hash of a commit stands before its files. */
export function* parseDiff(output: Buffer): Generator<Difference> {
  const fields = fieldsOf(output);
  let commit = '';
  for (let at = 0; at < fields.length; ) {
    const field = fields[at++] as string;
    if (!field.startsWith(':')) {
      commit = field;
      continue;
    }
    // A merge has a colon, a mode, a blob and a letter of its status for each parent.
    const words = field.split(' ');
    const [oldBlob = '', newBlob = '', score = ''] = [words[words.length >> 1], ...words.slice(-2)];
    const paths = fields.slice(at, at + (/^R\d/.test(score) ? 2 : 1));
    at += paths.length;
    yield { commit, status: score.replace(/\d+$/, ''), oldBlob, newBlob, paths };
  }
}
