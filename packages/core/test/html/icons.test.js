import { createRequire } from 'node:module';
import { renderHtml } from '@ruut/core/html';
import { expect, test } from 'vitest';
import { all, html, iconsOf } from './support.js';

const { fileNames, fileExtensions } = createRequire(import.meta.url)('material-icon-theme/dist/material-icons.json');
const everyName = [...Object.keys(fileNames), ...Object.keys(fileExtensions).map((extension) => `a.${extension}`)];
const everyIcon = () => renderHtml(everyName.map((label) => ({ label })));
const coloursOf = (name) => all(html(name), /fill="(.*?)"/g);

test.each([
  ['index.ts', 'typescript'],
  ['types.d.ts', 'typescript-def'],
  ['lib/a.b.c.d.e.PY', 'python'],
  ['package.json', 'nodejs'],
  ['Dockerfile', 'docker'],
  ['CNAME', 'http'],
  ['.env', 'tune'],
  ['ts', 'file'],
  ['constructor', 'file'],
  ['a.ts/', 'folder'],
])('the icon of %s is %s', (label, icon) => {
  expect(iconsOf(renderHtml({ label }))).toEqual([icon]);
});

test('a heavy icon gives way to that of the extension', () => {
  expect(iconsOf(html('.travis.yml, Jenkinsfile'))).toEqual(['yaml', 'file']);
});

test('carries each icon once', () => {
  const page = html(`src (${Array.from({ length: 500 }, (_, index) => `${index}.ts`)}, Dockerfile, unknown.xyz)`);
  expect(all(page, /<symbol[^>]* id="[^"]*-(\w+)"/g)).toEqual(['folder', 'typescript', 'docker', 'file']);
  expect(html('a (b)', { icons: false })).not.toContain('<svg');
});

test('paints each icon for light and dark pages alike', () => {
  expect(coloursOf('a.py')).toEqual(['#0288d1', '#d6b62d']);
  expect(coloursOf('a.toml')).toEqual(['currentColor', '#ef5350']);
  expect(coloursOf('a/')).toEqual(['currentColor']);
});

test('gives JS and TS letters of their own, in place of holes', () => {
  expect(coloursOf('a.js, a.ts')).toEqual(['#222', '#ffca28', '#fff', '#0288d1']);
});

test('every reference in every icon leads to one id, which belongs to this tree', () => {
  const page = everyIcon();
  const ids = all(page, / id="(.*?)"/g);
  expect(new Set(ids).size).toBe(ids.length);
  expect(new Set(ids.map((id) => /^ruut-\w+-0-/.exec(id)[0])).size).toBe(1);
  const references = new Set(all(page, /(?:url\(|href=")#([^")]*)/g));
  expect(references.size).toBeGreaterThan(600);
  expect([...references].filter((id) => !ids.includes(id))).toEqual([]);
});

test('no icon has what JSX or Vue would reject', () => {
  expect(everyIcon()).not.toMatch(/<style|<script| style=| [\w-]+:[\w-]+=|[{}\n]/);
});
