// The recipe is read from the manual's own examples, and tried with the real Prettier and markdownlint.
import fs from 'node:fs';
import { applyFixes } from 'markdownlint';
import { lint } from 'markdownlint/sync';
import { format } from 'prettier';
import { describe, expect, test } from 'vitest';
import { lines, project, region, repo } from '../../../test/support/files.js';
import { runMdx } from './mdx-support.js';
import { expanded } from './support.js';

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

describe('--check', () => {
  async function reportOn(more) {
    const page = await format(await expanded(`${region('a_b.js | code: js')}\n${region('p.md')}`, files), {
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
