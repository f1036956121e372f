// All that the audit knows of git comes through this file. Nothing is read until it is asked for, and then once.
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { findRepository } from '@ruut/core/internal/disk';
import { withLineFeeds } from '@ruut/core/internal/text';
import { folderOf } from '../project/paths.ts';
import { runToEnd } from '../side-by-side.ts';
import { type Change, type Commit, listCommits, type Renames, readChanges, readEdits, readRenames } from './changes.ts';
import {
  type Addresses,
  type Asking,
  type Fate,
  type FileEdit,
  type History,
  MOST_VERSIONS,
  type Question,
  type Snapshot,
  type Version,
  type Whereabouts,
  type Written,
} from './history.ts';
import { commitsOfPassages } from './last-change.ts';
import { fieldsOf, type Git, GitError, gitIn, isNoBlob, readBlobs, unlessRefused } from './run.ts';
import { Timeline } from './timeline.ts';
import { readUncommitted } from './uncommitted.ts';

/** How far back the history is read. */
export const MOST_COMMITS = 20_000;

/** Why some or all of a project's history cannot be read. */
export type Gap =
  | { kind: 'no-repository' | 'no-commit' | 'shallow' | 'too-long' }
  /** There is a repository, but git could not read it. */
  | { kind: 'failure'; reason: string };

export class Repository implements History {
  /** The files that a sparse checkout leaves out. */
  readonly filesLeftOut: string[] = [];
  /** Set once the old versions of a page were needed and not there, as in a partial clone. */
  lacksVersions = false;
  /** The files with more versions than were read. */
  readonly cutFiles: Set<string> = new Set();
  readonly #root: string;
  readonly #git: Git;
  readonly #exists: (path: string) => boolean;
  #gap: Gap | undefined;
  #wasAsked = false;
  #hasCommit: boolean | undefined;
  #commits = new Map<string, Commit>();
  #timeline: Timeline | undefined;
  /** The commit that last changed some lines, by their page and their text. */
  readonly #lastChanges = new Map<string, string>();

