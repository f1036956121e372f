// What is MDX already in a file that is not `.mdx`.
import { describe, expect, test } from 'vitest';
import { lines } from '../../../../../test/support/files.js';
import { expanded } from '../../support.js';
import { elementsOf, runMdx, textOf } from './support.js';

const marked = (command) => lines(`{/* ruut: ${command} */}`, '{/* ruut: end */}');
const pageWith = (text, page = marked('p.md'), name = 'p.md') => expanded(page, { [name]: text }, { name: 'doc.mdx' });
const shown = async (page) =>
  textOf(await runMdx(page))
    .replace(/\s+/g, ' ')
    .trim();

describe('an expression', () => {
  test.each([
    ['on a line of its own', '<Box v={[1, 2]} />'],
    ['over several lines', '<Box\n  v={[\n    1,\n\n    2,\n  ]}\n/>'],
    ['in a sentence', 'a {b} <Box v={"1 2".split(" ").map(Number)}>c</Box> <d>'],
    ['that is spread', '<Box {...{ v: [1, 2] }} />'],
    ['in a quote', '> <Box\n>   v={[1,\n> 2]} />\n> {a}'],
    ['in a list', '- {a}\n\n  <Box v={[1, 2]}>\n    b\n  </Box>'],
    ['in a table', '| a | b |\n| - | - |\n| <Box v={[1, 2]} /> | {c} |'],
    ['inside HTML', '<div align=center>a_b_<br>\n<Box v={[1, 2]}>c</Box> {d}\n</div>'],
    ['beside an HTML comment', '<!-- a -->\n<Box v={[1, 2]}>\n<!-- b -->\n</Box>'],
  ])('of a component %s stays one', async (_, text) => {
    for (const page of [marked('p.md'), 'include::p.md[]\n'])
      expect(elementsOf(await runMdx(await pageWith(text, page)), 'box')[0].props.v).toEqual([1, 2]);
  });

  test('stays one within a line, and in a tag of HTML', async () => {
    const page = await pageWith('<b style={{ top: 1 }}>a</b> {b}', 'c {/* ruut: p.md */}{/* ruut: end */}\n');
    expect(elementsOf(await runMdx(page), 'b')[0].props.style).toEqual({ top: 1 });
  });

  test.each([
    ['the child of a component', '<Box>v{1 + 1}</Box> {1 + 1}', 'v2 {1 + 1}'],
    ['a child on lines of its own', '<Box>\n\n{`a\n\nb`}\n\n</Box>', 'a b'],
    ['a name that the file declares', 'export const v = { a: 1 };\n\n{v.a} {w}', '1 {w}'],
    ['a sentence in a component', '<Box>\n\nuse {id}\n\n</Box>', 'use {id}'],
    ['code', '`<Box v={[1]} />`\n\n    <Box v={[2]} />', '<Box v={[1]} /> <Box v={[2]} />'],
    ['a template', '<Box>{{ a }}</Box> <a href={{ site.url }}>b', '{{ a }} <a href={{ site.url }}>b'],
    ['a tag that never closes', 'a <Box v={[1, 2]}> b', 'a <Box v={[1, 2]}> b'],
  ])('is told from text in %s', async (_, text, expected) => expect(await shown(await pageWith(text))).toBe(expected));

  test.each([
    ['a bare bracket', 'a <b', 'a <b'],
    ['a type', 'Vec<T>', 'Vec<T>'],
    ['HTML that is no JSX', 'a<br>b', 'ab'],
    ['an attribute with no quotes', '<div align=center>a</div>', 'a'],
    ['an autolink', '<https://a.bc>', 'https://a.bc'],
    ['the braces of a template', '{#if a}\nb\n{/if}', '{#if a} b {/if}'],
    ['indented text', '    *a* {b c}', 'a {b c}'],
  ])('of a component that holds %s stays one, and the page compiles', async (_, content, expected) => {
    const page = await pageWith(`<Tabs>\n<Box v={[1]}>\n\n${content}\n\n<Box v={[2]} />\n\n</Box>\n</Tabs>`);
    expect(elementsOf(await runMdx(page), 'box').map(({ props }) => props.v)).toEqual([[1], [2]]);
    expect(await shown(page)).toBe(expected);
  });

  test('of a component stays one if its converted text ends in a list', async () => {
    expect(await shown(await pageWith('<Box v={[1]}>\n\n- a <b\n</Box>'))).toBe('a <b');
  });

  test('keeps the Markdown in and after its component', async () => {
    const text = '<Tabs>\n  <TabItem a={[1]}>\n    *a*\n\n    *b*\n  </TabItem>\n</Tabs>\n*c*';
    expect(elementsOf(await runMdx(await pageWith(text)), 'em').map(textOf)).toEqual(['a', 'b', 'c']);
  });
});

describe('an export', () => {
  const EXPORT = 'export const meta = {\n  v: 1,\n\n};\n';

  test.each(['p.md', 'p.js', 'p.txt'])('that an include line brings from %s can be used', async (name) => {
    expect(await shown(await pageWith(EXPORT, `include::${name}[]\n\nv{meta.v}\n`, name))).toBe('v1');
  });

  test.each([
    ['a source file between markers', 'export const a = 1;', marked('p.js'), 'p.js'],
    ['a shell', 'export PATH=bin', 'include::p.txt[]\n', 'p.txt'],
    ['Python', 'import os', 'include::p.txt[]\n', 'p.txt'],
    ['TypeScript', 'export function f(a: A) {}', 'include::p.ts[]\n', 'p.ts'],
  ])('of %s is text', async (_, text, page, name) => expect(await shown(await pageWith(text, page, name))).toBe(text));
});
