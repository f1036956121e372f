import fs from 'node:fs';
import { expect, test } from 'vitest';
import { repo } from '../support/files.js';
import { siteSuite } from './suite.js';

const config = fs.readFileSync(`${repo}/fixtures/sites/docusaurus/docusaurus.config.mjs`, 'utf8');
const faster = '  future: { faster: Boolean(process.env.FASTER), v4: { removeLegacyPostBuildHeadAttribute: true } },\n';

const site = siteSuite({
  name: 'docusaurus',
  example: 'docusaurus',
  plugin: 'remark-ruut',
  extra: ['@docusaurus/faster@~3.10.0'],
  files: { 'docusaurus.config.mjs': config.replace('  plugins:', `${faster}$&`) },
  pages: 'docs',
  data: '../data',
  exampleLabel: '../example/',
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

test('shows filled regions, inside tabs too, and none of their markers', async () => {
  const { page, errors } = await site.open('/samples');
  const shown = () => page.locator('.theme-code-block code:visible').allTextContents();
  expect(await shown()).toEqual([expect.stringContaining('└── index.js'), "export { greet } from './lib/greet.js';"]);
  await page.getByRole('tab', { name: 'Library' }).click();
  await expect.poll(shown).toContainEqual(expect.stringMatching(/^export const greet = .*Hello/));
  expect(await page.locator('article').textContent()).not.toContain('ruut:');
  expect(errors).toEqual([]);
});

site.testCachedBuild('webpack');
site.testBadBlock();
site.testDevServer('webpack', ['--no-open']);
site.testCachedBuild('rspack', { env: { FASTER: '1' } });
site.testDevServer('rspack', ['--no-open'], { FASTER: '1' });
