import { Source } from '@ruut/core/internal/text';
import { describe, expect, test } from 'vitest';
import { contentsOf } from '../../src/markdown/contents.ts';

function read(text, file = 'a.md') {
  return { page: contentsOf(new Source(text, file)), at: (range) => range && text.slice(...range) };
}

describe.each(['\n', '\r\n'])('with line ends %j', (lineEnd) => {
  const readLines = (text, file) => read(text.replaceAll('\n', lineEnd), file);

  test.each([
    ['a comment in a sentence', 'a.md', 'a <!-- [x](no) --> [y](yes)'],
    ['a comment in code', 'a.md', '`<!--` [y](yes) `-->`'],
    ['a comment that a paragraph never closes', 'a.md', 'a <!--\n\n[y](yes)\n\n-->'],
    ['a comment that opens in HTML', 'a.md', '<div>\n<!-- later\n\n[x](no)\n\n-->\n</div>\n\n[y](yes)'],
    ['a comment of JSX with spaces', 'a.mdx', 'a { /* [x](no) */ } [y](yes)'],
    ['the same in Markdown', 'a.md', 'a { /* [x](no) */ } {/* [x](no) */} [y](yes)'],
    ['the same in HTML', 'a.md', '<div>\n{/* <a href="no"> */} {/* <a href="yes">\n</div>'],
    ['a comment of JSX with blank lines', 'a.mdx', '{/*\n\n[x](no) <a href="no">\n\n*/}\n\n[y](yes)'],
    ['a script', 'a.md', '<script src="yes">\nf("<!--", \'<img src="no">\');\n</script>'],
    ['a link that wraps in a quote', 'a.md', '> > a [y](yes\n> > "title")'],
    ['Markdown in HTML', 'a.md', '<figure markdown="span">\n  ![y](yes) `[x](no)`\n</figure>\n\n<p>\n[x](no)\n</p>'],
    ['a definition above text', 'a.md', '[y]: yes\ntext'],
    ['math', 'a.md', '$f[x](no)$ [y](yes)'],
  ])('only what a reader sees is a link: %s', (_, file, text) => {
    const { page, at } = readLines(text, file);
    expect(page.links().map(({ url }) => at(url))).toEqual(['yes']);
  });

  test('headings have their text, anchors and places', () => {
    const { page, at } = readLines(
      '# Use\n\n```\n# No\n```\n\n<!--\n# No\n-->\n\n*Use*\n---\n\n## `a` b {#c} ##\n\n### D {: #e .f }\n\n<h2 id="g">H</h2>',
    );
    expect(page.headings.map((it) => [it.level, it.text, it.id, it.slug, at(it.textRange)])).toEqual([
      [1, 'Use', undefined, 'use', 'Use'],
      [2, 'Use', undefined, 'use-1', '*Use*'],
      [2, 'a b', 'c', 'a-b-c', '`a` b {#c}'],
      [3, 'D', 'e', 'd--e-f-', 'D {: #e .f }'],
      [2, 'H', undefined, 'h', 'H'],
    ]);
    expect(page.ids).toEqual(['g']);
  });

  test('the uses of a definition are found by its label', () => {
    const { page, at } = readLines('[![i](a)][A  b] [a b][] [a b] [a b](c) <!-- [a b] -->\n\n- [x]: y\n  [a b]: d');
    expect(page.references.get('A B').map(({ text, label }) => [at(text), at(label)])).toEqual([
      ['![i](a)', 'A  b'],
      ['a b', 'a b'],
      ['a b', 'a b'],
    ]);
  });
});

test('the text of a heading has a space for a line end, and no footnote', () => {
  expect(read('a[^1]\nb\n===\n\n[^1]: c').page.headings[0].text).toBe('a b');
});

test('a link knows its text, and a definition its label', () => {
  const { page, at } = read('[a](b) <a href="c">d</a>\n\n[e]: f');
  expect(page.links().map(({ kind, text, label }) => [kind, at(text), at(label)])).toEqual([
    ['link', 'a', undefined],
    ['href', 'd', undefined],
    ['definition', undefined, 'e'],
  ]);
});

test('a bare address ends before the punctuation of its sentence', () => {
  const { page, at } = read('(see http://a/b_(c)). <http://d.> `http://no` [http://no](http://no) <!-- http://no -->');
  expect(page.bareUrls(/http:/g).map(at)).toEqual(['http://a/b_(c)', 'http://d.']);
});

test('inline code stays in its row of a table, and out of comments', () => {
  const { page, at } = read('`a` \\` ``b`c`` <!-- `no` -->\n\n| ` | x |\n| - | - |\n| `d` | y |');
  expect(page.codeSpans().map(({ range }) => at(range))).toEqual(['`a`', '``b`c``', '`d`']);
});

test('indented code is a block only if it is asked for', () => {
  const { page } = read('    a\n\n```\nb\n```\n\n    c\n\n<p><!--\n\n```\nno\n```\n\n-->');
  const bodies = (blocks) => blocks.map(({ token }) => token.content.trim());
  expect([bodies(page.codeBlocks()), bodies(page.codeBlocks(/[ab]/g))]).toEqual([['b'], ['a', 'b']]);
});

test('MDX has ids in comments and in components', () => {
  const { page } = read('## A {/* #b */}\n\n<Tab name="c" />\n\nd {#e} `id="no"`', 'a.mdx');
  expect([page.headings[0].text, page.headings[0].id, page.ids]).toEqual(['A', 'b', ['c', 'e']]);
});
