import { expect, test } from 'vitest';
import { fence, lines } from '../support/files.js';
import { siteSuite } from './suite.js';

const site = siteSuite({
  name: 'starlight',
  example: 'starlight',
  plugin: 'remark-ruut',
  pages: 'src/content/docs',
  data: '../../../data',
  exampleLabel: '../../../example/',
  output: 'dist',
  formats: ['md', 'mdx'],
  selectors: { block: '.expressive-code', highlighted: '.ec-line.mark', title: '.title', copy: '.copy button' },
});

test('keeps the content cache while nothing that blocks read has changed', async () => {
  const { status, log } = await site.site.build();
  expect(status, log).toBe(0);
  expect(log).not.toContain('Clearing content store');
});

site.testCachedBuild('astro');
site.testDevServer('astro', []);
site.testBadBlock('md');
site.testBadBlock('mdx');

test('fails again on a bad page that Astro has cached', async ({ onTestFinished }) => {
  const file = 'src/content/docs/cached.md';
  site.site.write({ [file]: lines('---', 'title: Bad', '---', fence('ruut', 'a (')) });
  onTestFinished(() => site.site.remove(file));
  for (const _ of ['first', 'second'])
    expect(await site.site.build()).toMatchObject({ status: 1, log: expect.stringContaining('cached.md:5:3: ') });
});
