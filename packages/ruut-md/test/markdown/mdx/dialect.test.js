// Docusaurus compiles `.md` as MDX, and with `future: { v4: true }` an HTML comment is a syntax error there too.
import { describe, expect, test } from 'vitest';
import { fence, lines, markerPair } from '../../../../../test/support/files.js';
import { expanded } from '../../support.js';
import { elementsOf, runMdx, textOf } from './support.js';

const END = '{/* ruut: end */}';
const open = (command) => `{/* ruut: ${command} */}`;
const HARD = lines('<!-- a note -->', '', '1 <2 {x} <https://a.b><br>');
const files = {
  'hard.md': HARD,
  'hard.txt': '<T> {x}\n',
  'tree.ruut': 'src\n  a@b.c {x} __init__.py\n',
  'outer.md': markerPair('hard.md'),
  'outer.mdx': lines(open('hard.md'), END, '', 'include::hard.txt[]', '') + fence('ruut output=html', 'a@b.c {x}'),
  'imports.md':
    lines("import Tabs from 'data:text/javascript,export default 0';", '', '<Tabs />', '') + markerPair('hard.md'),
};

async function compiled(page) {
  const text = await expanded(page, files, { name: 'doc.md', inPlace: true });
  expect(await expanded(text, files, { name: 'doc.md', inPlace: true })).toBe(text);
  return runMdx(text, [], import.meta.url);
}

describe.each([
  ['at the margin', (command) => lines('Above', open(command), END, 'Below')],
  ['in a list', (command) => lines('- a', '', `  ${open(command)}`, `  ${END}`, '- b')],
  ['in a quote', (command) => lines(`> ${open(command)}`, `> ${END}`)],
  [
    'in components',
    (command) => lines('<Tabs>', '<TabItem>', `  ${open(command)}`, `  ${END}`, '</TabItem>', '</Tabs>'),
  ],
  ['in an admonition', (command) => lines(':::note', '', open(command), END, '', ':::')],
])('marked text %s compiles', (_, pageWith) => {
  test.each([
    'hard.md',
    'hard.txt',
    'hard.md | code',
    'outer.md',
    'outer.mdx',
    'tree.ruut | ruut',
    'tree.ruut | ruut: links=/',
    'tree.ruut | ruut: output=html',
  ])('for %s', async (command) => expect(textOf(await compiled(pageWith(command)))).toContain('{x}'));
});

test.each(['hard.txt', 'tree.ruut | ruut: output=html'])('%s compiles within a line and a cell', async (command) => {
  const pair = (typed) => open(typed) + END;
  const page = lines(`a ${pair(command)}`, '', '| b |', '| - |', `| ${pair(command.replace('|', '\\|'))} |`);
  expect(textOf(await compiled(page)).match(/\{x\}/g)).toHaveLength(2);
});

test('a .md partial that is written as MDX gets its own includes converted', async () => {
  expect(textOf(await compiled(lines(open('imports.md'), END)))).toContain('1 <2 {x}');
});

test('a table of contents takes the anchors that the headings name', async () => {
  const page = await compiled(
    lines(open('toc'), END, '', '## One {/* #first */}', '', '## Two \\{#second}', '', '## 3'),
  );
  const links = elementsOf(page, 'a').map((link) => `${textOf(link)} ${link.props.href}`);
  expect(links).toEqual(['One #first', 'Two #second', '3 #3']);
});

test('a page that only shows such a marker is Markdown', async () => {
  const page = `${markerPair('toc')}\n## A {#b}\n\n\`${END}\`\n\n${fence('', END)}`;
  expect(await expanded(page)).toContain('(#a-b)');
});
