import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { slug } from 'github-slugger';
import { globSync } from 'tinyglobby';
import { expect, test } from 'vitest';
import { bin, repo } from './support/files.js';

const read = (file) => fs.readFileSync(path.resolve(repo, file), 'utf8');

test('the READMEs and the manual are fresh, or else `pnpm generate` is due', () => {
  const { status, stdout, stderr } = spawnSync(process.execPath, [bin('ruut-md'), '--check', '--allow-exec'], {
    cwd: repo,
    encoding: 'utf8',
  });
  expect(status, stdout + stderr).toBe(0);
});

test('the schema is fresh, or else `pnpm generate` is due', () => {
  const schema = execFileSync('jiti', ['scripts/reference.ts', 'schema'], { cwd: repo, encoding: 'utf8' });
  expect(read('packages/ruut-md/schema.json')).toBe(schema);
});

test.each(globSync(['*.md', 'docs/{guides,reference}/*.md', 'packages/*/README.md'], { cwd: repo }))(
  'the links of %s lead somewhere',
  (file) => {
    const prose = read(file).replace(/^(`{3,}).*?^\1$/gms, '');
    const broken = [...prose.matchAll(/\]\(([^#):]*)(?:#([^)]+))?\)/g)].filter(([, target, anchor]) => {
      const found = path.resolve(repo, path.dirname(file), target || path.basename(file));
      const anchors = () => [...read(found).matchAll(/^#+ (.*)/gm)].map(([, heading]) => slug(heading));
      return !fs.existsSync(found) || (anchor && !anchors().includes(anchor));
    });
    expect(broken.map(([link]) => link)).toEqual([]);
  },
);

test('the README leads to every page of the manual', () => {
  const pages = globSync('docs/{guides,reference}/*.md', { cwd: repo });
  expect(pages).toContain('docs/guides/template.md');
  expect(pages.filter((page) => !read('README.md').includes(`](${page})`))).toEqual([]);
});

test('each section of the manual that a message names is there', () => {
  const named = globSync('packages/*/src/**/*.ts', { cwd: repo }).flatMap((file) => [
    ...read(file).matchAll(/see "([^"]+)" in (docs\/\S+\.md)/g),
  ]);
  expect(named).not.toEqual([]);
  for (const [, heading, page] of named) expect(read(page)).toContain(`# ${heading}\n`);
});
