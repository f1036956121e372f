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

const CODE = ['const a = "{{ x }}";', 'const b = <b>bold</b>;', '// </script>'];
/** VitePress obeys this comment even inside a fence, if it is typed there. */
const INCLUDE = '<!--@include: ./index.md-->';
/** Each way to give a fence a title, marked lines and line numbers. `FILE` stands for the words of a sample. */
const INFOS = [
  'tsx FILE',
  'tsx FILE {1,3}',
  'tsx {1,3} FILE',
  'tsx{1} FILE',
  'tsx:line-numbers FILE',
  'tsx:line-numbers=7 FILE {2-3}',
  'tsx FILE {2} [A title]',
  'tsx [a file=b.ts] FILE',
  'tsx[A title] FILE',
];
const asSample = (info) => fence(info.replace('FILE', 'file=./data/code.tsx#L2-L4'));
const asTyped = (info) => fence(info.replace(' FILE', ''), ...CODE);
/** The fences one after another, and then as a code group. */
const pageOf = (write) => lines(...INFOS.map(write), '::: code-group', ...INFOS.map(write), ':::');

describe.each(VITEPRESS)('VitePress %s', (major, extra) => {
  const site = siteSuite({
    name: `vitepress-${major}`,
    example: 'vitepress',
    plugin: 'markdown-it-ruut',
    extra,
    files: {
      'snippets.md': snippets,
      'data/snippet.ruut': 'from (file)',
      'data/code.tsx': lines('// Left out', ...CODE),
      'as-samples.md': pageOf(asSample),
      'as-typed.md': pageOf(asTyped),
      'data/include.html': INCLUDE,
      'include.md': fence('html file=./data/include.html'),
    },
    samples: true,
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

  test('a sample looks as it does when its code is typed into the page', async () => {
    const [sampled, typed] = await Promise.all([site.open('/as-samples'), site.open('/as-typed')]);
    const blocks = ({ page }) => page.locator('.vp-doc div[class*=language-]');
    const html = (opened) => blocks(opened).evaluateAll((all) => all.map(({ outerHTML }) => outerHTML));
    const tabs = ({ page }) => page.locator('.tabs label').allTextContents();
    expect(await html(sampled)).toEqual(await html(typed));
    expect(await tabs(sampled)).toEqual(await tabs(typed));

    const block = (info) => blocks(sampled).nth(INFOS.indexOf(info));
    const marked = (info) => block(info).locator('.line.highlighted').allTextContents();
    expect(await blocks(sampled).locator('code').allTextContents()).toEqual(Array(18).fill(CODE.join('\n')));
    expect(await marked('tsx FILE {1,3}')).toEqual([CODE[0], CODE[2]]);
    expect(await marked('tsx{1} FILE')).toEqual([CODE[0]]);
    expect(await block('tsx:line-numbers=7 FILE {2-3}').locator('.line-number').allTextContents()).toEqual([
      '7',
      '8',
      '9',
    ]);
    expect((await tabs(sampled)).slice(-3)).toEqual(['A title', 'a file=b.ts', 'A title']);
    expect(sampled.errors).toEqual([]);
  });

  test('an include in a sample stays text', async () => {
    const { page } = await site.open('/include');
    expect(await page.locator('.vp-doc code').allTextContents()).toEqual([INCLUDE]);
  });

  test('shows a sample in each tab of a code group', async () => {
    const { page, errors } = await site.open('/samples');
    const shown = page.locator('.vp-doc code:visible');
    expect(await shown.textContent()).toBe(site.site.read('example/index.js').trim());
    await page.locator('.tabs label', { hasText: 'greet.js' }).click();
    await expect
      .poll(() => shown.locator('.line.highlighted').allTextContents())
      .toEqual([site.site.read('example/lib/greet.js').trim()]);
    const colours = await shown
      .locator('.line span')
      .evaluateAll((all) => all.map((each) => getComputedStyle(each).color));
    expect(new Set(colours).size).toBeGreaterThan(2);
    expect(errors).toEqual([]);
  });

  site.testCachedBuild('vite');
  site.testDevServer('vite', []);
  site.testBadBlock();
});
