import { Source } from '@ruut/core/internal/text';
import { expect, test } from 'vitest';
import { lines, markerPair } from '../../../../test/support/files.js';
import { shownHeadings } from '../../src/markdown/toc.ts';
import { expanded } from '../support.js';

test.each(['\n', '\r\n'])('a heading knows where its line starts, with line ends %j', (lineEnd) => {
  const rows = ['---', 'a: b', '---', '# One', '> ## Two', '', 'Three', '---', '<div>', '  <h2>Four</h2>', '</div>'];
  const text = rows.join(lineEnd);
  expect(shownHeadings(new Source(text)).map(({ offset }) => text.slice(offset).split(lineEnd)[0])).toEqual([
    '# One',
    '> ## Two',
    'Three',
    '  <h2>Four</h2>',
  ]);
});

test.each([
  ['a commented-out HTML heading', '<div>\n<!-- <h2>Old</h2> -->\n<h2>New</h2>\n</div>', ['[New](#new)']],
  ['a comment that runs over blank lines', '<div>\n<!--\n\n## Old\n\n<p>-->\n\n## New', ['[New](#new)']],
  ['lines of math', '$$\na\n=\nb\n\n## c\n-\n$$\n\n## New', ['[New](#new)']],
  [
    'a stray $$',
    '$$ is the shell\n\n## A\n\n$$\nb\n-\n$$\n\n## B $$\n## C $$',
    ['[A](#a)', '[B $$](#b-)', '[C $$](#c-)'],
  ],
  ['a rule below a table or a definition', '| a |\n| - |\n| b |\n---\n\n[c]: d\n---\n\n[e]: f\nG\n---', ['[G](#g)']],
  ['footnotes', 'a[^x]\n\n## Use[^y] `[^y]` [^z]\n\n[^y]: 1\n[^x]: 2', ['[Use `[^y]` \\[^z\\]](#use2-y-z)']],
  ['a link by reference', '## [1.0] [b]\n\n[1.0]: c', ['[1.0 \\[b\\]](#10-b)']],
  [
    'joiners and variation selectors',
    '## 👩\u200d💻 A\n## ⚙\ufe0f B',
    ['[👩\u200d💻 A](#\u200d-a)', '[⚙\ufe0f B](#\ufe0f-b)'],
  ],
  ['repeats', '## A\n## A 1\n## A', ['[A](#a)', '[A 1](#a-1)', '[A](#a-2)']],
])('toc reads %s as GitHub does', async (_, page, links) => {
  const [list] = (await expanded(`:toc:\n\n${page}\n`)).split('\n\n');
  expect(list.split('\n')).toEqual(links.map((link) => `- ${link}`));
});

test.each([
  ['doc.md', '## A <!-- omit in toc -->\n\n<!-- Omit from TOC -->\n## B\n\n<h2>C</h2> <!-- omit in toc -->'],
  ['doc.mdx', '## A {/* omit in toc */}\n\n{/* omit from toc */}\n## B'],
])('toc leaves out the headings of %s that ask for it, but counts their anchors', async (name, page) => {
  const text = await expanded(`:toc:\n\n${page}\n\n## B\n\n## \`<!-- omit in toc -->\`\n`, {}, { name });
  expect(text.split('\n\n')[0]).toBe('- [B](#b-1)\n- [`<!-- omit in toc -->`](#---omit-in-toc---)');
});

test('toc: below lists what follows its marker in the finished document', async () => {
  const files = { 'p.md': `## In\n\n${markerPair('toc: 3 3 below | wrap-lines: "> " ""')}\n### Deep\n` };
  const text = await expanded(
    `## Top\n\n### Up\n\n${markerPair('toc: below')}\n${markerPair('p.md')}\n## End\n`,
    files,
  );
  expect(text).toContain(markerPair('toc: below', lines('- [In](#in)', '  - [Deep](#deep)', '- [End](#end)')));
  expect(text).toContain('## In\n\n> - [Deep](#deep)\n\n### Deep');
});

test('toc in MDX reads indented headings, JSX and anchors of their own', async () => {
  const page = lines('<A>', '    ## In <B c={{ d: 1 }} />', '</A>', '', '## Own \\{#x}', '', '<h2>', '  Tag', '</h2>');
  const text = await expanded(`:toc:\n\n${page}\nexport const a = \`\n\n## No\n\`;\n`, {}, { name: 'doc.mdx' });
  expect(text.split('\n\n')[0]).toBe('- [In](#in-)\n- [Own](#x)\n- [Tag](#tag)');
});

test('a heading in a script or a text area is not listed', async () => {
  const page = '<script>\nshow("<h2>A</h2>");\n</script>\n\n<div><textarea><h2>B</h2></textarea><h2>C</h2></div>\n';
  expect(await expanded(`:toc:\n\n${page}`)).toBe(`- [C](#c)\n\n${page}`);
});
