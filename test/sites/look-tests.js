import path from 'node:path';
import axe from 'axe-core';
import { expect, test } from 'vitest';
import { repo } from '../support/files.js';
import { boxes, copied } from './pages.js';

/** Red, green, blue and opacity, each up to 255, in whichever notation the browser keeps the colour. */
const backgroundOf = (locator) =>
  locator.evaluate((element) => {
    const canvas = new OffscreenCanvas(1, 1).getContext('2d');
    canvas.fillStyle = getComputedStyle(element).backgroundColor;
    canvas.fillRect(0, 0, 1, 1);
    return [...canvas.getImageData(0, 0, 1, 1).data];
  });

/** How the HTML tree looks under a host's own stylesheet. */
export function lookTests(host, state) {
  test.each(host.formats)('shows Markdown in comments, and copies them as an outline, in .%s', async (format) => {
    const { page, errors } = await state.open(`/comments-${format}`);
    expect(await page.locator('.ruut-comment :is(a, strong, code)').allTextContents()).toEqual([
      'the guide',
      'important',
      'the reference',
      '{start}',
    ]);
    expect(await copied(page, page.locator('figure.ruut > ul'))).toEqual([
      'src/ # the code, as the guide lays it out',
      '  lib/ # helpers in two lines',
      '    api.ts # an important file; see the reference',
      `    main.kt # calls {start}${' and then goes on'.repeat(8)}`,
      '    …',
      '📜 run.sh # starts it',
    ]);
    expect(await page.locator('.ruut-sprite linearGradient stop[stop-color]').count()).toBeGreaterThan(1);
    expect(errors).toEqual([]);
  });

  test('a folder with a link in its comment has both the link and the fold', async () => {
    const { page } = await state.open('/comments-md');
    const shown = () => page.getByText('main.kt').isVisible();
    await page.getByText('the guide').click();
    expect([new URL(page.url()).hash, await shown()]).toEqual(['#guide', true]);
    const [name] = await boxes(page.locator('.ruut-name'));
    await page.mouse.click(name.left + 5, name.top + 5);
    expect(await shown()).toBe(false);
  });

  test('lines comments up beside their names, with no # to see', async () => {
    const { page } = await state.open('/comments-md');
    const [entries, comments, hashes] = await Promise.all(
      ['.ruut-entry', '.ruut-comment', '.ruut-hash'].map((selector) => boxes(page.locator(selector))),
    );
    expect(comments).toHaveLength(5);
    for (const [index, { left, top }] of comments.entries()) {
      expect(left).toBeCloseTo(comments[0].left, 0);
      expect(top).toBeCloseTo(entries[index].top, 0);
      expect(hashes[index].width).toBe(0);
    }
    for (const index of [1, 3]) expect(comments[index].height).toBeGreaterThan(1.9 * comments[4].height);
  });

  test('drops each comment below its name at 380 px', async () => {
    const { page } = await state.open('/comments-md', { viewport: { width: 380, height: 900 } });
    const names = await boxes(page.locator('.ruut-entry .ruut-name'));
    const comments = await boxes(page.locator('.ruut-comment'));
    expect(comments).toHaveLength(5);
    for (const [index, { left, right, top }] of comments.entries()) {
      // The label of a highlight starts a little before its name.
      expect(Math.abs(left - names[index].left)).toBeLessThan(3);
      expect(top).toBeGreaterThanOrEqual(names[index].bottom);
      expect(right).toBeLessThan(380);
    }
    expect(await page.locator('figure.ruut').evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);
  });

  test('tints a highlighted row, and not one under the mouse', async () => {
    const { page } = await state.open('/comments-md', { colorScheme: 'dark' });
    const folder = page.locator('summary', { hasText: 'lib/' });
    const background = (row) => row.evaluate((element) => getComputedStyle(element).backgroundColor);
    await folder.hover();
    expect(await background(folder)).toBe('rgba(0, 0, 0, 0)');
    expect(await background(page.locator('.ruut-highlight'))).not.toBe('rgba(0, 0, 0, 0)');
  });

  test.each(['light', 'dark'])('a highlight has a solid label, and no colour of a change (%s)', async (colorScheme) => {
    const { page } = await state.open('/', { colorScheme });
    // A new Docusaurus site has this green as its own colour.
    const brand = ['--ifm-color-primary', '--vp-c-brand-1', '--vp-c-brand-2', '--sl-color-accent'];
    await page.addStyleTag({ content: `body { ${brand.map((name) => `${name}: #2e8555;`).join(' ')} }` });
    const [highlight, added, removed] = await Promise.all(
      ['.ruut-highlight', '.ruut-added', '.ruut-removed'].map((row) => backgroundOf(page.locator(row))),
    );
    for (const change of [added, removed])
      expect(Math.hypot(...[0, 1, 2].map((channel) => highlight[channel] - change[channel]))).toBeGreaterThan(80);
    const [, , , opacity] = await backgroundOf(page.locator('mark.ruut-name'));
    expect(opacity).toBe(255);
  });

  test.each(['light', 'dark'])('has no axe violation in %s mode', async (colorScheme) => {
    for (const route of ['/', '/labels-md', '/comments-md']) {
      const { page } = await state.open(route, { colorScheme, viewport: { width: 1100, height: 1000 } });
      if (process.env.SCREENSHOTS)
        await page.screenshot({
          path: path.join(repo, `.cache/${host.name}-${colorScheme}${route.replace('/', '-')}.png`),
        });
      const [red] = (
        await page
          .locator('.ruut-name')
          .first()
          .evaluate((name) => getComputedStyle(name).color)
      ).match(/\d+/);
      expect(red > 128).toBe(colorScheme === 'dark');
      await page.evaluate(axe.source);
      const { violations, passes } = await page.evaluate(() => window.axe.run('figure.ruut, pre[data-ruut]'));
      expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
      expect(passes.map(({ id }) => id)).toContain('color-contrast');
    }
  });

  test('fits a screen of 360 px', async () => {
    const { page } = await state.open('/labels-md', { viewport: { width: 360, height: 900 } });
    if (process.env.SCREENSHOTS) await page.screenshot({ path: path.join(repo, `.cache/${host.name}-narrow.png`) });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);
    const { x, width } = await page.locator('.ruut-name', { hasText: 'very-long' }).boundingBox();
    expect(x + width).toBeLessThanOrEqual(360);
  });

  test('prints closed folders open', async () => {
    const { page } = await state.open('/labels-md');
    const shown = () => page.getByText('c.ts', { exact: true }).evaluate((name) => name.checkVisibility());
    expect(await shown()).toBe(false);
    await page.emulateMedia({ media: 'print' });
    expect(await shown()).toBe(true);
  });
}
