import { describe, expect, test } from 'vitest';
import { lines, markerPair } from '../../../../../test/support/files.js';
import { attempt, expanded } from '../../support.js';

describe('links', () => {
  // `@` stands where the folder of the included file is to be put.
  test.each([
    ['inline math', '$a[i](t)$ and [x](@y.md)'],
    ['display math', '$$\na[i](t)\n\nb[j](u)\n$$\n\n$$c[k](v)$$ [x](@y.md)'],
    ['prices', 'From $5 [a](@a.md) to $6, or [$x](@x.md) and [$y](@y.md)'],
    ['the later blocks of a footnote', 'a[^1]\n\n[^1]: [b](@b.md)\nlazy\n\n    [c](@c.md)\n\n        [code](d.md)'],
    ['an admonition', '!!! note\n\n    ![a](@a.png)\n\ntext\n\n    [code](b.md)'],
  ])('are told from what is none in %s', async (_, text) => {
    const files = { 'd/p.md': text.replaceAll('@', '') };
    expect(await expanded('include::d/p.md[]', files)).toBe(text.replaceAll('@', 'd/'));
  });

  test.each(['@site/static', '@', '~', '~@fontsource', '$lib'])('that start with the alias %s stay', async (alias) => {
    const text = `![a](${alias}/a.png) <img src="${alias}/a.png">\n\n[b]: ${alias}/b.md\n`;
    expect(await expanded('include::d/p.md[]\n', { 'd/p.md': text })).toBe(text);
  });

  test('to files and folders that only look like an alias are moved', async () => {
    const files = { 'd/p.md': '[a](@types/a.md) ![b](@2x.png)', 'd/@types/a.md': '' };
    expect(await expanded('include::d/p.md[]', files)).toBe('[a](d/@types/a.md) ![b](d/@2x.png)');
  });
});

describe('without markers', () => {
  // `+` stands where the blank line must go.
  test.each([
    ['a list and a paragraph', '', '- a\n+', 'After\n'],
    ['three paragraphs', 'Before\n+', 'a\n+', 'After\n'],
    ['a paragraph and a rule', '', 'a\n+', '---\n'],
    ['paragraphs around an empty region', 'Before\n+', '', 'After\n'],
    ['two quotes', '> # a\n+', '> b\n', ''],
    ['HTML and a heading', '', '<div>a</div>\n+', '# After\n'],
    ['two tables', '| a |\n| - |\n+', '| b |\n| - |\n+', 'After\n'],
    ['a heading, a list and a fence', '# a\n', '- b\n', '```\n```\n'],
    ['a table and more of its rows', '| a |\n| - |\n', '| b |\n', '| c |\n'],
    ['definitions', '[a]: b\n', '[c]: d\n', ''],
  ])('%s stay as they were', async (_, ...parts) => {
    const [before, text, after] = parts.map((part) => part.replace('+', ''));
    const files = { 'p.md': text, 'outer.md': before + markerPair('p.md') + after };
    const expected = parts.join('').replaceAll('+', '\n');
    expect(await expanded(files['outer.md'], files, { stripMarkers: true })).toBe(expected);
    expect(await expanded('include::outer.md[]\n', files)).toBe(expected);
  });

  test('neighbours in a quote stay apart, with their line ends', async () => {
    const page = (markerPair('a') + markerPair('a')).replace(/.*\n/g, (line) => `> ${line.trim()}\r\n`);
    expect(await expanded(page, { a: 'a' }, { stripMarkers: true })).toBe('> a\r\n>\r\n> a\r\n');
  });
});

describe('definitions', () => {
  const FIRST = 'See [it][G], [`b`] and this[^1], but not `[c]` or [c](#c).';
  const files = {
    'd/p.md': lines(
      FIRST,
      '',
      '[g]: g.md "G"',
      '[`b`]: /b',
      '[c]: c',
      '[e]: e',
      '',
      '[^1]: One',
      '',
      '    [e]',
      '',
      'End',
    ),
  };
  const CARRIED = lines(FIRST, '', '[g]: d/g.md "G"', '[`b`]: /b', '[e]: d/e', '', '[^1]: One', '', '    [e]');
  const selected = (body) => markerPair('d/p.md | lines: 1 1', body);
  const warningsOf = async (...args) =>
    (await attempt(...args)).warnings.map(({ line, message }) => `${line}: ${message}`);

  test('follow the selection that uses them, once a page', async () => {
    const filled = `${selected(CARRIED)}\n${selected(`${FIRST}\n`)}`;
    for (const page of [`${selected()}\n${selected()}`, filled])
      expect(await attempt(page, files, { inPlace: true })).toMatchObject({ text: filled, errors: [], warnings: [] });
    expect(await expanded('include::d/p.md[lines=1]\n\nAfter\n', files)).toBe(`${CARRIED}\nAfter\n`);
  });

  test('stay behind if the page has them, or the text is fenced', async () => {
    const page = `${markerPair('p.md | lines: 1 1', '[a]\n')}\n[a]: b\n`;
    expect(await attempt(page, { 'p.md': '[a]\n\n[a]: b' })).toMatchObject({ text: page, warnings: [] });
    expect(await expanded(markerPair('d/p.md | lines: 1 1 | code'), files)).not.toContain(']:');
  });

  test.each([
    ['two included files', `${markerPair('a.md')}\n${markerPair('b.md')}`, [/^4: \[1\] means one thing/]],
    ['the page and a file', `${markerPair('a.md')}\n[1]: own\n`, [/^1: \[1\] means one thing/]],
    ['the page and a selection', `[1]: own\n\n${markerPair('a.md | lines: 1 1')}`, [/^3: \[1\] means one thing/]],
    [
      'a value within a line',
      'a <!--{ a.md | lines: 1 1 }--><!--{ end }-->\n',
      [/^1: .* needs the definition of \[1\]/],
    ],
    ['one file twice', `${markerPair('a.md')}\n${markerPair('a.md')}`, []],
  ])('of %s get the warnings that they should', async (_, page, expected) => {
    const warnings = await warningsOf(page, { 'a.md': '[x][1]\n\n[1]: a\n', 'b.md': '[y][1]\n\n[1]: b\n' });
    expect(warnings).toEqual(expected.map((pattern) => expect.stringMatching(pattern)));
  });
});

test.each([
  '| a | b |\n|-|-|\n| $$ | [x](FILE) |\n| $$ | y |\n',
  '- costs $$, see [x](FILE)\n- costs $$\n',
  'See [$ref](FILE) and [users$](FILE)\n',
])('a link between dollar signs that are no math is rebased: %j', async (text) => {
  const page = await expanded('include::d/p.md[]\n', { 'd/p.md': text.replaceAll('FILE', 'a.md') });
  expect(page).toBe(text.replaceAll('FILE', 'd/a.md'));
});

test.each(['include::r.md[lines=3]\n', markerPair('r.md | line: 3')])(
  'a definition for the row %j of a table goes to the end of the page',
  async (row) => {
    const files = { 'r.md': '| a |\n|-|\n| [x][g] |\n\n[g]: u\n' };
    const page = await expanded(`| a |\n|-|\n${row}| z |\n`, files, { stripMarkers: true });
    expect(page).toBe('| a |\n|-|\n| [x][g] |\n| z |\n\n[g]: u\n');
  },
);
