import { expect, test } from 'vitest';
import { repository, sources, to } from '../support.js';

const docusaurus = { 'docusaurus.config.ts': '' };
const mkdocs = { 'mkdocs.yml': 'site_name: Kiln\n' };
const inGerman = 'i18n/de/docusaurus-plugin-content-docs/current';

/** A site's files, its renames, a page, the page's text, and that text after `--fix` if it changes. */
const CASES = {
  'Docusaurus: a picture keeps its URL in static/': [
    { 'web/docusaurus.config.js': '' },
    { 'img/a.svg': 'web/static/img/a.svg' },
    'docs/a.md',
    '<img src="/img/a.svg" />',
  ],
  'a site inside the pages of another has its own pictures': [
    { ...mkdocs, ...sources('docs/a.png'), 'docs/web/docusaurus.config.js': '' },
    { 'docs/web/static/a.png': 'docs/web/static/b.png' },
    'docs/web/docs/a.md',
    '![](/a.png)',
    '![](/b.png)',
  ],
  'Docusaurus: @site': [
    docusaurus,
    { 'static/a.png': 'static/b.png' },
    'docs/a.md',
    '![](@site/static/a.png)',
    '![](@site/static/b.png)',
  ],
  'Docusaurus: a picture that moves to static/ gets its URL': [
    docusaurus,
    { 'docs/a.png': 'static/img/a.png' },
    'docs/a.md',
    '![](./a.png)',
    '![](/img/a.png)',
  ],
  'Docusaurus: a bare path from the top': [
    docusaurus,
    { 'docs/api/a.md': 'docs/api/b.md' },
    'docs/guide/a.md',
    '[A](api/a.md)',
    '[A](api/b.md)',
  ],
  'Docusaurus: a route is no path': [
    docusaurus,
    { 'docs/guide/index.md': 'docs/02-guide/index.md' },
    'docs/a.md',
    '[A](guide/) [B](/docs/guide)',
  ],
  'Docusaurus: pages in the folder that its config names': [
    { 'web/docusaurus.config.js': "docs: { path: '../manual' }" },
    { 'web/static/a.png': 'web/static/b.png' },
    'manual/a.md',
    '![](/a.png)',
    '![](/b.png)',
  ],
  'Docusaurus: a translation falls back on the original': [
    { ...docusaurus, ...sources('docs/a.md', 'docs/b.md') },
    { [`${inGerman}/b.md`]: 'unused/b.md' },
    `${inGerman}/a.md`,
    '[B](./b.md)',
  ],
  'Docusaurus: a folder outside the pages is a path': [
    docusaurus,
    { 'examples/cup/a.js': 'examples/mug/a.js' },
    'docs/a.md',
    '[A](../examples/cup)',
    '[A](../examples/mug)',
  ],
  'VitePress: pages and public/ start at /': [
    { 'docs/.vitepress/config.ts': '' },
    { 'docs/guide/b.md': 'docs/guide/c.md', 'docs/public/a.png': 'docs/public/b.png' },
    'docs/guide/a.md',
    '[B](/guide/b.md) ![](/a.png)',
    '[B](/guide/c.md) ![](/b.png)',
  ],
  'VitePress: srcDir': [
    { '.vitepress/config.ts': "export default { srcDir: 'src' };" },
    { 'src/public/a.png': 'src/public/b.png' },
    'src/a.md',
    '![](/a.png)',
    '![](/b.png)',
  ],
  'VuePress: public/': [
    { 'docs/.vuepress/config.js': '' },
    { 'docs/.vuepress/public/a.png': 'docs/.vuepress/public/b.png' },
    'docs/a.md',
    '![](/a.png)',
    '![](/b.png)',
  ],
  'Astro: public/': [
    { 'astro.config.mjs': '' },
    { 'public/a.png': 'public/b.png' },
    'src/content/docs/a.md',
    '![](/a.png)',
    '![](/b.png)',
  ],
  'MkDocs: HTML starts one folder deeper': [
    mkdocs,
    { 'docs/img/a.png': 'docs/img/b.png' },
    'docs/a.md',
    '<img src="../img/a.png"> ![](img/a.png)',
    '<img src="../img/b.png"> ![](img/b.png)',
  ],
  'MkDocs: a translation falls back on English': [
    { 'en/mkdocs.yml': '', ...sources('en/docs/a.md', 'en/docs/b.md') },
    { 'de/docs/b.md': 'unused/b.md' },
    'de/docs/a.md',
    '[B](b.md)',
  ],
  'mdBook: README.md is served as index': [
    { 'book.toml': '' },
    { 'src/a/index.md': 'src/a/README.md', 'src/b.md': 'src/b/README.md' },
    'src/c.md',
    '[A](a/index.md) [B](b.md)',
    '[A](a/index.md) [B](b/index.md)',
  ],
  'mdBook: its summary names files': [
    { 'book.toml': '' },
    { 'src/b.md': 'src/b/README.md' },
    'src/SUMMARY.md',
    '[B](b.md)',
    '[B](b/README.md)',
  ],
  'Hugo: static/': [
    { 'hugo.toml': '' },
    { 'static/a.png': 'static/b.png' },
    'content/a.md',
    '![](/a.png)',
    '![](/b.png)',
  ],
  'Jekyll: a route is no path': [
    { 'docs/_config.yml': '' },
    { 'docs/guide/index.md': 'docs/guide.md' },
    'docs/a.md',
    '[A](guide/)',
  ],
  'with no known site, a guide may still leave out .md': [
    {},
    { 'docs/b/index.md': 'docs/b.md' },
    'docs/a.md',
    '[B](./b)',
  ],
  'Docusaurus: docs beside it are not its own, if it has some': [
    { 'web/docusaurus.config.js': '', ...sources('web/docs/b.md') },
    { 'docs/b.md': 'docs/c.md' },
    'docs/a.md',
    '[B](b.md)',
    '[B](c.md)',
  ],
  "a site's rules do not hold outside it": [
    { 'web/docusaurus.config.js': '', ...sources('web/docs/a.md', 'lib/b.md') },
    { 'lib/notes/b.md': 'lib/notes/c.md' },
    'lib/notes/a.md',
    '[B](b.md)',
    '[B](c.md)',
  ],
};

test.each(Object.entries(CASES))('%s', (_, [site, renames, page, before, after = before]) => {
  const moves = Object.fromEntries(Object.entries(renames).map(([from, path]) => [from, to(path)]));
  const { audit, read } = repository({ ...site, ...sources(...Object.keys(renames)), [page]: before }, moves);
  expect([audit('--paths', '--fix').status, read(page)]).toEqual([0, after]);
});

test('a file that has left the site is reported, and its URL is not made a path that the site does not serve', () => {
  const text = '[B](b.md) ![](/a.png)\n';
  const { audit, read } = repository(
    { 'docs/.vitepress/config.ts': '', ...sources('docs/b.md', 'docs/public/a.png'), 'docs/a.md': text },
    { 'docs/b.md': to('notes/b.md'), 'docs/public/a.png': to('art/a.png') },
  );
  expect(audit('--paths', '--fix').stdout).toMatch(/it is now notes\/b\.md.*\n.*it is now art\/a\.png/);
  expect(read('docs/a.md')).toBe(text);
});

test("a picture that has moved from Docusaurus's static folder to its docs has lost its URL", () => {
  const { audit, read } = repository(
    { ...docusaurus, ...sources('static/a.png'), 'docs/a.md': '![](/a.png)' },
    { 'static/a.png': to('docs/a.png') },
  );
  expect([audit('--paths', '--fix').status, read('docs/a.md')]).toEqual([1, '![](/a.png)']);
});
