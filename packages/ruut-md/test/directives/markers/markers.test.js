import fs from 'node:fs';
import { expand } from 'ruut-md';
import { expect, test } from 'vitest';
import { fence, lines, markerPair, project } from '../../../../../test/support/files.js';
import { expanded, failure } from '../../support.js';

const files = { 'two.txt': 'a\n\nb\n', 'one.txt': 'x | y\n', 'open.txt': '```\n', 'end.txt': '<!--{ end }-->\n' };
const [OPEN, CODE, END] = ['<!--{ two.txt }-->', '<!--{ two.txt | code }-->', '<!--{ end }-->'];

test.each([
  ['line ends, a BOM and no final newline', `\ufeff${OPEN}\r\n${END}`, `\ufeff${OPEN}\r\na\r\n\r\nb\r\n${END}`],
  [
    'a list in a quote',
    lines(`> - ${CODE}`, `>   ${END}`),
    lines(`> - ${CODE}`, '>   ```', '>   a', '>', '>   b', '>   ```', `>   ${END}`),
  ],
  [
    'the blank lines inside the markers',
    lines(OPEN, '', 'old', '', '', END),
    lines(OPEN, '', 'a', '', 'b', '', '', END),
  ],
  [
    'a fence in an HTML block',
    lines('<details>', CODE, END, '</details>'),
    lines('<details>', CODE, '', '```', 'a', '', 'b', '```', END, '</details>'),
  ],
  ['one line', `v<!--{ one.txt }-->old${END}.\n`, `v<!--{ one.txt }-->x | y${END}.\n`],
  [
    'a table cell',
    lines('| h |', '| - |', `| <!--{ one.txt \\| dedent }-->${END} |`),
    lines('| h |', '| - |', `| <!--{ one.txt \\| dedent }-->x \\| y${END} |`),
  ],
])('fills marked text and keeps to %s, twice', async (_, before, after) => {
  expect(await expanded(before, files, { inPlace: true })).toBe(after);
  expect(await expanded(after, files, { inPlace: true })).toBe(after);
});

test.each([
  ['a fence', fence('', OPEN)],
  ['indented code', `    ${OPEN}\n    include::two.txt[]\n`],
  ['a code span', `Write \`${OPEN}\` or \`\`\`ruut\`\`\`.\n`],
  ['front matter', lines('---', `a: ${OPEN}`, 'include::two.txt[]', '---')],
  ['an escape', `\\${OPEN}\n`],
  ['a comment', lines('<!--', '```ruut', 'a (', '```', '-->')],
])('leaves what stands in %s', async (_, text) => expect(await expanded(text, files)).toBe(text));

test.each([
  ['no end', lines('text', '', OPEN), /^doc\.md:3:1: this marker has no end/],
  ['a stray end', `text ${END}\n`, /^doc\.md:1:6: this end marker ends nothing/],
  ['no closing tag', '<!--{ two.txt -->\n', /is not closed/],
  ['an end outside its quote', lines(`> ${OPEN}`, '', END), /outside the list item or quote/],
  ['several lines in one', `${OPEN}${END}\n`, /a value of one line/],
  ['an open fence', markerPair('open.txt'), /would swallow the end marker/],
  ['a marker in the new text', markerPair('end.txt'), /would not survive a second run/],
])('refuses markers with %s', async (_, text, message) => expect(await failure(text, files)).toMatch(message));

test('reports every error, in order', async () => {
  const errors = await failure(markerPair('a') + fence('ruut', '(') + markerPair('b'));
  expect(errors.match(/^\S+/gm)).toEqual(['doc.md:1:7:', 'doc.md:4:1:', 'doc.md:6:7:']);
});

test('in place, leaves blocks and include lines as source', async () => {
  const source = `${fence('ruut', 'a (b)')}:dir: .\ninclude::{dir}/two.txt[]\n\n:toc:\n`;
  expect(await expanded(source + markerPair('one.txt'), files, { inPlace: true })).toBe(
    source + markerPair('one.txt', 'x | y\n'),
  );
});

test('in place, markers cannot be stripped', async () => {
  await expect(expand('', { inPlace: true, stripMarkers: true })).rejects.toThrow('cannot go with inPlace');
});

test('text takes the place of a stripped marker after a bullet', async () => {
  expect(await expanded(lines(`- ${OPEN}`, `  ${END}`, '- c'), files, { stripMarkers: true })).toBe(
    lines('- a', '', '  b', '- c'),
  );
});

test('takes other tags', async () => {
  const options = { openTag: '{/*', closeTag: '*/}', endCommand: 'stop' };
  expect(await expanded('{/* one.txt */}\n{/* stop */}\n', files, options)).toBe(
    '{/* one.txt */}\nx | y\n{/* stop */}\n',
  );
});

test('lengthens the fence of a tree that holds one, and ends an HTML tree with a blank line', async () => {
  expect(await expanded(fence('ruut', "{'```': 0}"))).toBe('````text\n```\n````\n');
  expect(await expanded(`${fence('ruut output=html', 'a')}*text*\n`)).toMatch(/<\/figure>\n\n\*text\*\n$/);
});

test('each CRLF of a long file is one line end, wherever it falls', async () => {
  const text = await expanded(markerPair('a | code'), { a: 'xx\r\ny\r\n'.repeat(100_000) });
  expect(text === markerPair('a | code', `\`\`\`\n${'xx\ny\n'.repeat(100_000)}\`\`\`\n`)).toBe(true);
});

test.each(['_', '\\*'])('markers whose stars a formatter made %s are errors in .mdx', async (star) => {
  const page = `{/${star} ruut: a ${star}/}\n\nold\n\n{/${star} ruut: end ${star}/}\n`;
  expect(await failure(page, { a: 'new' }, { name: 'doc.mdx' })).toMatch(/^doc\.mdx:1:1: a formatter has changed/);
});

test('the same marker gives each page its own file, as it is now', async () => {
  const { path, write } = project({ 'a/f': 'A', 'b/f': 'B' });
  const shown = (folder) => expand(markerPair('f | code'), { path: path(`${folder}/R.md`), stripMarkers: true });
  const texts = [await shown('a'), await shown('b'), await shown('b')];
  write({ 'b/f': 'C' });
  texts.push(await shown('b'));
  expect(texts.map(({ text }) => text.split('\n')[1])).toEqual(['A', 'B', 'B', 'C']);
  expect(texts[2].files).toEqual([path('b/f')]);
  fs.rmSync(path('b/f'));
  expect((await shown('b')).errors).toMatchObject([{ code: 'missing', column: 7 }]);
});
