import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import { afterAll, expect, test } from 'vitest';
import { fence, markerPair, project, repo } from '../support/files.js';
import { userEnvironment } from '../support/pack.js';
import { pagesWithSymbols, repository } from './support.js';

const EXAMPLE = fs.readFileSync(`${repo}docs/examples/pre-commit-config.yaml`, 'utf8');
const version = /[\d.]+/.exec(spawnSync('pre-commit', ['--version']).stdout)?.[0] ?? '0';
const canRun = process.env.CI || version.localeCompare('3.2', 'en', { numeric: true }) >= 0;

/** The tests share pre-commit's cache, so that the command is installed once. */
const home = fs.mkdtempSync(`${os.tmpdir()}/ruut-hooks-`);
afterAll(() => fs.rmSync(home, { recursive: true }));

/** A committed project that has the hooks as the manual sets them up. `hooks` runs them on what is staged. */
function projectWithHooks(files) {
  const user = project(files);
  const commitId = user.git('-C', repository, 'rev-parse', 'HEAD').trim();
  const config = EXAMPLE.replace(/(?<=repo: ).*/, repository).replace(/(?<=rev: ).*/, commitId);
  user.write({ '.pre-commit-config.yaml': config });
  for (const args of [['init'], ['add', '.'], ['commit', '-m', 'All']]) user.git(...args);
  const env = { ...userEnvironment(), PRE_COMMIT_HOME: home };
  const preCommit = (...args) => spawnSync('pre-commit', args, { cwd: user.root, env, encoding: 'utf8' });
  const commit = (...args) =>
    spawnSync('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.com', 'commit', '-m', 'More', ...args], {
      cwd: user.root,
      env,
      encoding: 'utf8',
    });
  return { ...user, hooks: (...args) => preCommit('run', ...args), install: () => preCommit('install'), commit };
}

test.runIf(canRun)('the hooks stop a commit that changes only a source file', () => {
  const { git, write, hooks } = projectWithHooks({
    'README.md': `${markerPair('shop/cart.txt', 'one\n')}\n${fence('', 'shop/', '├── cart.txt', '├── pay.txt', '└── till.txt')}`,
    'shop/cart.txt': 'one\n',
    'shop/pay.txt': '',
    'shop/till.txt': '',
  });
  const firstRun = hooks().stdout;
  expect(firstRun).toMatch(/--check\.+Passed\n.*--audit.*Passed/);
  expect(firstRun).not.toContain('WARNING');

  git('rm', 'shop/pay.txt');
  expect(hooks().stdout).toMatch(/--check\.+Passed\n.*--audit.*Failed.*README\.md:8:5: "pay\.txt" /s);

  git('reset', '--hard');
  write({ 'shop/cart.txt': 'two\n' });
  git('add', '.');
  expect(hooks().stdout).toMatch(/--check\.+Failed.*\+two.*--audit.*Passed/s);

  // They have nothing to say about a commit's message, or after a checkout.
  expect(hooks('--hook-stage=pre-push').status).toBe(1);
  expect(hooks('--hook-stage=commit-msg', '--commit-msg-filename=README.md')).toMatchObject({ status: 0, stdout: '' });
  expect(hooks('--hook-stage=post-checkout')).toMatchObject({ status: 0, stdout: '' });
});

test.runIf(canRun)('the audit stops a rename that leaves a link behind', () => {
  const { git, write, install, commit } = projectWithHooks({
    'README.md': 'See [the cart](shop/cart.txt).\n',
    'shop/cart.txt': 'one\n',
  });
  install();
  git('mv', 'shop/cart.txt', 'shop/basket.txt');
  // With -a, git gives its hooks an index of their own.
  for (const args of [[], ['-a']])
    expect(commit(...args)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/--paths\.+Failed.*README\.md:1:.*shop\/basket\.txt/s),
    });

  write({ 'README.md': 'See [the cart](shop/basket.txt).\n' });
  expect(commit('-a').status).toBe(0);
});

test.runIf(canRun)('the hooks run symbol with parsers of their own', () => {
  const { git, write, hooks } = projectWithHooks(pagesWithSymbols());
  expect(hooks('ruut-md-check').stdout).toMatch(/--check\.+Passed/);

  write({ 'a.py': 'def pay(amount): pass\n' });
  git('add', '.');
  expect(hooks('ruut-md-check').stdout).toMatch(/--check\.+Failed.*\+def pay\(amount\)/s);
});
