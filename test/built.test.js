// What the build puts in the packages, beside their code.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { globSync } from 'tinyglobby';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { repo } from './support/files.js';

test.each([
  ['ruut', ['ignore', 'json5', 'hast-util-to-html']],
  ['ruut-md', ['markdown-it', 'entities', 'diff', 'picomatch', 'smol-toml']],
])('the bundle of %s comes with the licences of %j', (command, names) => {
  const notices = fs.readFileSync(`${repo}packages/ruut-md/dist/bin/${command}/LICENSES.txt`, 'utf8').split('\n===== ');
  for (const name of names) expect(notices.find((notice) => notice.startsWith(`${name} `))).toMatch(/Copyright/);
});

test('the types of every package compile without @types/node', () => {
  const options = {
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2022,
    strict: true,
    types: [],
    noEmit: true,
  };
  const program = ts.createProgram(globSync('packages/*/dist/*.d.ts', { cwd: repo, absolute: true }), options);
  const files = program.getSourceFiles();
  expect(files.filter(({ fileName }) => fileName.includes('@types/node/'))).toEqual([]);
  const ours = files.filter(({ fileName }) => !fileName.includes('node_modules'));
  expect(ours.length).toBeGreaterThan(8);
  const problems = ours.flatMap((file) => program.getSemanticDiagnostics(file));
  expect(problems.map(({ file, messageText }) => `${file.fileName}: ${messageText}`)).toEqual([]);
});

test('the bins are in git, so that an install before the first build can link them', () => {
  const { bin } = JSON.parse(fs.readFileSync(`${repo}packages/ruut-md/package.json`, 'utf8'));
  const ignored = spawnSync('git', ['check-ignore', ...Object.values(bin)], {
    cwd: `${repo}packages/ruut-md`,
    encoding: 'utf8',
  });
  expect([ignored.status, ignored.stdout]).toEqual([1, '']);
});

test('for an install from git, the root depends on what the sources import, at the versions of the packages', () => {
  const manifestOf = (folder) => JSON.parse(fs.readFileSync(`${repo}${folder}/package.json`, 'utf8'));
  const sources = ['core', 'ruut-md'].flatMap((name) =>
    Object.entries({
      ...manifestOf(`packages/${name}`).dependencies,
      ...manifestOf(`packages/${name}`).devDependencies,
    }),
  );
  const { 'oxc-transform': _, ...dependencies } = manifestOf('.').dependencies;
  const needed = sources.filter(([name]) => !/^@(?:types|ruut)\//.test(name));
  expect(new Set(needed.map(String))).toEqual(new Set(Object.entries(dependencies).map(String)));
});
