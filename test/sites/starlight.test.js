import { describe, expect, test } from 'vitest';
import { fence, lines } from '../support/files.js';
import { isTooOldForAstro } from './site.js';
import { siteSuite } from './suite.js';

describe.skipIf(isTooOldForAstro('Starlight'))('Starlight', () => {
  const site = siteSuite({
    name: 'starlight',
    example: 'starlight',
    plugin: 'remark-ruut',
    extra: ['@ast-grep/napi'],
    samples: true,
    pages: 'src/content/docs',
    data: '../../../data',
    exampleLabel: 'example/',
    output: 'dist',
    formats: ['md', 'mdx'],
    selectors: { block: '.expressive-code', highlighted: '.ec-line.mark', title: '.title', copy: '.copy button' },
  });

  test('builds with no word of anything deprecated', () => {
    expect(site.built.log).not.toMatch(/deprecat/i);
  });

  test('keeps the content cache while nothing that blocks read has changed', async () => {
    const { status, log } = await site.site.build();
    expect(status, log).toBe(0);
    expect(log).not.toContain('Clearing content store');
  });

  site.testCachedBuild('astro');
  site.testDevServer('astro', []);
  site.testBadBlock('md');

  test('a stale verify in .mdx fails the build', async ({ onTestFinished }) => {
    const file = 'src/content/docs/stale.mdx';
    site.site.write({ [file]: lines('---', 'title: Stale', '---', fence('ruut verify=/example', 'gone.js')) });
    onTestFinished(() => site.site.remove(file));
    const { status, log } = await site.site.build();
    expect(log).toContain('stale.mdx:5:1: "gone.js" is not in ');
    expect(status).toBe(1);
  });
});
