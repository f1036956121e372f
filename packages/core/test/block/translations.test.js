import { expect, test } from 'vitest';
import { project } from '../../../../test/support/files.js';
import { TranslatedProject } from '../../src/block/translations.ts';

const FRENCH = 'site/i18n/fr/docusaurus-plugin-content';
const config = `export default {
  presets: [['classic', { docs: { path: '../manual' } }]],
  plugins: [['content-docs', { id: 'api', path: "more/api" }]],
};`;

test.each([
  ['the docs', '-docs/current/guide', '../../a.js', 'site/a.js', { 'site/docs/guide/': '' }],
  ['the blog', '-blog', '../a.js', 'site/a.js', { 'site/blog/': '' }],
  ['the pages', '-pages', '../a.js', 'site/src/a.js', { 'site/src/pages/': '' }],
  ['a version', '-docs/version-1.0', 'a.js', 'site/versioned_docs/version-1.0/a.js', {}],
  ['a version of more docs', '-docs-api/version-2', 'a.js', 'site/api_versioned_docs/version-2/a.js', {}],
  ['docs that are named for their id', '-docs-api/current', 'a.js', 'site/api/a.js', { 'site/api/page.md': '' }],
  [
    'docs that the config puts elsewhere',
    '-docs/current',
    'a.js',
    'manual/a.js',
    { 'site/docusaurus.config.ts': config, 'manual/page.md': '', 'site/more/api/other.md': '' },
  ],
  [
    'more docs that the config puts elsewhere',
    '-docs-api/current',
    'a.js',
    'site/more/api/a.js',
    { 'site/docusaurus.config.js': config, 'manual/other.md': '', 'site/more/api/page.md': '' },
  ],
  ['a page with a file of its own', '-docs/current', 'a.js', `${FRENCH}-docs/current/a.js`, { 'site/docs/a.js': '' }],
  ['a page whose path was mended by hand', '-blog', '../../../a.js', 'site/a.js', {}],
])('a path in a translation of %s leads where the plugin finds it', (_, translation, typed, expected, files) => {
  const folder = FRENCH + translation;
  const { path } = project({ ...files, [`${folder}/page.md`]: '', [expected]: '' });
  expect(new TranslatedProject(path(folder)).resolve(typed, path(folder))).toBe(path(expected));
});

test('a path in any other page starts at that page', () => {
  const folder = 'packages/docusaurus-plugin-content-docs/src';
  const { path } = project({ [`${folder}/`]: '' });
  expect(new TranslatedProject(path(folder)).resolve('../new.md', path(folder))).toBe(path(`${folder}/../new.md`));
});
