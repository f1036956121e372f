// The hosts that need only the plain plugins. The look of the tree is tested in the others.
import path from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { fence, lines } from '../support/files.js';
import { launchBrowser, openPage } from './browser.js';
import { installSite, serve } from './site.js';

/** Those whose dev server follows files have a `hostFlag`, with which that server takes its address. */
const HOSTS = {
  eleventy: { plugin: 'markdown-it-ruut', page: 'guide/index.md', output: '_site' },
  vuepress: {
    plugin: 'markdown-it-ruut',
    page: 'docs/guide/index.md',
    output: 'docs/.vuepress/dist',
    hostFlag: '--host',
  },
  sveltekit: { plugin: 'remark-ruut', page: 'src/routes/guide/+page.md', output: 'build', route: '/guide' },
  rspress: {
    plugin: 'remark-ruut',
    page: 'docs/guide/index.md',
    output: 'doc_build',
    cached: true,
    hostFlag: '--host',
  },
  next: {
    plugin: 'remark-ruut',
    page: 'app/guide/page.mdx',
    output: 'out',
    route: '/guide',
    cached: true,
    hostFlag: '--hostname',
  },
};
const LABELS = ['{1+1}.ts', '{{ 1+1 }}', '<b>x</b>', 'a &amp; b', 'a`$b'];
const CODE = ['const a = `{{ x }} {y} \\n`;', 'const b = <b>&amp; {% raw %}</b>;'];
const source = (...code) => lines('// Left out', '// #region shown', ...code, '// #endregion');

// In Eleventy, `path` and `includes` would be the author's data, and no business of ours.
const eleventyData = { 'guide/guide.json': '{"path": "/elsewhere/page.md", "includes": "text"}' };
const guide = lines(
  '# Guide\n',
  fence('ruut dir=lib output=html'),
  fence('ruut file=./labels.ruut outline output=html'),
  fence('ruut fromat=x file=./labels.ruut outline'),
  fence('js file=./code.txt region=shown'),
);

