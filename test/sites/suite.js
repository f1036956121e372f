import path from 'node:path';
import axe from 'axe-core';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { fence, lines, repo } from '../support/files.js';
import { launchBrowser, openPage } from './browser.js';
import { installSite, serve } from './site.js';

const LABELS = [
  '{{ 1+1 }}',
  '<script>alert(1)</script>',
  '{x}',
  '__init__.py',
  'a &amp; b',
  `${'very-long-'.repeat(12)}name.ts`,
];
const TRICKY = ['root/', ...LABELS.map((label) => `  ${label}`)];
const LINKS = 'links=https://example.com/tree/';

/** A page of labels that a host might take for code or markup, in each kind of output. */
const labelsPage = lines(
  '---\ntitle: Labels\n---\n',
  fence('ruut output=html title="{{ 2+2 }} <b>"', ...TRICKY),
  fence('ruut', ...TRICKY),
  fence(`ruut ${LINKS}`, ...TRICKY),
  fence(`ruut output=html ${LINKS} open=1`, 'a (b (c.ts), **d.md**)'),
  fence('ruut template={id} fromat=x', '{id: 7, children: [{id: 8}]}'),
);

/** The stylesheet has reached the tree if its items have no bullets. */
async function expectStyled(tree) {
  const item = tree.locator('li').first();
  expect(await item.evaluate((element) => getComputedStyle(element).listStyleType)).toBe('none');
}

/** The tests that every host has to pass. Returns what the tests of a single host need. */
export function siteSuite(host) {
  const { pages, data, formats, selectors } = host;
  const labelFiles = Object.fromEntries(formats.map((format) => [`${pages}/labels-${format}.${format}`, labelsPage]));
  const diskPage = lines('---\ntitle: Disk\n---\n', fence(`ruut file=${data}/tree.ruut output=html`));
  const state = { open: async (route, options) => openPage(state.browser, state.server.url + route, options) };
  const rows = (page, index = 0) => page.locator('figure.ruut').nth(index).locator('.ruut-name').allTextContents();

  beforeAll(async () => {
    state.site = installSite({
      ...host,
      files: { ...labelFiles, [`${pages}/disk.md`]: diskPage, 'data/tree.ruut': 'first (one)', ...host.files },
    });
    state.built = await state.site.build();
    expect(state.built.status, state.built.log).toBe(0);
    state.server = await serve(path.join(state.site.root, host.output));
    state.browser = await launchBrowser();
  });
  afterEach(() => Promise.all(state.browser.contexts().map((context) => context.close())));
  afterAll(() => Promise.all([state.browser?.close(), state.server?.close()]));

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
    await page
      .locator('figure.ruut > ul')
      .nth(1)
      .evaluate((list) => getSelection().selectAllChildren(list));
    await page.keyboard.press('ControlOrMeta+C');
    const copied = await page.evaluate(() => navigator.clipboard.readText());
    expect(copied.trim().split('\n')).toEqual([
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

  test.each(['light', 'dark'])('has no axe violation in %s mode', async (colorScheme) => {
    for (const route of ['/', '/labels-md']) {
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

  /** Changes only what blocks read, and waits until pages show it. */
  state.expectFresh = async (stamp, rebuild, url = state.server.url) => {
    const pagesShown = await Promise.all(
      ['/disk', '/'].map(async (route) => (await openPage(state.browser, url + route)).page),
    );
    const [disk, home] = pagesShown;
    await expect.poll(() => rows(home, 1), { timeout: 60_000 }).toContain('greet.js');
    state.site.write({ 'data/tree.ruut': `first (${stamp})`, [`example/lib/${stamp}.js`]: '' });
    await rebuild?.(pagesShown);
    await expect.poll(() => rows(disk), { timeout: 60_000 }).toEqual(['first', stamp]);
    await expect.poll(() => rows(home, 1), { timeout: 60_000 }).toContain(`${stamp}.js`);
    return home;
  };

  state.testCachedBuild = (label, command) =>
    test(`a cached build shows a changed file and folder (${label})`, async () => {
      // Another bundler has a cache of its own to fill.
      if (command?.env) expect((await state.site.build(command)).status).toBe(0);
      await state.expectFresh(`built-${label}`, async (shown) => {
        const { status, log } = await state.site.build(command);
        expect(status, log).toBe(0);
        await Promise.all(shown.map((page) => page.reload()));
      });
    });

  state.testDevServer = (label, args, env) =>
    test(`the dev server follows a file and a folder (${label})`, async ({ onTestFinished }) => {
      const server = await state.site.develop(args, env);
      onTestFinished(server.close);
      await expect
        .poll(
          () =>
            fetch(server.url).then(
              ({ ok }) => ok,
              () => server.log(),
            ),
          { timeout: 180_000, interval: 500 },
        )
        .toBe(true);
      const home = await state.expectFresh(`served-${label}`, undefined, server.url);
      state.site.remove(`example/lib/served-${label}.js`);
      await expect.poll(() => rows(home, 1), { timeout: 60_000 }).not.toContain(`served-${label}.js`);
      expect(await rows(home, 1)).toContain('greet.js');
      expect(server.log()).not.toMatch(/error/i);

      // A page that has failed comes back once its file is mended.
      const { page: disk } = await openPage(state.browser, `${server.url}/disk`);
      state.site.write({ 'data/tree.ruut': 'broken (' });
      await expect.poll(server.log, { timeout: 60_000 }).toContain('tree.ruut:1:8');
      state.site.write({ 'data/tree.ruut': 'mended' });
      const reloaded = () => disk.reload({ waitUntil: 'networkidle' }).then(() => rows(disk));
      await expect.poll(reloaded, { timeout: 60_000 }).toEqual(['mended']);
      await expectStyled(home.locator('.ruut'));
    });

  state.testBadBlock = (format = 'md', fails = true) =>
    test(`a bad block in .${format} is reported at its file and line`, async ({ onTestFinished }) => {
      const file = `${pages}/bad-${format}.${format}`;
      state.site.write({ [file]: lines('---', 'title: Bad', '---', '', '- ```ruut', '  a (b))', '  ```') });
      onTestFinished(() => state.site.remove(file));
      const { status, log } = await state.site.build();
      expect(log).toContain(`bad-${format}.${format}:6:8: this ")" closes nothing`);
      expect(status !== 0).toBe(fails);
    });

  return state;
}
