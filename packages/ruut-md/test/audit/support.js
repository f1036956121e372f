import fs from 'node:fs';
import { dirname } from 'node:path';
import { expect } from 'vitest';
import { project } from '../../../../test/support/files.js';

/** Files that git can tell apart by their content. */
export const sources = (...names) =>
  Object.fromEntries(names.map((name) => [name, Array.from({ length: 8 }, (_, n) => `${n} of ${name}\n`).join('')]));

/** A value in a change: the file or folder is renamed to this. A `null` deletes it, and a text is its new content. */
export const to = (path) => ({ to: path });

/** A real repository, with one commit for each change. */
export function repository(...changes) {
  const made = project();
  made.git('init', '-q', '-b', 'main');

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
    made.git('commit', '-q', '--allow-empty', '-m', 'Change');
    return made.git('rev-parse', 'HEAD').slice(0, 7);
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
