import fs from 'node:fs';
import { expect, test } from 'vitest';
import { lines, repo } from '../support/files.js';
import { labelsPage } from './pages.js';
import { SAMPLE_SOURCE, sampleSource } from './sample-tests.js';
import { siteSuite } from './suite.js';

/** The example has the scaffold's `future`, which brings Rspack. An older site has none, and gets webpack. */
const OLDER_SITE = { OLDER_SITE: '1' };
const config = fs
  .readFileSync(`${repo}/fixtures/sites/docusaurus/docusaurus.config.mjs`, 'utf8')
  .replace('v4: true', 'v4: !process.env.OLDER_SITE');

const site = siteSuite({
  name: 'docusaurus',
  example: 'docusaurus',
  plugin: 'remark-ruut',
  files: {
    'docusaurus.config.mjs': config,
    // Docusaurus compiles a .md page as MDX too, unless it is told otherwise.
    'docs/labels-md.md': labelsPage.replace('title:', 'mdx: { format: md }\n$&'),
  },
  samples: true,
  pages: 'docs',
  data: '../data',
  exampleLabel: 'example/',
  output: 'build',
  formats: ['md', 'mdx'],
  selectors: {
    block: '.theme-code-block',
    highlighted: '.theme-code-block-highlighted-line',
    title: '[class*=codeBlockTitle]',
    lineNumber: '[class*=codeLineNumber]',
    copy: 'button[aria-label*=Copy]',
  },
});

test('draws trees in the blog', async () => {
  const { page, errors } = await site.open('/blog');
  expect(await page.locator('.language-diff .token.inserted').first().textContent()).toBe('+');
  expect(await page.locator('.ruut :is(ins, del)').allTextContents()).toEqual(['new.ts', 'old.ts']);
  expect(errors).toEqual([]);
});

test('draws trees in pages', async () => {
  const { page } = await site.open('/about');
  expect(await page.locator('.theme-code-block').textContent()).toContain('└── pages');
});

test('shows samples in tabs, with their titles and marked lines', async () => {
  const { page, errors } = await site.open('/samples');
  const panel = page.locator('[role=tabpanel]:visible');
  expect(await panel.locator('code').textContent()).toBe("import { greet } from 'greeter';");
  await page.getByRole('tab', { name: 'Source' }).click();
  await expect.poll(() => panel.locator('[class*=codeBlockTitle]').allTextContents()).toEqual(['lib/greet.js']);
  const marked = panel.locator('.theme-code-block-highlighted-line');
  expect(await marked.textContent()).toMatch(/^export const greet = .*Hello/);
  expect(await marked.locator('.token.keyword').allTextContents()).toEqual(['export', 'const']);
  expect(errors).toEqual([]);
});

test('shows the text between markers, inside tabs too, and none of the markers', async () => {
  const { page, errors } = await site.open('/markers');
  const shown = () => page.locator('.theme-code-block code:visible').allTextContents();
  expect(await shown()).toEqual([expect.stringContaining('└── index.js'), "export { greet } from './lib/greet.js';"]);
  await page.getByRole('tab', { name: 'Library' }).click();
  await expect.poll(shown).toContainEqual(expect.stringMatching(/^export const greet = .*Hello/));
  expect(await page.locator('article').textContent()).not.toContain('ruut:');
  expect(errors).toEqual([]);
});

site.testCachedBuild('rspack');

test('a cached build fails at the line of a renamed symbol, of a bad block, and of an HTML comment', async (context) => {
  const pages = {
    'docs/bad.md': lines('---', 'title: Bad', '---', '', '- ```ruut', '  a (b))', '  ```'),
    // This is why the manual teaches JSX comments for every page of a Docusaurus site.
    'docs/comment.md': lines('<!-- ruut-ignore -->'),
  };
  site.site.write({ ...pages, [SAMPLE_SOURCE]: sampleSource('renamed', 'heatUp') });
  context.onTestFinished(() => {
    for (const page of Object.keys(pages)) site.site.remove(page);
    site.site.write({ [SAMPLE_SOURCE]: sampleSource('first') });
  });
  const { status, log } = await site.site.build();
  expect(log).toMatch(/docs\/sample-md\.md:7:28: data\/oven\.js has no symbol "heat"/);
  expect(log).toMatch(/docs\/sample-mdx\.mdx:7:28: /);
  expect(log).toContain('docs/bad.md:6:8: this ")" closes nothing');
  expect(log).toMatch(/comment\.md.*Unexpected character `!`/s);
  expect(status).not.toBe(0);
});

site.testDevServer('rspack', ['--no-open']);
site.testCachedBuild('webpack', { env: OLDER_SITE });
site.testDevServer('webpack', ['--no-open'], OLDER_SITE);
