// Where VitePress hides which file a block is in, and the forms of its config.
import { execFileSync } from 'node:child_process';
import { beforeAll, describe, expect, test } from 'vitest';
import { fence, lines } from '../support/files.js';
import { launchBrowser, openPage } from './browser.js';
import { installSite, VITEPRESS } from './site.js';

const configOf = (expression) =>
  lines(
    "import { withRuut } from 'markdown-it-ruut/vitepress';",
    'const markdown = { config: (md) => void (md.renderer.rules.hr = () => "own hook") };',
    "const config = { title: 'Own title', markdown };",
    `export default ${expression};`,
  );
const include = (path) => `<!--@include: ${path}-->\n\n`;
const app = fence('ruut dir=app');
const sample = fence('js file=where.js');
const sampleWithCopy = fence('js file=where.js', '// #region old', 'old();', '// #endregion old');
const post = (title) => lines('---', `title: ${title}`, '---', app);

/** The comments around a region, with `NAME` for its name. VitePress 1 reads the first seven, and 2 reads all. */
const REGION_COMMENTS = [
  ['<!-- #region NAME -->', '<!-- #endregion NAME -->'],
  ['<!-- region NAME -->', '<!-- endregion NAME -->'],
  ['// #region NAME', '// #endregion NAME'],
  ['//region NAME', '//endregion NAME'],
  ['/* #region NAME */', '/* #endregion NAME */'],
  ['#pragma region NAME', '#pragma endregion NAME'],
  ['# region NAME', '# endregion NAME'],
  ['<!-- #region NAME -->', '<!-- #endregion -->'],
  ['## region NAME', '## endregion'],
  ['#Region "NAME"', '#End Region'],
  ['-- #region NAME', '-- #endregion'],
  ['::#region NAME', '::#endregion'],
  ['@REM #region NAME', '@REM #endregion'],
  ['(* #region NAME *)', '(* #endregion *)'],
  ['"// #region NAME": "",', '"// #endregion": "",'],
];
const spellingsOf = (major) => (major === '1' ? REGION_COMMENTS.slice(0, 7) : REGION_COMMENTS);

/**
 * For each spelling, a region that a page includes and one that it takes as a snippet. The included file ends
 * in the same block as the page does, which would be taken for the page's if the region were not found.
 */
function regionFiles(major) {
  const regions = (body) =>
    spellingsOf(major).map(([open, end], index) => lines(open, body, end, '').replaceAll('NAME', `r-${index}`));
  const each = (write) => spellingsOf(major).map((_, index) => write(`r-${index}`));
  return {
    'a/spellings.md': regions('Text').join('') + app,
    'spellings.ruut': regions('tree (of-NAME)').join(''),
    'spelled-includes.md': each((name) => include(`./a/spellings.md#${name}`) + app).join(''),
    'spelled-snippets.md': each((name) => `<<< ./spellings.ruut#${name}\n\n`).join(''),
  };
}

/** Each folder has an `app` and a `where.js`, which tell from where a tree or a sample was read. */
const FILES = {
  '.vitepress/config.mts': configOf(`withRuut({
    rewrites: { 'deep/page.md': 'moved.md' },
    srcExclude: ['a/*', 'b/*'],
    themeConfig: { search: { provider: 'local' } },
  }, { samples: true })`),
  ...Object.fromEntries(['a', 'b', 'deep', 'posts/1', 'posts/2'].map((at) => [`${at}/app/in-${at.at(-1)}.txt`, ''])),
  ...Object.fromEntries(['b', 'deep', 'posts/3'].map((at) => [`${at}/where.js`, `// in-${at.at(-1)}.txt`])),
  'app/in-site.txt': '',
  'where.js': '// in-site.txt',
  'deep/page.md': app + sample + include('../b/sample.md'),

  'a/part.md': lines('<!-- #region text -->', 'Text', '<!-- #endregion text -->', '', app, include('../b/part.md')),
  'a/shared.md': fence('ruut dir=example/lib'),
  'b/part.md': lines('---', 'title: B', '---', app),
  'includes.md': include('./a/part.md#text') + include('@/b/part.md') + app + include('./a/part.md'),
  'a/fenced.md': lines(fence('sh', '# region a'), app, fence('sh', '# endregion a'), app),
  'fenced.md': `\`\`\`sh\n${include('./a/fenced.md#a')}\`\`\`\n\n${app}`,
  'shared.md': include('./a/shared.md'),

  'b/sample.md': sample,
  'b/group.md': lines('::: code-group', fence('js{1} file=where.js [In B]'), ':::'),
  'b/copy.md': lines('<!-- #region a -->', sampleWithCopy, '<!-- #endregion a -->'),
  'b/sections.md': lines('# One', sample, '# Two', sample),
  'copy.md': include('./b/copy.md#a'),
  'section.md': include('./b/sections.md#one') + sample,
  'included-samples.md': sample + include('./b/sample.md') + include('./b/group.md') + sample,

  'regions.ruut': lines('# region a', 'first (x)', '# endregion a', '# region b', 'second/', '  y', '# endregion b'),
  'regions.md': '<<< ./regions.ruut#b\n',

  'posts/1/index.md': post('One'),
  'posts/2/index.md': post('Two'),
  'posts/3/index.md': lines('# Three', sample),
  'posts.data.mjs': lines(
    "import { createContentLoader } from 'vitepress';",
    "export default createContentLoader('posts/*/index.md', { render: true });",
  ),
  'posts.md': lines(
    "<script setup>\nimport { data } from './posts.data.mjs';\n</script>\n",
    '<div v-for="post of data" v-html="post.html" />',
  ),
};

