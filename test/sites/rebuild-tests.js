import { expect, test } from 'vitest';
import { fence, lines } from '../support/files.js';
import { openPage } from './browser.js';
import { expectStyled, rows } from './pages.js';
import { SAMPLE_SOURCE, sampleLines, sampleSource } from './sample-tests.js';

/** Gives the state its tests of a second build and of the dev server, for each host to call as they apply. */
export function addRebuildTests({ pages, data, formats, samples, selectors }, state) {
  const sampleRoutes = samples ? formats.map((format) => `/sample-${format}`) : [];
  const sampleText = async (page) => String(await sampleLines(page, selectors));

  /** Changes only what blocks read, and waits until pages show it. */
  state.expectFresh = async (stamp, rebuild, url = state.server.url) => {
    const pagesShown = await Promise.all(
      ['/disk', '/', ...sampleRoutes].map(async (route) => (await openPage(state.browser, url + route)).page),
    );
    const [disk, home, ...samplePages] = pagesShown;
    await expect.poll(() => rows(home, 1), { timeout: 60_000 }).toContain('greet.js');
    for (const page of samplePages) await expect.poll(() => sampleText(page), { timeout: 60_000 }).toContain('dial');
    state.site.write({ [SAMPLE_SOURCE]: sampleSource(stamp) });
    state.site.write({ 'data/tree.ruut': `first (${stamp})`, [`example/lib/${stamp}.js`]: '' });
    await rebuild?.(pagesShown);
    await expect.poll(() => rows(disk), { timeout: 60_000 }).toEqual(['first', stamp]);
    await expect.poll(() => rows(home, 1), { timeout: 60_000 }).toContain(`${stamp}.js`);
    for (const page of samplePages) await expect.poll(() => sampleText(page), { timeout: 60_000 }).toContain(stamp);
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
      // A page that is being reloaded has no rows at all.
      await expect
        .poll(() => rows(home, 1), { timeout: 60_000 })
        .toSatisfy((names) => names.includes('greet.js') && !names.includes(`served-${label}.js`));
      expect(server.log()).not.toMatch(/error\b/i);

      // A page that has failed comes back once its file is mended.
      const { page: disk } = await openPage(state.browser, `${server.url}/disk`);
      state.site.write({ 'data/tree.ruut': 'broken (' });
      await expect.poll(server.log, { timeout: 60_000 }).toContain('tree.ruut:1:8');
      state.site.write({ 'data/tree.ruut': 'mended' });
      const reloaded = () => disk.reload({ waitUntil: 'networkidle' }).then(() => rows(disk));
      await expect.poll(reloaded, { timeout: 60_000 }).toEqual(['mended']);
      await expectStyled(home.locator('.ruut'));
      if (!samples) return;

      const { page: sample } = await openPage(state.browser, `${server.url}/sample-md`);
      state.site.write({ [SAMPLE_SOURCE]: sampleSource('renamed', 'warm') });
      await expect.poll(server.log, { timeout: 60_000 }).toMatch(/sample-md\.md:7:\d+: .*has no symbol "heat"/);
      state.site.write({ [SAMPLE_SOURCE]: sampleSource('mended') });
      const reloadedSample = () => sample.reload({ waitUntil: 'networkidle' }).then(() => sampleText(sample));
      await expect.poll(reloadedSample, { timeout: 60_000 }).toContain('mended');
    });

  state.testBadBlock = (format = 'md', fails = true) =>
    test(`a bad block in .${format} is reported at its file and line`, async ({ onTestFinished }) => {
      const file = `${pages}/bad-${format}.${format}`;
      const block = lines('---', 'title: Bad', '---', '', '- ```ruut', '  a (b))', '  ```', '');
      state.site.write({ [file]: block + (samples ? fence(`js file=${data}/oven.js symbol=heats`) : '') });
      onTestFinished(() => state.site.remove(file));
      const { status, log } = await state.site.build();
      expect(log).toContain(`bad-${format}.${format}:6:8: this ")" closes nothing`);
      if (samples) expect(log).toMatch(/bad-mdx?\.mdx?:9:\d+: .*has no symbol "heats"/);
      expect(status !== 0).toBe(fails);
    });
}
