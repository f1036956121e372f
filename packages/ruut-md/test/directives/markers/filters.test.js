// What only markers do with passages. The passages themselves are tested in core.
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
