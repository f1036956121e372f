// What works straight from the repository, where nothing is built.
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { markerPair, project, repo } from '../support/files.js';
import { npm, runAsUser } from '../support/pack.js';
import { expectBinsToRun, freshClone, GIT_URL, repository, shell } from './support.js';

test('in a fresh clone, one command prints the README and nothing else', () => {
  const { path, md } = project();
  const cwd = freshClone(path('../clone'));
  const printed = runAsUser(cwd, ['pnpm', '--silent', 'ruut-md', 'README.template.md']);
  expect(printed).toMatch(/^# ruut-md\n/);
  expect(printed).toBe(md(['README.template.md'], { cwd }).stdout);
});

test('npx runs the audit in one line, and the hint of --check runs the same way', () => {
  const { root, git, path, read } = project({
    'README.md': `[a](a.txt)\n\n${markerPair('c.txt')}`,
    'a.txt': 'A',
    'c.txt': 'C',
  });
  for (const args of [['init'], ['add', '.'], ['commit', '-m', 'All'], ['mv', 'a.txt', 'b.txt']]) git(...args);
  // With a cache of its own, npx leaves nothing behind.
  const run = (command) => shell(root, `export npm_config_yes=true npm_config_cache=${path('../cache')}\n${command}`);
  expect(run(`npx ${GIT_URL} --audit --select all`)).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^README\.md:1:5: .*b\.txt/),
  });
  const [, hint] = /to mend, run: (.*)/.exec(run(`npx ${GIT_URL} --check README.md`).stderr);
  expect(hint).toBe(`npx ${GIT_URL} --write README.md`);
  expect([run(hint).status, read('README.md')]).toEqual([0, `[a](a.txt)\n\n${markerPair('c.txt', 'C\n')}`]);
});

test('an install has the commands and the schema, and says what to do about the rest', () => {
  const user = project({ 'package.json': '{}' });
  npm(user.root, 'install', `ruut-md@${GIT_URL}`);
  expectBinsToRun(user);
  const { $ref } = JSON.parse(user.read('node_modules/ruut-md/schema.json'));
  expect(user.read(`node_modules/ruut-md/${$ref}`)).toBe(
    fs.readFileSync(`${repo}packages/ruut-md/schema.json`, 'utf8'),
  );

  for (const code of ["import { expand } from 'ruut-md'", "import ruut, { withRuut } from 'ruut-md/vitepress'"])
    expect(shell(user.root, 'node --input-type=module', code).stderr).toMatch(/^Error: .*only the commands.*tarballs/m);
});

test('pnpm cannot install a plugin from git, and is told why', () => {
  const { root, write, git } = project({ 'package.json': '{}' });
  const source = `${GIT_URL}#${git('-C', repository, 'rev-parse', 'HEAD').trim()}&path:packages/remark-ruut`;
  const add = () => shell(root, `pnpm add '${source}' 2>&1`);
  // At first pnpm asks for leave to run the package's scripts.
  expect(add().status).toBe(1);
  write({ 'pnpm-workspace.yaml': `onlyBuiltDependencies: ['remark-ruut@${source}']` });
  expect(add()).toMatchObject({ status: 1, stdout: expect.stringMatching(/remark-ruut is not built.*tarballs/) });
});
