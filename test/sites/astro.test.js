// Astro without Starlight builds in seconds, so its versions, processors and dev server are tested here.
import fs from 'node:fs';
import path from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { fence, lines } from '../support/files.js';
import { launchBrowser, openPage } from './browser.js';
import { rows } from './pages.js';
import { installSite, isTooOldForAstro } from './site.js';

/** Each version, and what to install over the example's for it. */
const VERSIONS = [
  ['5', ['astro@5', '@astrojs/mdx@4']],
  ['6.4', ['astro@6.4', '@astrojs/mdx@6']],
  ['7', ['@astrojs/markdown-remark@7', '@astrojs/markdoc@2']],
];

const page = (...blocks) => lines('---', 'title: Ä page 😀', '---', '', 'Größe 日本', '', ...blocks);
const BLOCKS = page(
  fence('ruut file=../../data/tree.ruut output=html title="a \\" {b} <i>"'),
  fence('ruut file=../../data/tree.ruut output=html'),
  fence('ruut verify=../../data', 'oven.js'),
  fence('js file=../../data/oven.js'),
);
/** By route: both formats, in a collection and outside one. */
const PAGES = { a: 'src/notes/a.md', b: 'src/notes/b.mdx', c: 'src/pages/c.md', d: 'src/pages/d.mdx' };
const FILES = {
  ...Object.fromEntries(Object.values(PAGES).map((file) => [file, BLOCKS])),
  // Nothing here is a block, whichever processor has the page.
  'src/pages/about.mdx': page('````md', fence('ruut', 'a ('), '````'),
  'data/tree.ruut': 'first',
  'data/oven.js': 'firstHeat',
};
const STALE = page(fence('ruut verify=../../data', 'gone.js'));

const IMPORTS = {
  markdoc: "import markdoc from '@astrojs/markdoc';",
  remarkRuut: "import remarkRuut from 'remark-ruut';",
  unified: "import { unified } from '@astrojs/markdown-remark';",
};
const setsProcessor = (processor) =>
  `{ name: 'later', hooks: { 'astro:config:setup': ({ updateConfig }) => void updateConfig({ markdown: { processor: ${processor} } }) } }`;

