import fs from 'node:fs';
import { expect, test } from 'vitest';
import { fence, lines, project } from '../../../../test/support/files.js';

function committed(files) {
  const made = project(files);
  for (const args of [['init'], ['add', '.'], ['commit', '-m', 'All']]) made.git(...args);
  return made;
}

test('a worktree or a clone inside the project is not drawn, nor missed by complete', () => {
  const { git, ruut, md, write } = committed({ 'app/a.ts': '', 'app/old/clone/b.ts': '' });
  git('worktree', 'add', 'app/.trees/feature');
  git('clone', '.', 'app/clone');
  git('clone', '.', 'old');
  expect(ruut(['--dir', '.', '--hidden', '--depth', '2']).stdout).toBe(
    lines('.', '└── app/', '    ├── old/', '    └── a.ts'),
  );
  write({ 'page.md': fence('ruut verify=app complete hidden', 'app (old, a.ts)') });
  expect(md(['--check', 'page.md'])).toMatchObject({ status: 0 });
});

test('one that is asked for by its path is drawn', () => {
  const { git, ruut } = committed({ 'a.ts': '' });
  git('worktree', 'add', 'feature');
  expect(ruut(['--dir', 'feature']).stdout).toBe(lines('feature/', '└── a.ts'));
});

test('a tracked folder is drawn, though somebody ran git init in it', () => {
  const { git, ruut } = committed({ 'app/démo/a.ts': '' });
  git('init', 'app/démo');
  expect(ruut(['--dir', 'app']).stdout).toBe(lines('app/', '└── démo/', '    └── a.ts'));
});

test('a submodule is drawn, also when the root lies below its .gitmodules', () => {
  const { git, ruut } = committed({ 'app/a.ts': '' });
  git('-c', 'protocol.file.allow=always', 'submodule', 'add', committed({ 'lib.c': '' }).root, 'app/lib');
  expect(ruut(['--dir', 'app']).stdout).toBe(lines('app/', '├── lib/', '└── a.ts'));
  expect(ruut(['--dir', 'app', '--root', 'app']).stdout).toContain('lib/');
});

test('a plain folder of repositories shows them all', () => {
  const { path, git, ruut } = project({ 'one/a.ts': '' });
  fs.rmdirSync(path('.git'));
  git('init', 'one');
  expect(ruut(['--dir', '.']).stdout).toBe(lines('.', '└── one/', '    └── a.ts'));
});
