import { describe, expect, test } from 'vitest';
import { fence, lines } from '../support/files.js';
import { VITEPRESS } from './site.js';
import { siteSuite } from './suite.js';

const snippets = lines(
  '<<< ./data/snippet.ruut',
  '',
  '::: code-group',
  fence('ruut output=html [One]', 'shown (first)') + fence('ruut{1} [Two]', 'a (**b**, c)'),
  ':::',
);

describe.each(VITEPRESS)('VitePress %s', (major, extra) => {
  const site = siteSuite({
    name: `vitepress-${major}`,
    example: 'vitepress',
    plugin: 'markdown-it-ruut',
    extra,
    files: { 'snippets.md': snippets, 'data/snippet.ruut': 'from (file)' },
    pages: '.',
    data: 'data',
    exampleLabel: 'example/',
    output: '.vitepress/dist',
    formats: ['md'],
    selectors: {
      block: 'div[class*=language-]',
      highlighted: '.line.highlighted',
      lineNumber: '.line-number',
      copy: 'button.copy',
    },
  });

  test('draws a snippet, opens a code group on an HTML tree, and adds to a list of lines', async () => {
    const { page, errors } = await site.open('/snippets');
    expect(await page.locator('.vp-doc code').first().textContent()).toBe('from\n└── file');
    expect(await page.getByText('first', { exact: true }).isVisible()).toBe(true);
    expect(await page.locator('.line.highlighted').allTextContents()).toEqual(['a', '├── b']);
    expect(site.built.log).not.toMatch(/language .* not loaded/i);
    expect(errors).toEqual([]);
  });

  site.testCachedBuild('vite');
  site.testDevServer('vite', []);
  site.testBadBlock();
});
