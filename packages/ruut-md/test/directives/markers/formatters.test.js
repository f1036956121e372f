// The recipe is read from the manual's own examples, and tried with the real Prettier and markdownlint.
import fs from 'node:fs';
import { applyFixes } from 'markdownlint';
import { lint } from 'markdownlint/sync';
import { format } from 'prettier';
import { describe, expect, test } from 'vitest';
import { lines, markerPair, project, repo } from '../../../../../test/support/files.js';
import { runMdx } from '../../markdown/mdx/support.js';
import { expanded } from '../../support.js';

const files = {
  'a_b.js': "const a = {b:'c'}  \n\n\n\nfunction d( ) {\n\treturn a\n}\n",
  'a.json': '{"a":[1,\n2]}',
  'a.go': 'func a() {\n\tb()\n}\n',
  'p.md': lines(
    'Title',
    '---',
    '* a',
    '* __b__ *c*',
    '',
    '1. x',
    '1. y',
    '',
    'a|b',
    '-|-',
    '1|https://a.bc',
    '',
    '***',
  ),
  'v.txt': '*1* __2__',
  'src/__init__.py': '',
  'src/b/c.py': '',
};

/** Top-level blocks. `[command]` is a marker, and `[]` an end marker. */
const BLOCKS = {
  'a fence': '[a_b.js | code: js]\n[]',
  'a fence between blank lines': '[a.json | code: json]\n\n[]',
  tabs: '[a.go | code: go]\n[]',
  'included Markdown': '[p.md]\n[]',
  'a table of contents': '[toc]\n[]',
  'a tree': '[src | ruut]\n[]',
  'a tree with links': '[src | ruut: links=.]\n[]',
  'a tree as HTML': '[src | ruut: output=html]\n[]',
  'a list': '1. Run:\n\n   [a_b.js | code: js]\n   []\n2. Done',
  'a quote': '> [a.go | code: go]\n> []',
  'a table': '| a |\n| - |\n| v [v.txt][] |',
  'a paragraph': 'Version [v.txt][] is out.',
  'tabs in JSX': '<Tabs>\n  <TabItem value="a">\n\n  [a_b.js | code: js]\n  []\n\n  </TabItem>\n</Tabs>',
};

const SPELLINGS = { html: (command) => `<!--{ ${command} }-->`, jsx: (command) => `{/* ruut: ${command} */}` };

function lintFix(text) {
  return applyFixes(text, lint({ strings: { text } }).text);
}

describe.each([
  ['md', 'html'],
  ['md', 'jsx'],
  ['mdx', 'jsx'],
])('in .%s with %s comments', (extension, spelling) => {
  const name = `doc.${extension}`;
  const recipe = fs.readFileSync(`${repo}docs/examples/formatted.${extension}`, 'utf8');
  const refresh = (text) => expanded(text, files, { name, inPlace: true });
  const prettier = (text) => format(text, { filepath: name, proseWrap: 'always' });
  const pageOf = (block) => `# Page\n\n*Before*\n\n${block}\n## Use it *now*\n\n*After*\ttab\n`;
  const spelt = (block) => block.replace(/\[(.*?)\]/g, (_, command) => SPELLINGS[spelling](command || 'end'));

  test.each(Object.entries(BLOCKS))('the recipe brings %s to rest, in either order', async (_, block) => {
    const start = pageOf(recipe.replace(/^.*index\.ts.*\n.*/m, () => spelt(block)));
    for (const tools of [
      [refresh, prettier, lintFix],
      [lintFix, prettier, refresh],
    ]) {
      let page = start;
      // Formatters may change a heading, and so the table of contents.
      for (const tool of [...tools, ...tools]) page = await tool(page);
      for (const tool of tools) expect(await tool(page)).toBe(page);
      expect(page).toContain('_After_ tab'); // The rest of the page is still formatted.
      if (extension === 'mdx') await runMdx(page);
    }
  });

  test('each tool undoes a region that lacks the recipe', async () => {
    const page = await refresh(pageOf(`${spelt('[a_b.js | code: js]\n\n[]')}\n`));
    for (const tool of [prettier, lintFix]) expect(await refresh(await tool(page))).not.toBe(await tool(page));
  });
});

