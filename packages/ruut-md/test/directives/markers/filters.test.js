// What only markers do with passages and symbols. How those are found is tested in core.
import { expect, test } from 'vitest';
import { fence, lines, markerPair } from '../../../../../test/support/files.js';
import { expanded, failure } from '../../support.js';

const files = { 'a.css': lines('', 'h1 {', '  margin: 0;', '}', 'body {', '  color: red;', '}') };

test.each([
  ['show: h1 body | code', fence('', 'margin: 0;')],
  ['show: margin "body" | code', fence('', '  margin: 0;', '/* ... */', 'body {', '  color: red;', '}')],
  ['highlight: color | hide: h1 | code: css {1}', fence('css {1,3}', '/* ... */', 'body {', '  color: red;', '}')],
  ['show: h1 | highlight: margin | line-numbers | code', fence('text {2}', '2: h1 {', '3:   margin: 0;', '4: }')],
  ['show: color | wrap: "a {\\n" "\\n}" | highlight: color | code: css', fence('css {2}', 'a {', 'color: red;', '}')],
])('%s', async (filters, expected) =>
  expect(await expanded(markerPair(`a.css | ${filters}`), files, { stripMarkers: true })).toBe(expected),
);

test.each([
  ['highlight: h1', /^doc\.md:1:15: highlight marks the lines of a fence; put code after it$/],
  ['code | highlight: h1', /put code after it/],
  ['highlight: h1 | wrap: x | code', /^doc\.md:1:31: wrap loses the marked lines; put highlight after it$/],
  ['highlight: h1 | show: color | code', /none of the lines that highlight has marked is shown/],
  ['highlight: 2-3 | code', /for lines by their numbers, write \{2-3\} after the language/],
  ['show', /too few arguments; write show: passage… \[body\]/],
])('%s is an error', async (filters, message) =>
  expect(await failure(markerPair(`a.css | ${filters}`), files)).toMatch(message),
);

test('a symbol is read with CRLF and a byte order mark, and keeps the numbers of its lines', async () => {
  const source = { 'a.js': '\uFEFF// é\r\n\r\n// Why.\r\nfunction f() {\r\n  g();\r\n}\r\n' };
  const shown = (filters) => expanded(markerPair(`a.js | ${filters}`), source, { stripMarkers: true });
  expect(await shown('symbol: f | line-numbers')).toBe(lines('3: // Why.', '4: function f() {', '5:   g();', '6: }'));
  expect(await shown('symbol: "f" "body"')).toBe('g();\n');
});

test.each([
  ['code | symbol: a', /needs a source file/],
  ['symbol: sends it', /^doc\.md:1:14: put a name that has spaces in double quotes: "sends it"$/],
])('%s is an error', async (filters, message) =>
  expect(await failure(markerPair(`a.js | ${filters}`), { 'a.js': "it('sends it', f);" })).toMatch(message),
);
