import fs from 'node:fs';
import { basename } from 'node:path';
import { describe, expect, test } from 'vitest';
import { markerPair, project, repo } from '../support/files.js';
import { npm, runAsUser } from '../support/pack.js';
import { expectBinsToRun, shell, tarballs } from './support.js';

const { version } = JSON.parse(fs.readFileSync(`${repo}package.json`, 'utf8'));
const example = (name) => fs.readFileSync(`${repo}docs/examples/${name}`, 'utf8');

test('installed from tarballs, the bins, the plugins and the recipes run', () => {
  const user = project({ 'package.json': '{"type": "module"}', '.gitignore': 'node_modules' });
  const { root, path, write, git } = user;
  npm(root, 'install', 'remark-parse@11', 'remark-stringify@11', ...tarballs);
  expectBinsToRun(user);
  for (const name of ['remark.js', 'markdown-it.js']) {
    write({ [name]: example(name) });
    expect(shell(root, `node ${name}`).stdout).toContain('src\n╰── index.ts');
  }

  write({ 'ruut.config.json': '{files: ["R.md"]}', 'R.md': markerPair('a'), a: 'A' });
  git('init');
  fs.cpSync(`${repo}docs/examples/pre-commit`, path('.git/hooks/pre-commit'));
  const step = () => shell(root, 'npx --no -- ruut-md --check').status;
  const commit = () => git('commit', '-m', 'Docs');
  git('add', '.');
  expect(step()).toBe(1);
  user.md(['--write']);
  expect(step()).toBe(0);
  expect(commit).toThrow('1 file stale');
  git('add', '.');
  expect(commit()).toContain('Docs');
});

/** Prints whether the plugins and the library share one `RuutError`, then a tree with an icon. */
const USE_ALL = `
  import { RuutError } from '@ruut/core';
  import MarkdownIt from 'markdown-it';
  import markdownItRuut from 'markdown-it-ruut';
  import remarkRuut from 'remark-ruut';
  import { expand } from 'ruut-md';

  const thrownBy = (step) => { try { step(); } catch (error) { return error; } };
  const errors = [
    thrownBy(() => remarkRuut({ style: 'wavy' })),
    thrownBy(() => markdownItRuut(new MarkdownIt(), { style: 'wavy' })),
    ...(await expand('~~~ruut\\na (\\n~~~')).errors,
  ];
  console.log(errors.map((error) => error instanceof RuutError).join());
  console.log(new MarkdownIt().use(markdownItRuut).render('~~~ruut output=html\\nindex.ts\\n~~~'));
`;

test.each([
  ['pnpm', 'pnpm', 'pnpm exec'],
  ['Yarn 1', 'npx -y yarn@1', 'npx -y yarn@1 --silent'],
  ["Yarn 4, with Plug'n'Play", 'npx -y -p @yarnpkg/cli-dist@4 yarn', 'npx -y -p @yarnpkg/cli-dist@4 yarn'],
])('%s installs the tarballs with one command', (_, manager, runner) => {
  const { root } = project({ 'package.json': '{"type": "module"}', 'use-all.js': USE_ALL });
  const run = (command, ...args) => runAsUser(root, [...command.split(' '), ...args]);
  run(manager, 'add', '-D', 'markdown-it@14', ...tarballs);
  expect(run(runner, 'ruut', 'a (b)')).toBe('a\n└── b\n');
  expect(run(runner, 'node', 'use-all.js')).toMatch(/^true,true,true\n.*<path /s);
});

test('a package refuses a core of another version, in one line', () => {
  const { root, write } = project({ 'package.json': '{}' });
  npm(root, 'install', 'markdown-it@14', ...tarballs);
  // Like the core of 0.1.0, this one tells no version and lacks what the plugins import today.
  write({ 'node_modules/@ruut/core/dist/internal/adapter.js': 'export {};' });
  for (const entry of ['remark-ruut', 'remark-ruut/docusaurus', 'markdown-it-ruut/vitepress', 'ruut-md']) {
    const { stderr } = shell(root, 'node --input-type=module', `import '${entry}'`);
    expect(stderr).toContain(`Error: ${entry.split('/')[0]} ${version} needs @ruut/core ${version}, but 0.1.0 is`);
  }
});

describe.each(tarballs.map((file) => [basename(file), file]))('%s', (_, tarball) => {
  test('has the licence and the version of the project', () => {
    const { root } = project();
    const packed = (file) => shell(root, `tar -xOf ${tarball} package/${file}`).stdout;
    expect(packed('LICENSE')).toBe(fs.readFileSync(`${repo}LICENSE`, 'utf8'));
    expect(JSON.parse(packed('package.json')).version).toBe(version);
  });

  test('is clean under publint and attw', () => {
    const { root } = project();
    for (const command of [
      `publint run ${tarball} --strict`,
      `attw ${tarball} --profile esm-only --exclude-entrypoints style.css`,
    ]) {
      const { status, stdout } = shell(root, `${repo}node_modules/.bin/${command}`);
      expect(status, stdout).toBe(0);
    }
  });
});