describe.each(Object.entries(HOSTS))('%s', (name, { plugin, page, output, route = '/guide/', cached, hostFlag }) => {
  const beside = (file) => path.join(path.dirname(page), file);
  let site, server, browser;

  async function built() {
    const { status, log } = await site.build();
    expect(status, log).toBe(0);
    const { page, errors } = await openPage(browser, server.url + route);
    const rows = (index) => page.locator('figure.ruut').nth(index).locator('.ruut-name').allTextContents();
    const code = async (index) => (await page.locator('pre code').nth(index).innerText()).split('\n').filter(Boolean);
    return {
      log,
      page,
      errors,
      folder: await rows(0),
      labels: await rows(1),
      code: await code(0),
      sample: await code(1),
    };
  }

  beforeAll(async () => {
    const files = {
      [page]: guide,
      [beside('labels.ruut')]: lines(...LABELS),
      [beside('code.txt')]: source(...CODE),
      [beside('lib/right.txt')]: '',
      'lib/wrong.txt': '',
      ...(name === 'eleventy' && eleventyData),
    };
    site = installSite({ name, example: name, plugin, files });
    [server, browser] = await Promise.all([serve(path.join(site.root, output)), launchBrowser()]);
  });
  afterAll(() => Promise.all([browser?.close(), server?.close()]));

  test('reads from beside the page, keeps labels and samples as text, shows warnings, and has the stylesheet', async () => {
    const { log, page, errors, folder, labels, code, sample } = await built();
    expect(folder).toEqual(['lib/', 'right.txt']);
    expect(labels).toEqual(LABELS);
    expect(code).toEqual(LABELS);
    if (name === 'rspress') {
      // The example leaves `file=` to Rspress, which knows no `region=`.
      expect(sample).toContain('// Left out');
      expect(log).toContain(':12:7: warning: this sample is not drawn');
    } else expect(sample).toEqual(CODE);
    expect(log).toContain(':9:9: warning: "fromat" is not an option');
    const item = page.locator('.ruut li').first();
    expect(await item.evaluate((element) => getComputedStyle(element).listStyleType)).toBe('none');
    expect(errors).toEqual([]);
  });

  if (name === 'rspress') {
    test('with samples on, selects from a file that Rspress has found', async () => {
      const config = site.read('rspress.config.js').replace('[remarkRuut]', '[[remarkRuut, { samples: true }]]');
      site.write({ 'rspress.config.js': config });
      expect((await built()).sample).toEqual(CODE);
    });

    test("a tree and a sample take Rspress's <root>/", async () => {
      onTestFinished(() => site.write({ [page]: guide }));
      site.write({ [page]: guide.replace(/file=\.\/(\S+)/g, 'file="<root>/docs/guide/$1"') });
      expect(await built()).toMatchObject({ labels: LABELS, sample: CODE });
    });

    test('Rspress refuses a range and a body, as the manual says', async () => {
      onTestFinished(() => site.write({ [page]: guide }));
      for (const [sample, reason] of [
        [fence('js file=./code.txt#L2-L3'), 'the file does not exist'],
        [fence('js file=./code.txt', 'typed();'), 'should be empty'],
      ]) {
        site.write({ [page]: sample });
        expect(await site.build()).toMatchObject({ status: 1, log: expect.stringContaining(reason) });
      }
    });
  }

  if (cached) {
    test('a cached build follows a folder, a file, a sample, and a file that was not there', async () => {
      site.write({ [beside('lib/new.txt')]: '' });
      expect((await built()).folder).toEqual(['lib/', 'new.txt', 'right.txt']);
      site.write({ [beside('labels.ruut')]: 'changed' });
      expect((await built()).labels).toEqual(['changed']);
      site.write({ [beside('code.txt')]: source('changed();') });
      expect((await built()).sample).toContain('changed();');
      site.write({ [beside('.gitignore')]: 'new.txt' });
      expect((await built()).folder).toEqual(['lib/', 'right.txt']);
    });

    test('a page that failed is built again once its file is mended', async () => {
      site.remove(beside('labels.ruut'));
      expect((await site.build()).status).not.toBe(0);
      site.write({ [beside('labels.ruut')]: 'mended' });
      expect((await built()).labels).toEqual(['mended']);
    });
  }

  if (hostFlag) {
    test('the dev server follows a sample and a file', async () => {
      const dev = await site.develop([], {}, hostFlag);
      onTestFinished(dev.close);
      const answers = () => fetch(dev.url + route, { headers: { accept: 'text/html' } }).then(({ ok }) => ok, dev.log);
      await expect.poll(answers, { timeout: 180_000, interval: 500 }).toBe(true);
      const { page } = await openPage(browser, dev.url + route);
      const block = (index) => expect.poll(() => page.locator('pre code').nth(index).innerText(), { timeout: 60_000 });
      await block(1).not.toContain('served');
      site.write({ [beside('code.txt')]: source('served();') });
      await block(1).toContain('served();');
      site.write({ [beside('labels.ruut')]: 'served' });
      await block(0).toContain('served');
    });
  }

  if (name === 'next') {
    test('a config that is an async function keeps its settings, and a cached build follows a sample', async () => {
      const config = site.read('next.config.js');
      onTestFinished(() => site.write({ 'next.config.js': config }));
      site.write({ 'next.config.js': config.replace('withRuut(', 'withRuut(async () => ') });
      for (const code of ['first();', 'second();']) {
        site.write({ [beside('code.txt')]: source(code) });
        expect((await built()).sample).toEqual([code]);
      }
    });

    test("a cached build follows a folder outside Turbopack's root", async () => {
      const config = site.read('next.config.js').replace('samples: true', "samples: true, root: '..'");
      const outside = '../next-outside';
      site.write({ 'next.config.js': config, [page]: guide.replace('lib', '/next-outside'), [`${outside}/a`]: '' });
      onTestFinished(() => site.remove(outside));
      expect((await built()).folder).toEqual(['/next-outside/', 'a']);
      site.write({ [`${outside}/b`]: '' });
      expect((await built()).folder).toEqual(['/next-outside/', 'a', 'b']);
    });
  }

  test('fails on a bad block and a bad sample, each at its file and line', async () => {
    site.write({ [page]: lines('# Bad', '', fence('ruut', 'a (b))'), fence('js file=./code.txt region=gone')) });
    const { status, log } = await site.build();
    expect(log).toContain(`${page}:4:6: this ")" closes nothing`);
    expect(log).toMatch(/\.mdx?:7:23: .* has no region "gone"/);
    expect(status).not.toBe(0);
  });
});