describe.for(VERSIONS)('Astro %s', ([version, extra]) => {
  if (version !== '5' && isTooOldForAstro(`Astro ${version}`)) return void test.skip('needs a newer Node');
  let site, browser;

  beforeAll(async () => {
    site = installSite({ name: `astro-${version}`, example: 'astro', plugin: 'remark-ruut', extra, files: FILES });
    browser = await launchBrowser();
  });
  afterAll(() => browser?.close());

  /** Changes files until the end of the test. */
  function withFiles(files) {
    for (const name of Object.keys(files)) {
      const file = path.join(site.root, name);
      const original = fs.existsSync(file) && fs.readFileSync(file);
      onTestFinished(() => (original ? fs.writeFileSync(file, original) : fs.rmSync(file, { force: true })));
    }
    site.write(files);
  }

  function withConfig(config) {
    const imports = Object.entries(IMPORTS).flatMap(([name, line]) => (config.includes(name) ? line : []));
    const head = ["import mdx from '@astrojs/mdx';", "import ruut from 'remark-ruut/astro';", ...imports];
    withFiles({ 'astro.config.mjs': lines(...head, `export default { ${config} };`) });
  }

  async function expectDrawn({ tree, sample }) {
    const { status, log } = await site.build();
    expect(status, log).toBe(0);
    const shown = await browser.newPage();
    for (const route of Object.keys(PAGES)) {
      await shown.setContent(site.read(`dist/${route}/index.html`));
      expect(await shown.locator('.ruut-name').allTextContents(), route).toEqual([tree, tree]);
      expect(await shown.locator('figcaption').textContent(), route).toBe('a " {b} <i>');
      const ids = await shown.locator('symbol').evaluateAll((symbols) => symbols.map(({ id }) => id));
      expect(new Set(ids).size, route).toBe(2);
      const code = await shown.locator('pre code').allTextContents();
      expect(
        code.map((text) => text.trim()),
        route,
      ).toEqual(['oven.js', sample]);
    }
    return log;
  }

  async function expectFailure(message, command) {
    expect(await site.build(command)).toMatchObject({ status: 1, log: expect.stringContaining(message) });
  }

  test('draws trees and samples with no warning, and a warm build follows their files', async () => {
    expect(await expectDrawn({ tree: 'first', sample: 'firstHeat' })).not.toMatch(/deprecat|warn/i);
    withFiles({ 'data/tree.ruut': 'second', 'data/oven.js': 'secondHeat' });
    await expectDrawn({ tree: 'second', sample: 'secondHeat' });
  });

  test('a stale verify in a cached .md page fails every build', async () => {
    withFiles({ 'src/notes/stale.md': STALE, 'data/gone.js': '' });
    expect((await site.build()).status).toBe(0);
    site.remove('data/gone.js');
    await expectFailure('stale.md:8:1: "gone.js"');
    // With this, Astro runs the hooks of the dev server in a build.
    await expectFailure('stale.md:8:1: "gone.js"', { env: { NODE_ENV: 'development' } });
  });

  if (version !== '6.4') {
    test('fails on a block that MDX would leave undrawn', async () => {
      withConfig('integrations: [ruut(), mdx({ extendMarkdownConfig: false })]');
      withFiles({ [PAGES.d]: page() });
      await expectFailure('b.mdx:7:1: this block cannot be drawn, as mdx() has a processor or plugins of its own');
    });

    test('the dev server follows files in every open page, and outlives a bad .md page', async () => {
      withFiles({ 'src/notes/stale.md': STALE, 'data/tree.ruut': 'first' });
      const server = await site.develop([]);
      onTestFinished(server.close);
      const wait = { timeout: 120_000, interval: 250 };
      const served = (route) => fetch(`${server.url}/${route}`).then((response) => response.text(), server.log);
      await expect.poll(() => served('stale'), wait).toContain('stale.md:8:1: ');
      site.write({ 'src/notes/stale.md': STALE.replace('gone.js', 'tree.ruut') });
      await expect.poll(() => served('stale'), wait).toContain('tree.ruut');

      const open = [];
      for (const route of Object.keys(PAGES)) open.push((await openPage(browser, `${server.url}/${route}`)).page);
      const trees = () => Promise.all(open.map((shown) => rows(shown).catch(() => 'loading')));
      // A page that is slow to load hears nothing from the server in that time.
      for (const shown of open.slice(0, 2))
        await shown.route('**/@vite/client', (route) => setTimeout(() => route.continue().catch(() => {}), 1500));
      site.write({ 'data/tree.ruut': 'changed' });
      await expect.poll(trees, wait).toEqual(Array(4).fill(['changed']));
    });
  }

  if (version === '5') {
    test('MDX may have remark-ruut among plugins of its own', async () => {
      withConfig('integrations: [ruut({ samples: true }), mdx({ remarkPlugins: [[remarkRuut, { samples: true }]] })]');
      await expectDrawn({ tree: 'first', sample: 'firstHeat' });
    });
  }

  if (version === '7') {
    test('serves the unified processor, also if a later integration sets it, and leaves file= alone there', async () => {
      withConfig(`integrations: [mdx(), ruut(), ${setsProcessor('unified()')}]`);
      expect(await expectDrawn({ tree: 'first', sample: '' })).not.toMatch(/deprecat/i);
    });

    test('samples: false holds under Sätteri, and a block that is commented out is none', async () => {
      withConfig('integrations: [mdx(), ruut({ samples: false })]');
      withFiles({ 'src/pages/comment.mdx': page('{/*', fence('ruut', 'a ('), '*/}') });
      await expectDrawn({ tree: 'first', sample: '' });
    });

    test('by default, file= above a body is a caption, or else warns that the body is replaced', async () => {
      withConfig('integrations: [mdx(), ruut(), markdoc()]');
      const caption = fence('ts file="src/config.ts"', 'typedHere');
      withFiles({
        'src/content.config.js': site.read('src/content.config.js').replace('mdx', 'mdx,mdoc'),
        'src/notes/e.mdoc': page(caption),
        'src/pages/caption.md': page(fence('js file=../../data/oven.js', 'lost'), caption),
      });
      const log = await expectDrawn({ tree: 'first', sample: 'firstHeat' });
      expect(log.match(/\S+ warning: .*/g)).toEqual([expect.stringMatching(/caption.md:7:7: .* option samples/)]);
      expect(site.read('dist/caption/index.html')).toMatch(/firstHeat.*typedHere/s);
    });

    test('refuses a processor that it does not know', async () => {
      withConfig(`integrations: [ruut(), ${setsProcessor("{ ...unified(), name: 'kiln' }")}]`);
      await expectFailure('remark-ruut has no plugin for the Markdown processor "kiln"');
    });

    test('with onError: warn, it names each page of MDX and Markdoc that it cannot reach', async () => {
      withConfig("integrations: [ruut({ onError: 'warn' }), mdx({ processor: unified() }), markdoc()]");
      withFiles({
        'src/content.config.js': site.read('src/content.config.js').replace('mdx', 'mdx,mdoc'),
        'src/notes/e.mdoc': page('- ```js file=../../data/oven.js', '  ```'),
      });
      const { status, log } = await site.build();
      expect(status, log).toBe(0);
      expect(log.match(/\S+ warning: this block cannot be drawn, as \w+/g).sort()).toEqual([
        'src/notes/b.mdx:7:1: warning: this block cannot be drawn, as mdx',
        'src/notes/e.mdoc:7:3: warning: this block cannot be drawn, as Markdoc',
        'src/pages/d.mdx:7:1: warning: this block cannot be drawn, as mdx',
      ]);
    });
  }
});
