// What is exported is released, and has to keep working. Add a name here only with that in mind.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { PACKAGES, repo } from './support/files.js';

const EXPORTS = {
  '@ruut/core': ['RuutError', 'fromObjects', 'parse', 'prettify', 'renderText'],
  '@ruut/core/html': ['renderHast', 'renderHtml', 'stringify'],
  '@ruut/core/node': ['Project'],
  '@ruut/core/builder': ['TreeBuilder', 'branch', 'leaf', 'tree'],
  'remark-ruut': ['default'],
  'remark-ruut/astro': ['default'],
  'remark-ruut/docusaurus': ['default'],
  'remark-ruut/loader': ['default'],
  'remark-ruut/next': ['withRuut'],
  'markdown-it-ruut': ['default'],
  'markdown-it-ruut/vitepress': ['withRuut'],
  'ruut-md': ['expand'],
};
const OTHERS = [
  '@ruut/core/internal',
  '@ruut/core/internal/*',
  '@ruut/core/style.css',
  'remark-ruut/style.css',
  'markdown-it-ruut/style.css',
  'ruut-md/schema.json',
];

test.each(Object.entries(EXPORTS))('%s exports %j', async (entry, names) => {
  expect(Object.keys(await import(entry)).sort()).toEqual(names);
});

test('there are no other entries', () => {
  const entries = PACKAGES.flatMap((folder) => {
    const { name, exports } = JSON.parse(fs.readFileSync(`${repo}packages/${folder}/package.json`, 'utf8'));
    return Object.keys(exports).flatMap((path) => (path === './package.json' ? [] : name + path.slice(1)));
  });
  expect(entries.sort()).toEqual([...Object.keys(EXPORTS), ...OTHERS].sort());
});

/** Whether a built module, or one of ours that it imports, imports one of Node's. */
function needsNode(file) {
  const imports = [...fs.readFileSync(file, 'utf8').matchAll(/^import .*"(.+)";$/gm)].map(([, name]) => name);
  return imports.some((name) => name.startsWith('node:') || (name[0] === '.' && needsNode(join(dirname(file), name))));
}

test('@ruut/core can be bundled for a browser, as the manual says, and its other entries cannot', () => {
  const { resolve } = createRequire(import.meta.url);
  const entries = Object.keys(EXPORTS).filter((entry) => entry.startsWith('@ruut/core'));
  expect(entries.filter((entry) => !needsNode(resolve(entry)))).toEqual(['@ruut/core']);
});