  /** @param exists tells whether the project has a path today. */
  constructor(root: string, exists: (path: string) => boolean) {
    this.#root = root;
    this.#git = gitIn(root);
    this.#exists = exists;
    if (!isInRepository(root)) this.#gap = { kind: 'no-repository' };
    this.#ask(() => {
      const questions = ['rev-parse', '--is-shallow-repository', '--git-path', 'info/sparse-checkout'];
      const [isShallow, ...patternFile] = String(this.#git(questions)).trimEnd().split('\n');
      if (isShallow === 'true') this.#gap = { kind: 'shallow' };
      if (!existsSync(resolve(root, patternFile.join('\n')))) return;
      for (const entry of fieldsOf(this.#git(['ls-files', '-z', '-t'])))
        if (entry.startsWith('S ')) this.filesLeftOut.push(entry.slice(2));
    });
  }

  /** Why an answer may have been incomplete. Undefined if the history was never asked about. */
  get gap(): Gap | undefined {
    return this.#wasAsked ? this.#gap : undefined;
  }

  /** Finds out whether there is a history to read, without reading it. */
  open(): void {
    this.#wasAsked = true;
    this.#hasCommit ??= this.#ask(() => !hasNoCommit(this.#git));
    if (this.#hasCommit === false) this.#gap = { kind: 'no-commit' };
  }

  /** Begins to read the log. */
  start(): void {
    this.open();
  }

  *history(): Asking<History> {
    yield [];
    this.reach();
    return this;
  }

  async run<T>(asking: Asking<T>): Promise<T> {
    return runToEnd(asking, (questions) => this.prepare(questions));
  }

  *addresses(): Asking<Addresses> {
    yield [];
    const lines = (...args: string[]): string[] =>
      String(this.#ask(() => unlessRefused(() => this.#git(args))) ?? '')
        .split('\n')
        .filter(Boolean);
    return {
      remotes: lines('config', '--get-regexp', '^remote\\..*\\.url$').map((line) => line.replace(/^\S+ /, '')),
      defaultBranches: lines('for-each-ref', '--format=%(symref:lstrip=3)', 'refs/remotes/*/HEAD'),
    };
  }

  had(path: string, commit: string | undefined): boolean {
    if (commit === undefined || path === '') return this.#exists(path);
    return this.#ask(() => unlessRefused(() => this.#git(['cat-file', '-e', `${commit}:./${path}`]))) !== undefined;
  }

  formerFolders(page: string): string[] {
    return [...new Set(this.formerPathsOf([page]).flat().map(folderOf))].filter((folder) => folder !== folderOf(page));
  }

  mayBeTakenOver(): boolean {
    return false;
  }

  *whenWritten(page: string, isIn: (text: string) => boolean): Asking<Written> {
    let written: Written = { commit: undefined, page };
    for (const { commit, after } of (yield* this.editsOf(page)).edits) {
      const [text] = yield* this.textsOf([after]);
      if (text === undefined || !isIn(text)) break;
      written = { commit, page: after.path };
    }
    return written;
  }

  *whereIs(path: string, since?: string): Asking<Whereabouts | undefined> {
    if (since !== undefined && (this.#exists(path) || !this.had(path, since))) return undefined;
    yield [path];
    return this.fatesOf([path])[0];
  }

  *editsOf(file: string): Asking<{ edits: FileEdit[]; isCut: boolean }> {
    yield [{ page: file }];
    const paths = [file, ...this.formerPathsOf([file]).flat()];
    const differences = this.#ask(() => [...readEdits(this.#git, [...this.#commits.keys()], paths)]) ?? [];
    const edits: FileEdit[] = differences
      .filter(({ newBlob }) => !isNoBlob(newBlob))
      .map(({ commit, paths: [path = ''], newBlob }) => ({ commit, after: { path, blob: newBlob } }));
    const now = { path: file, blob: '' };
    const [text, committed] = yield* this.textsOf([now, ...edits.slice(0, 1).map(({ after }) => after)]);
    if (text !== committed || edits[0]?.after.path !== file) edits.unshift({ commit: undefined, after: now });
    const chain = edits.map((edit, index) => ({ ...edit, before: edits[index + 1]?.after }));
    return { edits: chain.slice(0, MOST_VERSIONS), isCut: chain.length > MOST_VERSIONS };
  }

  noteCut(file: string): void {
    this.cutFiles.add(file);
  }

  *editsIn(commit: string | undefined, isWanted: (path: string) => boolean): Asking<FileEdit[]> {
    yield [];
    return (this.#ask(() => [...readEdits(this.#git, commit ? [commit] : [], [])]) ?? [])
      .filter(({ paths: [path = ''], newBlob }) => isWanted(path) && !isNoBlob(newBlob))
      .map(({ paths: [path = ''], oldBlob, newBlob }) => ({
        commit,
        before: isNoBlob(oldBlob) ? undefined : { path, blob: oldBlob },
        after: { path, blob: newBlob },
      }));
  }

  *textsOf(versions: Version[]): Asking<(string | undefined)[]> {
    yield [];
    const blobs = this.#ask(() =>
      readBlobs(
        this.#git,
        versions.flatMap(({ blob }) => blob || []),
      ),
    );
    return versions.map(({ path, blob }) => {
      const bytes = blob ? blobs?.get(blob) : this.#exists(path) && readFileSync(join(this.#root, path));
      return bytes ? withLineFeeds(String(bytes)) : undefined;
    });
  }

  *textAt(path: string, commit: string | undefined): Asking<string | undefined> {
    return (yield* this.textsOf([{ path, blob: commit ? `${commit}:./${path}` : '' }]))[0];
  }

  reach(): 'all' | 'part' | 'none' {
    this.#withTimeline(() => {});
    const kind = this.#gap?.kind;
    if (!kind) return 'all';
    return kind === 'no-repository' || kind === 'no-commit' ? 'none' : 'part';
  }

  removedFiles(): Iterable<string> {
    return this.#withTimeline((timeline) => timeline.removedFiles()) ?? [];
  }

  wasRemoved(path: string): boolean {
    return this.#withTimeline((timeline) => timeline.wasRemoved(path)) ?? false;
  }

  fatesOf(paths: readonly string[]): (Fate | undefined)[] {
    return paths.length > 0 ? (this.#withTimeline((timeline) => timeline.fatesOf(paths)) ?? []) : [];
  }

  formerPathsOf(files: readonly string[]): string[][] {
    return files.length > 0 ? (this.#withTimeline((timeline) => timeline.formerPathsOf(files)) ?? []) : [];
  }

  prepare(questions: readonly Question[]): void {
    this.fatesOf(questions.filter((question) => typeof question === 'string'));
    const pages = questions.filter((question) => typeof question !== 'string');
    const former = this.formerPathsOf(pages.map(({ page }) => page));
    const passages = pages.flatMap(({ page, lines }, index) => {
      const key = `${page}\0${lines}`;
      return lines === undefined || this.#lastChanges.has(key)
        ? []
        : { key, lines, paths: [page, ...(former[index] ?? [])] };
    });
    if (passages.length === 0) return;
    this.#withTimeline(() => {
      const changes = commitsOfPassages(this.#git, [...this.#commits.keys()], passages);
      for (const [index, { commit }] of changes.entries())
        this.#lastChanges.set(passages[index]?.key as string, commit);
      this.lacksVersions ||= changes.some(({ isGuess }) => isGuess);
    });
  }

  whenLastChanged(page: string, lines: string): Snapshot | undefined {
    this.prepare([{ page, lines }]);
    const [commit, timeline] = [this.#lastChanges.get(`${page}\0${lines}`), this.#timeline];
    if (!commit || !timeline) return undefined;
    const before = new Set([commit]);
    for (const name of before) for (const parent of this.#commits.get(name)?.parents ?? []) before.add(parent);
    return { has: (file) => timeline.had(file, (change) => before.has(change.commit ?? '')) };
  }

  #withTimeline<T>(use: (timeline: Timeline) => T): T | undefined {
    this.open();
    return this.#ask(() => {
      this.#timeline ??= this.#readTimeline();
      return use(this.#timeline);
    });
  }

  #readTimeline(): Timeline {
    const git = this.#git;
    this.#commits = listCommits(git, MOST_COMMITS + 1);
    if (this.#commits.size > MOST_COMMITS) this.#gap ??= { kind: 'too-long' };
    const uncommitted = new Map(readUncommitted(git, this.#root).map(({ change, renames }) => [change, renames]));
    const committed = readChanges(git, new Map([...this.#commits].slice(0, MOST_COMMITS)));

    function renamesIn(changes: Change[]): Renames[] {
      const ofCommits = readRenames(
        git,
        changes.filter(({ commit }) => commit),
      ).values();
      return changes.map((change) => uncommitted.get(change)?.() ?? (ofCommits.next().value as Renames));
    }
    return new Timeline([...uncommitted.keys(), ...committed], renamesIn, this.#exists);
  }

  /** After a failure, git is asked nothing more, and every answer is that nothing is known. */
  #ask<T>(question: () => T): T | undefined {
    if (this.#gap && this.#gap.kind !== 'shallow' && this.#gap.kind !== 'too-long') return undefined;
    try {
      return question();
    } catch (error) {
      if (!(error instanceof GitError)) throw error;
      this.#gap = { kind: 'failure', reason: error.message };
      return undefined;
    }
  }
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

/** On a branch with no commit, `HEAD` has a name but no value. A broken `HEAD` has neither, and fails later. */
function hasNoCommit(git: Git): boolean {
  if (unlessRefused(() => git(['rev-parse', '--quiet', '--verify', 'HEAD']))) return false;
  return unlessRefused(() => git(['symbolic-ref', '--quiet', 'HEAD'])) !== undefined;
}
