import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { fence, has, project, region, repo } from './support/files.js';

/** The working tree of this repository, committed in a new one. */
function published() {
  const copy = project();
  const files = execFileSync('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], { cwd: repo });
  for (const file of String(files).split('\0'))
    if (file && fs.existsSync(repo + file)) fs.cpSync(repo + file, copy.path(file));
  for (const args of [['init'], ['add', '.'], ['commit', '-m', 'All']]) copy.git(...args);
  return { repo: copy.root, rev: copy.git('rev-parse', 'HEAD').trim() };
}

test.runIf(has('pre-commit'))(
  'the hooks of pre-commit stop a commit that changes only a source file',
  () => {
    const example = fs.readFileSync(`${repo}docs/examples/pre-commit-config.yaml`, 'utf8');
    const source = published();
    const { root, path, git, write } = project({
      '.pre-commit-config.yaml': example.replace(/(?<=repo: ).*/, source.repo).replace(/(?<=rev: ).*/, source.rev),
      'README.md': `${region('shop/cart.txt', 'one\n')}\n${fence('', 'shop/', '├── cart.txt', '├── pay.txt', '└── till.txt')}`,
      'shop/cart.txt': 'one\n',
      'shop/pay.txt': '',
      'shop/till.txt': '',
    });
    const inherited = Object.entries(process.env).filter(
      ([name]) => !/^npm_config_(?!registry|cache|userconfig)/.test(name),
    );
    const env = { ...Object.fromEntries(inherited), PRE_COMMIT_HOME: path('../cache'), GITHUB_ACTIONS: '' };
    const hooks = () => spawnSync('pre-commit', ['run'], { cwd: root, env, encoding: 'utf8' });

    for (const args of [['init'], ['add', '.'], ['commit', '-m', 'All']]) git(...args);
    expect(hooks().stdout).toMatch(/--check\.+Passed\n.*--audit\.+Passed/);

    git('rm', 'shop/pay.txt');
    expect(hooks().stdout).toMatch(/--check\.+Passed\n.*--audit\.+Failed.*README\.md:8:5: "pay\.txt" is not in shop/s);

    git('reset', '--hard');
    write({ 'shop/cart.txt': 'two\n' });
    git('add', '.');
    expect(hooks().stdout).toMatch(/--check\.+Failed.*\+two.*--audit\.+Passed/s);
  },
  300_000,
);