describe('without the recipe', () => {
  const sources = {
    'a.txt': lines('a {', '  b();  ', '  ', '\t', '    c();', '}'),
    'a.js': lines('function a() {', '  b();', '  ', '  c();', '}'),
    'p.md': lines('Text of b.', '  ', '- a', '- b', '', '```', 'x', '  ', ' y', '```'),
  };
  const changed = Object.fromEntries(Object.entries(sources).map(([name, text]) => [name, text.replace('b', 'z')]));
  /** `[]` stands for a marker, and on the next line its end marker. */
  const PLACES = {
    'at the margin': '[]',
    'in JSX': '<Box>\n  []\n</Box>',
    'in JSX between blank lines': '<Box>\n\n  []\n\n</Box>',
    'in nested JSX': '<Tabs>\n  <TabItem value="a">\n\n    []\n\n  </TabItem>\n</Tabs>',
    'in a list': '1. Run:\n\n   []\n\n2. Done',
    'in JSX in a list': '- Run:\n\n  <Box>\n    []\n  </Box>',
    'in a quote': '> []',
  };
  const pageOf = (place, spell, command) =>
    `# Page\n\n${place.replace(/^(.*)\[\]/m, `$1${spell(command)}\n$1${spell('end')}`)}\n`;

  describe.each([
    ['doc.mdx', 'jsx'],
    ['doc.md', 'html'],
  ])('in %s', (name, spelling) => {
    const refresh = (text, from) => expanded(text, from, { name, inPlace: true });
    const prettier = (text) => format(text, { filepath: name });

    test.each(Object.entries(PLACES))('what Prettier makes of marked text %s is fresh', async (_, place) => {
      for (const command of ['a.txt | code', 'a.js | code: js', 'p.md']) {
        const page = await prettier(await refresh(pageOf(place, SPELLINGS[spelling], command), sources));
        expect(await refresh(page, sources)).toBe(page);
        if (name === 'doc.mdx') await runMdx(page);
      }
    });

    test('a real change is written where Prettier has put the text', async () => {
      const start = pageOf(PLACES['in JSX'], SPELLINGS[spelling], 'a.js | code: js');
      const page = await prettier(await refresh(start, sources));
      expect(page).toContain('\n```js\n');
      expect(await refresh(page, { 'a.js': changed['a.js'].replace('  \n', '\n') })).toBe(page.replace('b()', 'z()'));
      expect(await refresh(page, changed)).toContain('\n  z();\n  \n');
    });
  });

  test('a fence that Prettier lines up with its item of a tight list is fresh', async () => {
    const refresh = (text) => expanded(text, sources, { inPlace: true });
    const start = await refresh(lines('1. Run:', '    <!--{ a.js | code: js }-->', '    <!--{ end }-->', '1. Done'));
    const page = await format(start, { parser: 'markdown' });
    expect(page).toContain('}-->\n   ```js');
    expect(await refresh(page)).toBe(page);
  });

  test.each([
    ['spaces that the source has lost', markerPair('a | code', '```\na\n  \nb\n```\n'), 'a\n\nb'],
    ['a blank line less', markerPair('a | code', '```\na\n\nb\n```\n'), 'a\n \n \nb'],
    ['other indentation in the fence', markerPair('a | code', '```\na\nb\n```\n'), 'a\n  b'],
    ['a line that is cut short', markerPair('a | code', '```\na\n```\n'), 'a b'],
    ['a line break that is lost', markerPair('a', 'a\nb\n'), 'a  \nb'],
    ['spaces that are lost in <pre>', `<pre>\n${markerPair('a', 'a\n\nb\n')}</pre>\n`, 'a\n \nb'],
  ])('a page with %s is stale', async (_, page, source) => {
    expect(await expanded(page, { a: source }, { inPlace: true })).toContain(`\n${source}\n`);
  });

  test('a file that is made from a template gets the text as it is', async () => {
    const template = `<Box>\n  {/* ruut: a | code */}\n\n\`\`\`\na\n\nb\n\`\`\`\n\n{/* ruut: end */}\n</Box>\n`;
    expect(await expanded(template, { a: 'a\n \nb' }, { name: 'doc.mdx' })).toContain('\n  a\n   \n  b\n');
  });
});

describe('--check', () => {
  async function reportOn(more) {
    const page = await format(await expanded(`${markerPair('a_b.js | code: js')}\n${markerPair('p.md')}`, files), {
      parser: 'markdown',
    });
    const { status, stderr } = project({ ...files, 'R.md': page, ...more }).md(['--check', 'R.md']);
    expect(status).toBe(1);
    return stderr;
  }

  test.each([{ '.prettierrc.json': '{}' }, { 'package.json': '{"devDependencies": {"prettier": "3"}}' }])(
    'points to the recipe in a project with %j',
    async (more) => expect(await reportOn(more)).toContain('<!-- prettier-ignore-start -->'),
  );

  test.each([
    ['there is no Prettier', { 'package.json': '{}', '../.prettierrc': '' }],
    ['the code has changed', { '.prettierrc': '', 'a_b.js': files['a_b.js'].replace('return a', 'return -a') }],
  ])('does not if %s', async (_, more) => expect(await reportOn(more)).not.toMatch(/prettier/i));
});
