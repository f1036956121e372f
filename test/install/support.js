import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { expect, inject } from 'vitest';
import { parse } from 'yaml';
import { fence, markerPair, repo } from '../support/files.js';
import { userEnvironment } from '../support/pack.js';

/** A git repository with our working tree as its one commit, and the tarballs in its ignored dist/. Do not change it. */
export const repository = inject('repository');
export const tarballs = inject('tarballs');
export const GIT_URL = `git+file://${repository}`;

export const readYaml = (file) => parse(fs.readFileSync(repo + file, 'utf8'));

export function shell(cwd, script, input) {
  return spawnSync('sh', ['-ec', script], { cwd, input, env: userEnvironment(), encoding: 'utf8' });
}

/** Clones our repository, which leaves nothing installed or built. */
export function freshClone(folder) {
  execFileSync('git', ['clone', '--quiet', repository, folder]);
  return folder;
}

/** Takes each installed command through what it loads on demand. */
export function expectBinsToRun({ root, write }) {
  write({ 'docs/.md-inc.toml': 'files = ["*.md"]', 'docs/a.md': `${markerPair('toc')}## A\n` });
  expect(shell(root, "node_modules/.bin/ruut 'a (b)'")).toMatchObject({ status: 0, stdout: 'a\n└── b\n' });
  const legacy = Buffer.from(fence('ruut output=html', '\x82.ts'), 'latin1');
  expect(shell(root, 'npx --no -- ruut-md - --encoding cp437', legacy).stdout).toMatch(/é\.ts.*<path d="M/);
  expect(shell(`${root}/docs`, '../node_modules/.bin/ruut-md --check')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('+- [A](#a)'),
    stderr: expect.stringContaining('run: npx --no -- ruut-md --write'),
  });
}

/** A README that shows a symbol in each language, in a project whose own parser must not be loaded. */
export function pagesWithSymbols() {
  const sources = {
    'a.ts': 'function pay() {}\n',
    'a.py': 'def pay(): pass\n',
    'a.go': 'func pay() {}\n',
    'a.rs': 'fn pay() {}\n',
    'a.java': 'class pay {}\n',
  };
  return {
    ...sources,
    'README.md': Object.entries(sources)
      .map(([file, code]) => markerPair(`${file} | symbol: pay`, code))
      .join('\n'),
    'node_modules/@ast-grep/napi/package.json': '{"version": "1.0.0"}',
    'node_modules/@ast-grep/napi/index.js': 'throw new Error("The code of the project was run")',
  };
}
