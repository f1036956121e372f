import { expect, test } from 'vitest';
import { copied, expectStyled, LABELS, rows } from './pages.js';

/** What the trees of a built site hold, and what a reader can do with them. */
export function treeTests(host, state) {
  const { formats, selectors } = host;

  test('draws the HTML tree with its caption, notes and icons', async () => {
    const { page, errors } = await state.open('/');
    expect(await rows(page)).toEqual([
      'src/',
      'components/',
      'Button.tsx',
      'Header.vue',
      '...',
      'routes.ts',
      'legacy.js',
      'styles.css',
      'public/',
      'logo.svg',
      'package.json',
      'README.md',
    ]);
    expect(await rows(page, 1)).toEqual([host.exampleLabel, 'lib/', 'greet.js', 'index.js']);
    const tree = page.locator('figure.ruut').first();
    expect(await tree.locator('figcaption, mark, ins, del').allTextContents()).toEqual([
      'my-app',
      'Header.vue',
      'routes.ts',
      'legacy.js',
    ]);
    expect(await tree.locator('details[class]').count()).toBe(0);
    await expectStyled(tree);
    const sizes = await tree
      .locator('.ruut-icon use')
      .evaluateAll((icons) => icons.map((icon) => icon.getBBox().width));
    expect(sizes.filter((size) => size > 0)).toHaveLength(11);
    expect(errors).toEqual([]);
  });

  test("draws the text tree as the host's own code block, with its highlight and copy button", async () => {
    const { page } = await state.open('/');
    const block = page.locator(selectors.block).first();
    expect((await block.locator(selectors.highlighted).allTextContents()).map((text) => text.trim())).toEqual([
      '│   └── a.ts',
    ]);
    if (selectors.title) expect(await block.locator(selectors.title).textContent()).toBe('Layout');
    if (selectors.lineNumber) expect(await block.locator(selectors.lineNumber).count()).toBe(4);
    await block.hover();
    await block.locator(selectors.copy).click();
    await expect
      .poll(() => page.evaluate(() => navigator.clipboard.readText()))
      .toBe('src\n├── lib\n│   └── a.ts\n└── index.ts');
  });

  test('shows a tree of either kind in a tab', async () => {
    const { page, errors } = await state.open('/tabs');
    const [before, after] = [page.getByText('main.js'), page.getByText('main.ts')];
    expect([await before.isVisible(), await after.isVisible()]).toEqual([true, false]);
    await page.getByText('After', { exact: true }).click();
    await expect.poll(async () => [await before.isVisible(), await after.isVisible()]).toEqual([false, true]);
    expect(errors).toEqual([]);
  });

  test.each([true, false])('folds by mouse and by keyboard (JavaScript: %s)', async (javaScriptEnabled) => {
    const { page } = await state.open('/', { javaScriptEnabled });
    const folder = page.locator('summary', { hasText: 'components/' });
    const shown = () => page.getByText('Button.tsx').isVisible();
    await folder.click();
    expect(await shown()).toBe(false);
    await page.keyboard.press('Enter');
    expect(await shown()).toBe(true);
    await page.keyboard.press('Shift+Tab');
    await page.keyboard.press('Space');
    expect(await folder.isVisible()).toBe(false);
  });

  test('copies as an outline', async () => {
    const { page } = await state.open('/');
    expect(await copied(page, page.locator('figure.ruut > ul').nth(1))).toEqual([
      host.exampleLabel,
      '  lib/',
      '    greet.js',
      '  index.js # the entry point',
    ]);
  });

  test.each(formats)('keeps labels as text in .%s', async (format) => {
    const { page, errors } = await state.open(`/labels-${format}`);
    expect(await rows(page)).toEqual(['root/', ...LABELS]);
    expect(await page.locator('figure.ruut figcaption').textContent()).toBe('{{ 2+2 }} <b>');
    const drawn = ['root/', ...LABELS.map((label, index) => `${index < LABELS.length - 1 ? '├' : '└'}── ${label}`)];
    const blocks = await page.locator(`${selectors.block} code`).allInnerTexts();
    expect(blocks.map((text) => text.split('\n').filter(Boolean))).toEqual([drawn, ['7', '└── 8']]);
    expect(await page.locator('pre[data-ruut]').textContent()).toBe(drawn.join('\n'));
    expect(await page.locator('pre[data-ruut] a').nth(3).getAttribute('href')).toBe(
      'https://example.com/tree/root/%7Bx%7D',
    );
    expect(
      await page
        .locator('figure.ruut')
        .nth(1)
        .locator('details')
        .evaluateAll((all) => all.map(({ open }) => open)),
    ).toEqual([true, false]);
    expect(errors).toEqual([]);
  });

  test('shows a warning in the log of the build', () => {
    expect(state.built.log).toMatch(/labels-md\.md:\d+:23: warning: "fromat" is not an option/);
  });
}
