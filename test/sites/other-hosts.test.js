// The hosts that need only the plain plugins. The look of the tree is tested in the others.
import path from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { fence, lines } from '../support/files.js';
import { launchBrowser, openPage } from './browser.js';
import { installSite, serve } from './site.js';

const HOSTS = {
  eleventy: { plugin: 'markdown-it-ruut', page: 'guide/index.md', output: '_site' },
  vuepress: { plugin: 'markdown-it-ruut', page: 'docs/guide/index.md', output: 'docs/.vuepress/dist' },
  sveltekit: { plugin: 'remark-ruut', page: 'src/routes/guide/+page.md', output: 'build', route: '/guide' },
  rspress: { plugin: 'remark-ruut', page: 'docs/guide/index.md', output: 'doc_build', cached: true },
  next: {
    plugin: 'remark-ruut',
    page: 'app/guide/page.mdx',
    output: 'out',
    route: '/guide',
    cached: true,
  },
};
const LABELS = ['{1+1}.ts', '{{ 1+1 }}', '<b>x</b>', 'a &amp; b', 'a`$b'];

// In Eleventy, `path` and `includes` would be the author's data, and no business of ours.
const eleventyData = { 'guide/guide.json': '{"path": "/elsewhere/page.md", "includes": "text"}' };
const guide = lines(
  '# Guide\n',
  fence('ruut dir=lib output=html'),
  fence('ruut file=./labels.ruut outline output=html'),
  fence('ruut fromat=x file=./labels.ruut outline'),
);

describe.each(Object.entries(HOSTS))('%s', (name, { plugin, page, output, route = '/guide/', cached }) => {
  const beside = (file) => path.join(path.dirname(page), file);
  let site, server, browser;

  async function built() {
    const { status, log } = await site.build();
    expect(status, log).toBe(0);
    const { page, errors } = await openPage(browser, server.url + route);
    const rows = (index) => page.locator('figure.ruut').nth(index).locator('.ruut-name').allTextContents();
    return { log, page, errors, folder: await rows(0), labels: await rows(1) };
  }

  beforeAll(async () => {
    const files = {
      [page]: guide,
      [beside('labels.ruut')]: lines(...LABELS),
      [beside('lib/right.txt')]: '',
      'lib/wrong.txt': '',
      ...(name === 'eleventy' && eleventyData),
    };
    site = installSite({ name, example: name, plugin, files });
    [server, browser] = await Promise.all([serve(path.join(site.root, output)), launchBrowser()]);
  });
  afterAll(() => Promise.all([browser?.close(), server?.close()]));

  test('reads from beside the page, keeps labels as text, shows warnings, and has the stylesheet', async () => {
    const { log, page, errors, folder, labels } = await built();
    expect(folder).toEqual(['lib/', 'right.txt']);
    expect(labels).toEqual(LABELS);
    expect((await page.locator('pre code').innerText()).split('\n').filter(Boolean)).toEqual(LABELS);
    expect(log).toContain(':9:9: warning: "fromat" is not an option');
    const item = page.locator('.ruut li').first();
    expect(await item.evaluate((element) => getComputedStyle(element).listStyleType)).toBe('none');
    expect(errors).toEqual([]);
  });

  if (cached) {
    test('a cached build follows a folder, a file, and a file that was not there', async () => {
      site.write({ [beside('lib/new.txt')]: '' });
      expect((await built()).folder).toEqual(['lib/', 'new.txt', 'right.txt']);
      site.write({ [beside('labels.ruut')]: 'changed' });
      expect((await built()).labels).toEqual(['changed']);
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

  if (name === 'next') {
    test("a cached build follows a folder outside Turbopack's root", async () => {
      const config = site.read('next.config.js').replace("['remark-ruut']", "[['remark-ruut', { root: '..' }]]");
      const outside = '../next-outside';
      site.write({ 'next.config.js': config, [page]: guide.replace('lib', '/next-outside'), [`${outside}/a`]: '' });
      onTestFinished(() => site.remove(outside));
      expect((await built()).folder).toEqual(['/next-outside/', 'a']);
      site.write({ [`${outside}/b`]: '' });
      expect((await built()).folder).toEqual(['/next-outside/', 'a', 'b']);
    });
  }

  test('fails on a bad block, at its file and line', async () => {
    site.write({ [page]: lines('# Bad', '', fence('ruut', 'a (b))')) });
    const { status, log } = await site.build();
    expect(log).toContain(`${page}:4:6: this ")" closes nothing`);
    expect(status).not.toBe(0);
  });
});
