import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { expect } from 'vitest';
import { project } from '../../../../test/support/files.js';
import { Repository } from '../../src/audit/git/repository.ts';

/** Files that git can tell apart by their content. */
export const sources = (...names) =>
  Object.fromEntries(names.map((name) => [name, Array.from({ length: 8 }, (_, n) => `${n} of ${name}\n`).join('')]));

/** A value in a change: the file or folder is renamed to this. A `null` deletes it, and a text is its new content. */
export const to = (path) => ({ to: path });

/** A real repository, with one commit for each change. */
export function repository(...changes) {
  const made = project();
  made.git('init', '-q', '-b', 'main', '--template=');

  function change(files) {
    for (const [name, value] of Object.entries(files)) {
      if (value === null) fs.rmSync(made.path(name), { recursive: true });
      else if (value.to === undefined) made.write({ [name]: value });
      else {
        fs.mkdirSync(dirname(made.path(value.to)), { recursive: true });
        fs.renameSync(made.path(name), made.path(value.to));
      }
    }
  }

  function commit(files = {}) {
    change(files);
    made.git('add', '--all');
    const summary = made.git('-c', 'maintenance.auto=false', 'commit', '--allow-empty', '-m', 'Change');
    return /([\da-f]{7})\] Change/.exec(summary)[1];
  }

  const audit = (...args) => made.md(['--audit', ...args], { env: { FORCE_COLOR: '' } });

  /** The text of a page after `--fix`, which must succeed and leave nothing to do. */
  function fixed(page, ...args) {
    expect(audit('--fix', ...args).status).toBe(0);
    expect(audit('--fix', ...args)).toMatchObject({ status: 0, stdout: '' });
    return made.read(page);
  }

  return { ...made, commits: changes.map(commit), change, commit, audit, fixed };
}

/** Runs a generator that is given the history of a project, in this process. */
export function askHistory(root, ask) {
  const repository = new Repository(
    root,
    (path) => fs.lstatSync(join(root, path), { throwIfNoEntry: false }) !== undefined,
  );
  function* asking() {
    return yield* ask(yield* repository.history());
  }
  return repository.run(asking());
}

/** Adds many commits to `main` at once. Each is the new texts of some files. */
export function importCommits({ root, git }, changes) {
  const from = git('branch', '--list', 'main') ? 'from refs/heads/main^0\n' : '';
  const commits = changes.map((files, index) => [
    `commit refs/heads/main\ncommitter a <a@example.com> ${2e9 + index} +0000\ndata 0\n${index === 0 ? from : ''}`,
    ...Object.entries(files).map(([path, text]) => `M 644 inline ${path}\ndata ${Buffer.byteLength(text)}\n${text}\n`),
  ]);
  execFileSync('git', ['fast-import', '--quiet'], { cwd: root, input: commits.flat().join('') });
  git('reset', '-q', '--hard');
}
