// All that the audit knows of git comes through this file. Nothing is read until it is asked for, and then once.
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { findRepository } from '@ruut/core/internal/disk';
import { type Asking, Batch } from '../side-by-side.ts';
import { type Commits, listCommits, readAddedFiles, readChanges, workingFolder } from './commits.ts';
import { History } from './history.ts';
import { Log } from './log.ts';
import { fieldsOf, Git, GitError, Refusal, readBlobs } from './run.ts';
import { readSimilar } from './similar.ts';
import { readStatus, WorkingFolder } from './working-folder.ts';

/** The first that can say whether a clone is shallow. */
const OLDEST_GIT = '2.15';

const PARTIAL_CLONE = String.raw`config --get-regexp ^remote\..*\.promisor$|^extensions\.partialclone$`;

/** Why some or all of a project's history cannot be read. */
export interface Gap {
  /** With `failure`, there is a repository, but git could not read it. */
  kind: 'no-repository' | 'no-commit' | 'shallow' | 'too-long' | 'failure';
  reason?: string;
  remedy?: string | undefined;
}

/** The addresses of a repository's remotes, and their default branches. */
export interface Addresses {
  remotes: string[];
  defaultBranches: string[];
}

export class Repository {
  /** The files that a sparse checkout leaves out. */
  readonly filesLeftOut: string[] = [];
  readonly #root: string;
  readonly #git: Git;
  readonly #exists: (path: string) => boolean;
  #gap: Gap | undefined;
  #heads: string[] = [];
  #conflicts: string[] = [];
  #listing: Promise<Commits | undefined> | undefined;
  #reading: Promise<History> | undefined;
  #history: History | undefined;
  #filesEver: string[] | undefined;
  // Another page may have started the history in the same round.
  readonly #addedFiles = new Batch(async () =>
    this.#reading ? [] : [await this.#ask(() => readAddedFiles(this.#git, this.#heads))],
  );
  readonly #lines = new Batch((commands: string[]) => Promise.all(commands.map((command) => this.#linesOf(command))));

  /** @param exists tells whether the project has a path today. */
  constructor(root: string, exists: (path: string) => boolean) {
    this.#root = root;
    this.#git = new Git(root);
    this.#exists = exists;
    try {
      if (isInRepository(root)) this.#look();
      else this.#gap = { kind: 'no-repository' };
    } catch (error) {
      this.#fail(error);
    }
  }

  /** Why an answer may have been incomplete. Undefined if the history was never asked about. */
  get gap(): Gap | undefined {
    return this.#reading && this.#gap;
  }

  /** Whether git has failed, or lacked a version that was needed. A mend would then be a guess. */
  get hasFailed(): boolean {
    return this.gap?.kind === 'failure' || this.#history?.lacksVersions === true;
  }

  /** The history, if it has been read. */
  get historyIfRead(): History | undefined {
    return this.#history;
  }

  /** Begins to read the history, so that git works while the pages are read. */
  start(): void {
    this.#reading ??= this.#read();
  }

  /** Where there is no history, it is an empty one. */
  *history(): Asking<History> {
    this.start();
    if (!this.#history) yield [{ fetch: async () => void (await this.#reading) }];
    return this.#history as History;
  }

  /** Every file that the project ever had, but for some that only a merge added. It costs less than the history. */
  *filesEver(): Asking<string[]> {
    const [added] = this.#reading || this.#gap ? [] : yield* this.#addedFiles.ask([this.#heads]);
    this.#filesEver ??= added ?? (yield* this.history()).files();
    return this.#filesEver;
  }

  /** Runs work to its end. Whatever it needs in one round is fetched at the same time. */
  async run<Result>(asking: Asking<Result>): Promise<Result> {
    // Only once the commits are listed can git go on to their changes, which it then reads while the work is done.
    await this.#listing;
    let step = asking.next();
    for (; !step.done; step = asking.next()) await Promise.all(step.value.map((need) => need.fetch()));
    // Otherwise it would be a matter of timing whether a failure of git is seen.
    await this.#reading;
    return step.value;
  }

  *addresses(): Asking<Addresses> {
    const [remotes = [], defaultBranches = []] = yield* this.#lines.ask([
      String.raw`config --get-regexp ^remote\..*\.url$`,
      'for-each-ref --format=%(symref:lstrip=3) refs/remotes/*/HEAD',
    ]);
    return { remotes: remotes.map((line) => line.replace(/^\S+ /, '')), defaultBranches };
  }

  /** Whether a merge, a rebase or a cherry-pick has stopped on this file. It is known once the history is read. */
  hasConflict(path: string): boolean {
    return this.#conflicts.includes(path);
  }

  #look(): void {
    const git = this.#git;
    const questions = [
      '--is-shallow-repository',
      '--git-path',
      'info/sparse-checkout',
      '--revs-only',
      'HEAD',
      'MERGE_HEAD',
    ];
    const answer = /^(true|false)\n(.*?)\n((?:[\da-f]+\n)*)$/s.exec(String(git.runSync(['rev-parse', ...questions])));
    if (!answer) throw new GitError(`this git is older than ${OLDEST_GIT}`, 'install a newer one');
    const [, isShallow, patternFile = '', heads = ''] = answer;
    this.#heads = heads.split('\n').slice(0, -1);
    if (isShallow === 'true') this.#gap = { kind: 'shallow' };
    if (heads === '') {
      // On a branch with no commit, `HEAD` has a name but no value. A broken `HEAD` has neither, and fails here.
      git.runSync(['symbolic-ref', 'HEAD']);
      this.#gap = { kind: 'no-commit' };
    }
    if (!existsSync(resolve(this.#root, patternFile))) return;
    for (const entry of fieldsOf(git.runSync(['ls-files', '-z', '-t'])))
      if (entry.startsWith('S ')) this.filesLeftOut.push(entry.slice(2));
  }

  async #read(): Promise<History> {
    const git = this.#git;
    this.#listing = this.#ask(() => listCommits(git, this.#heads));
    const [status, commits] = await Promise.all([
      this.#ask(() => readStatus(git)),
      this.#listing.then((listed) => listed && this.#ask(() => readChanges(git, listed).then(() => listed))),
    ]);
    const log = new Log(commits?.commits ?? [workingFolder()], this.#exists);
    const folder = new WorkingFolder(this.#root, log);
    if (status && commits) folder.enter(status);
    if (commits?.isCut) this.#gap ??= { kind: 'too-long' };
    this.#conflicts = status?.conflicts ?? [];
    this.#history = new History(log, folder, {
      reach: () => reachWith(this.#gap),
      readBlobs: async (names) => (await this.#ask(() => readBlobs(git, names))) ?? [],
      readSimilar: async (steps, withRewrites) => (await this.#ask(() => readSimilar(git, steps, withRewrites))) ?? [],
    });
    return this.#history;
  }

  async #linesOf(command: string): Promise<string[]> {
    if (this.#gap?.kind === 'no-repository') return [];
    const output = await this.#git.run(command.split(' ')).catch(() => '');
    return String(output).split('\n').filter(Boolean);
  }

  /** After a failure, git is asked nothing more, and every answer is that nothing is known. */
  async #ask<T>(question: () => Promise<T>): Promise<T | undefined> {
    if (this.#gap && this.#gap.kind !== 'shallow' && this.#gap.kind !== 'too-long') return undefined;
    try {
      return await question();
    } catch (error) {
      const isPartial = error instanceof Refusal && (await this.#linesOf(PARTIAL_CLONE)).length > 0;
      this.#fail(isPartial ? new GitError('this partial clone lacks old folders', 'clone without --filter') : error);
      return undefined;
    }
  }

  #fail(error: unknown): void {
    if (!(error instanceof GitError)) throw error;
    this.#gap = { kind: 'failure', reason: error.message, remedy: error.remedy };
  }
}

function reachWith(gap: Gap | undefined): 'all' | 'part' | 'none' {
  if (!gap) return 'all';
  return gap.kind === 'no-repository' || gap.kind === 'no-commit' ? 'none' : 'part';
}

/** An empty `.git` folder marks the root of a project, but is no repository. */
function isInRepository(folder: string): boolean {
  const top = findRepository(folder);
  if (top === undefined) return false;
  const path = join(top, '.git');
  try {
    return !statSync(path).isDirectory() || readdirSync(path).length > 0;
  } catch {
    return true; // Git will say what is wrong with it.
  }
}