/** Loads the site's config as VitePress does, and prints its title and a page. */
const RENDER = `
  import { createMarkdownRenderer, resolveConfig } from 'vitepress';
  const { site, srcDir, markdown } = await resolveConfig('forms');
  const md = await createMarkdownRenderer(srcDir, markdown);
  console.log(site.title, await (md.renderAsync ?? md.render).call(md, '~~~ruut\\na (b)\\n~~~\\n\\n***'));
`;

describe.each(VITEPRESS)('VitePress %s', (major, extra) => {
  let site;
  const html = (page) => site.read(`.vitepress/dist/${page}.html`);
  const drawn = (page) => html(page).match(/(?<=in-)\w+(?=\.txt)/g);

  beforeAll(async () => {
    const name = `vitepress-${major}`;
    const files = { ...FILES, ...regionFiles(major) };
    site = installSite({ name, example: 'vitepress', plugin: 'markdown-it-ruut', extra, files });
    const { status, log } = await site.build();
    expect(status, log).toBe(0);
  });

  test('an included block reads from beside its own file', () => {
    expect(drawn('includes')).toEqual(['b', 'site', 'a', 'b']);
  });

  test('an included sample reads from beside its own file, and keeps its title and marked line', () => {
    expect(drawn('included-samples')).toEqual(['site', 'b', 'b', 'site']);
    expect(html('included-samples')).toMatch(/>In B<\/label>.*class="line highlighted"/s);
  });

  test('so does one in a region, whose old copy has region comments', () => {
    expect(drawn('copy')).toEqual(['b']);
  });

  test.runIf(major === '2')("a page's sample is not taken for its like in a section that was left out", () => {
    expect(drawn('section')).toEqual(['b', 'site']);
  });

  test('an included block reads from beside the page what is only there', () => {
    expect(html('shared')).toContain('greet.js');
  });

  test('a snippet draws only its region', () => {
    expect(html('regions')).toMatch(/second\/.*└── y/s);
    expect(html('regions')).not.toMatch(/first \(x\)|── x|endregion/);
  });

  test('finds a region in every spelling that VitePress reads', () => {
    expect(drawn('spelled-includes')).toEqual(spellingsOf(major).map(() => 'site'));
    const shown = html('spelled-snippets').match(/└── [^<]*/g);
    expect(shown).toEqual(spellingsOf(major).map((_, index) => `└── of-r-${index}`));
  });

  test('finds the comments of a region inside fences, as VitePress does', () => {
    expect(drawn('fenced')).toEqual(['a', 'site']);
  });

  test('a content loader reads from beside each page', () => {
    expect(drawn('posts')).toEqual(['1', '2', '3']);
  });

  test('the dev server follows what a rewritten page and its includes read', async ({ onTestFinished }) => {
    const [server, browser] = await Promise.all([site.develop([]), launchBrowser()]);
    onTestFinished(() => Promise.all([server.close(), browser.close()]));
    await expect.poll(server.log, { timeout: 180_000 }).toContain(server.url);
    const { page } = await openPage(browser, `${server.url}/moved`);
    const block = (index) =>
      expect.poll(() => page.locator('.vp-doc code').nth(index).textContent(), { timeout: 60_000 });
    await block(0).toContain('in-p.txt');
    site.write({ 'deep/app/new.txt': '' });
    await block(0).toContain('new.txt');
    site.write({ 'deep/where.js': 'beside();' });
    await block(1).toBe('beside();');
    site.write({ 'b/where.js': 'included();' });
    await block(2).toBe('included();');
  });

  test.each([
    'withRuut(async () => config)',
    'withRuut(Promise.resolve(config))',
    'withRuut({ extends: config })',
    'withRuut({ extends: () => ({ extends: Promise.resolve(config) }) })',
    "withRuut({ extends: withRuut(config, { style: 'ascii' }) })",
  ])('%s keeps the config', (expression) => {
    site.write({ 'forms/.vitepress/config.mts': configOf(expression) });
    const output = execFileSync('node', ['--input-type=module', '-e', RENDER], { cwd: site.root, encoding: 'utf8' });
    expect(output).toMatch(/^Own title .*└── b.*own hook/s);
  });

  test('errors name the included file, its sample and the snippet, each at its own line', async () => {
    site.write({
      'a/bad.md': lines('Text', '', fence('ruut', 'a ('), fence('js file=/example/lib/greet.js symbol=great')),
      'bad.ruut': lines('# region a', 'a', '# endregion', '# region b', 'b (', '# endregion'),
      'bad.md': `# Bad\n\n${include('./a/bad.md')}<<< ./bad.ruut#b\n\n<<< ./bad.ruut#c\n`,
    });
    const { log } = await site.build();
    site.remove('bad.md');
    expect(log).toContain('a/bad.md:4:3: this "(" is never closed');
    expect(log).toMatch(/a\/bad\.md:7:34: .*"great".*"greet"/);
    expect(log).toContain('bad.ruut:5:3: this "(" is never closed');
    expect(log).toContain('bad.md:7:1: bad.ruut has no region "c"');
  });

  test.runIf(major === '1')('a content loader does not guess between two pages with the same text', async () => {
    site.write({ 'posts/2/index.md': post('One') });
    const { status, log } = await site.build();
    expect(log).toContain('which is also in posts/2/index.md; start the path with "/"');
    expect(status).not.toBe(0);
  });
});
