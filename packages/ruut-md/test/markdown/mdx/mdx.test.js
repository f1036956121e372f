import fc from 'fast-check';
import { expand } from 'ruut-md';
import { describe, expect, test } from 'vitest';
import { fence, lines, markerPair, project } from '../../../../../test/support/files.js';
import { seeded } from '../../../../../test/support/seeded.js';
import { attempt, expanded, failure } from '../../support.js';
import { elementsOf, runMdx, textOf } from './support.js';

const MDX = { name: 'doc.mdx', inPlace: true };
const END = '{/* ruut: end */}';
const open = (command) => `{/* ruut: ${command} */}`;
const mdxRegion = (command, body = '') => `${open(command)}\n${body}${END}\n`;
const files = { 'a.js': 'x();\n', 'v.txt': '1.0\n' };
const FILLED = mdxRegion('a.js | code: js', `\n${fence('js', 'x();')}\n`);

describe('markers', () => {
  test.each([
    ['.mdx', MDX],
    ['.md', { inPlace: true }],
    ['a project with other tags', { inPlace: true, openTag: '{/*', closeTag: '*/}', endCommand: 'stop' }],
  ])('need no config in %s', async (_, options) => {
    expect(await expanded(mdxRegion('a.js | code: js'), files, options)).toBe(FILLED);
    expect(await expanded(FILLED, files, options)).toBe(FILLED);
  });

  test('stand beside the usual ones, and take any spaces', async () => {
    const page = (value) =>
      `${markerPair('v.txt', value && `${value}\n`)}\nv{/*ruut:v.txt*/}${value}{ /* ruut: end */ }\n`;
    for (const options of [MDX, {}]) expect(await expanded(page(''), files, options)).toBe(page('1.0'));
  });

  test.each([
    ['an expression', `{\`\n\n${END}\n\n\`}\n`],
    ['an expression in text', `a {"${END}"} b\n`],
    ['an attribute', `<A\n  b="${END}"\n\n  c={\`\n${END}\n\`}\n/>\n`],
    ['an attribute that only MDX 1 takes', `<A b={<>\n\n\`List<T>\`\n\n${END}\n\n</>} />\n`],
    ['a statement', `export const a = \`\n\n${END}\n${fence('ruut', '(').replaceAll('`', '~')}\`;\n`],
    ['a last statement', `export const a = '${END}'`],
    ['an indented fence', lines('<A>', '      ```', END, '      ```', '</A>')],
    ['a code span', `\`${END}\`\n`],
  ])('are not read in %s', async (_, page) => expect(await expanded(page, files, MDX)).toBe(page));

  test.each([
    'export const A = () => <code>src/*.js</code>',
    'export const A = () => <p>1) a `b</p>',
    'export const A = () => <p>(a "b <>[</> {"}"} <br /></p>',
    'export const A = () => (\n  <p>see // this</p>)',
    "export const A = () =>\n\n  <p\n\n  a='b'>\n\n  it's {`\n\n`}\n\n</p> // `",
    'export const a = /[(`]\\/*/ /* b\n\nc */',
    '<Tabs a={<b>`/*</b>} />',
    '{[1].map(() => <b>/* `</b>)}',
  ])('are found after %j', async (script) => {
    const page = (value) =>
      `${script}\n\n${mdxRegion('v.txt', value)}\n\`a\` ${open('v.txt')}${value.trim()}${END} \`)}\`\n`;
    const text = await expanded(page('0.9\n'), files, MDX);
    expect(text).toBe(page('1.0\n'));
    expect(textOf(await runMdx(text))).toMatch(/1\.0\s+a 1\.0/);
  });

  test.each([
    ['no end', `${open('a.js')}\n`, {}, /put \{\/\* ruut: end \*\/\} after/],
    ['a */ inside', mdxRegion('. | ruut: ignore=**/a'), {}, /1:29: this "\*\/" ends the comment/],
    ['stars made emphasis', '{/_ ruut: a.js _/}\n{/_ ruut: end _/}\n', {}, /1:1: a formatter has changed/],
    ['some stars made emphasis', '{/* ruut: a.js _/}\n{/_ ruut: end */}\n', {}, /1:1: a formatter has changed/],
    ['escaped stars', '{/\\* ruut: a.js \\*/}\n', {}, /1:1: a formatter has changed/],
    [
      'spaces put into other tags',
      '{/* { a.js } */}\n{/* { end } */}\n',
      { ...MDX, openTag: '{/*{', closeTag: '}*/}' },
      /2:1: a formatter has changed/,
    ],
  ])('with %s are an error', async (_, page, options, message) => {
    expect(await failure(page, files, options)).toMatch(message);
  });

  test('of the usual kind keep their text as it is in .mdx', async () => {
    const page = lines('<Tabs>', '  <!--{ p.md }-->', '', '<!-- a -->', '  <!--{ end }-->', '</Tabs>');
    expect(await expanded(page, { 'p.md': '<!-- a -->' }, MDX)).toBe(page);
  });

  test('and blocks are live in any nesting of JSX, lists and quotes', async () => {
    const indented = (text, by) => text.replace(/^(?=.)/gm, ' '.repeat(by));
    const { blocks } = fc.letrec((tie) => ({
      blocks: fc.array(tie('block'), { minLength: 1, maxLength: 3 }).map((parts) => parts.join('\n\n')),
      block: fc.oneof(
        { maxDepth: 4 },
        fc.constantFrom(
          `${open('a.js | code')}\n${END}`,
          '```ruut outline\nx();\n```',
          'text',
          '## h',
          `~~~\n${END}\n~~~`,
        ),
        fc
          .tuple(
            tie('blocks'),
            fc.constantFrom(0, 2, 4, 7),
            fc.constantFrom('\n', '\n\n'),
            fc.constantFrom(' ', '\n  '),
          )
          .map(([inner, by, gap, space]) => `<Tabs${space}a={{ b: '}' }}>${gap}${indented(inner, by)}${gap}</Tabs>`),
        tie('blocks').map((inner) => `- ${indented(inner, 2).slice(2)}`),
        tie('blocks')
          .filter((inner) => !inner.includes('<Tabs\n'))
          .map((inner) => inner.replace(/^/gm, '> ')),
      ),
    }));
    const path = project(files).path('doc.mdx');
    const live = fc.asyncProperty(blocks, fc.constantFrom('\n', '\r\n'), async (typed, lineEnd) => {
      const page = `${typed}\n`.replaceAll('\n', lineEnd);
      const { text, errors } = await expand(page, { path });
      expect(errors).toEqual([]);
      const samples = elementsOf(await runMdx(text), 'code').filter((code) => textOf(code).trim() === 'x();');
      expect(samples).toHaveLength(page.match(/\| code|```ruut/g)?.length ?? 0);
      expect(text).not.toContain('```ruut');
      expect((await expand(text, { path })).text).toBe(text);
    });
    await fc.assert(live, seeded(150));
  });
});

describe('included text', () => {
  const included = (text, name = 'p.md') => expanded(mdxRegion(name), { [name]: text }, MDX);
  const shown = async (page) =>
    textOf(await runMdx(page))
      .replace(/\s+/g, ' ')
      .trim();

  test.each([
    ['braces and <', 'a {b} <c> 1<2 `{d}` \\{e\\}', 'a {b} <c> 1<2 {d} {e}'],
    ['comments', '<!-- a */\n\nb -->\n\nc <!-- d --> e', 'c e'],
    ['autolinks', '<https://a.b/{c}> <d@e.f> https://g.h/<i>', 'https://a.b/{c} d@e.f https://g.h/<i>'],
    ['what looks like a statement', 'import the file\n\nexport it', 'import the file export it'],
    ['indented code', 'a\n\n    <b {c}\n\n- d\n\n      {e}', 'a <b {c} d {e}'],
    ['HTML', '<details><summary>_a_ {b}</summary>\n\nc<BR>d\n\n</details>', '_a_ {b}cd'],
    ['a table', '| a | b |\n| - | - |\n| ` | {c} ` |', 'ab`{c} `'],
    ['a fence inside a fence', '```\n    ```\n{a}\n```', '``` {a}'],
  ])('with %s shows as it does in Markdown', async (_, text, expected) => {
    expect(await shown(await included(text))).toBe(expected);
  });

  test('keeps its links, attributes and preformatted lines', async () => {
    const text = '[a](<b c>) <https://d.e>\n\n<p style="font-size: 2em"><img src=f.png></p>\n\n<pre>\n g\n\n  h</pre>';
    const page = await runMdx(await included(text));
    expect(elementsOf(page, 'a').map(({ props }) => props.href)).toEqual(['b%20c', 'https://d.e']);
    expect(elementsOf(page, 'img')[0].props.src).toBe('f.png');
    expect(elementsOf(page, 'p')[1].props.style).toEqual({ fontSize: '2em' });
    expect(textOf(elementsOf(page, 'pre')[0])).toBe(' g\n\n  h');
  });

  test.each([
    ['p.mdx', '<Tabs a={1}>\n  {1 + 1}\n</Tabs>'],
    ['p.md', "import Tabs from 'tabs';\n\n<Tabs a={{ b: 1 }} />"],
    ['p.md', "<details>\n  <summary id='a'>Title</summary>\n  <br/>\n\n*a*\n\n</details>"],
  ])('goes in as it is from %s that is written as MDX', async (name, text) => {
    expect(await included(text, name)).toBe(mdxRegion(name, `\n${text}\n\n`));
  });

  test.each([
    ['p.md', '<div>\n\na', /a <div> with no <\/div>/],
    ['p.mdx', 'a\n\n</Tabs>', /a <\/Tabs> with no <Tabs>/],
    ['p.md', '*a <b>c* d</b>', /overlaps with emphasis/],
    ['p.md', '$a^{b}$', /rename the included file to \.mdx/],
  ])('from %s with %j is refused at the marker', async (name, text, message) => {
    const errors = await failure(mdxRegion(name), { [name]: text }, MDX);
    expect(errors).toMatch(/^doc\.mdx:1:11: /);
    expect(errors).toMatch(message);
  });

  test('compiles as an include line, an inline value, the output of a command and a table of contents', async () => {
    const page = lines(
      'include::v[]\n',
      `a ${open('v')}${END}\n`,
      mdxRegion('exec: "node -p process.argv[1] \\"<FILE> {x}\\""').replace('process.argv[1]', '\\"process.argv[1]\\"'),
      mdxRegion('toc'),
      ':toc:\n',
      mdxRegion('h.md'),
    );
    const text = await expanded(page, { v: '<T> {v}', 'h.md': '## A<B> {c}' }, { name: 'doc.mdx', allowExec: true });
    expect(await shown(text)).toBe('<T> {v} a <T> {v} <FILE> {x} A<B> {c} A<B> {c} A<B> {c}');
  });

  test('of any kind compiles and runs, or is refused', async () => {
    const words =
      '\n·\n·\n\n· ·    ·- ·> ·## ·a·{·}·<·>·<b>·</b>·<br>·<div>·</div>·<pre>·</pre>·<a href=x>·</a>·<!--·-->·*/·{/*·`·```·*·\\·[·](·)·]: ·|·\n|-|-|\n·<http://a>·http://a·import ·&lt;·"·===';
    const soup = fc.array(fc.constantFrom(...words.split('·')), { maxLength: 16, size: 'max' });
    const places = fc.constantFrom(
      mdxRegion('@'),
      `<Tabs>\n    ${open('@')}\n    ${END}\n</Tabs>\n`,
      `a ${open('@')}${END}\n`,
    );
    const { path, write } = project();
    let compiled = 0;
    const runs = 600;
    const compiles = fc.asyncProperty(soup, places, fc.constantFrom('p.md', 'p.txt'), async (parts, place, name) => {
      write({ [name]: parts.join('') });
      const { text, errors } = await expand(place.replace('@', name), { path: path('doc.mdx') });
      if (errors.length > 0) return;
      await runMdx(text).catch((error) => expect.fail(`${error.message} in ${JSON.stringify(text)}`));
      compiled++;
    });
    await fc.assert(compiles, seeded(runs));
    expect(compiled).toBeGreaterThan(runs / 2);
  });
});

test.each([
  ['a component in .md', '<Tabs>\n\n', mdxRegion('a.js'), 1],
  ['an admonition, in a fence', '!!! note\n\n', fence('', markerPair('a.js')), 0],
  ['a paragraph', '!!! note\n\ntext\n\n', markerPair('a.js'), 0],
])('what is indented under %s is skipped, with the right number of warnings', async (_, above, body, count) => {
  const page = above + body.replace(/^(?=.)/gm, '    ');
  const { text, errors, warnings } = await attempt(page, files);
  expect({ text, errors }).toEqual({ text: page, errors: [] });
  expect(warnings.map(({ line }) => line)).toEqual(Array(count).fill(above.split('\n').length));
});

test('included HTML with an attribute that JSX cannot have is an error', async () => {
  expect(await failure(mdxRegion('a.md'), { 'a.md': '<div :a="b">c</div>\n' }, MDX)).toContain(
    'MDX has no attribute such as ":a" of <div>',
  );
});
