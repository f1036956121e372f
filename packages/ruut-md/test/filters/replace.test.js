import { expect, test } from 'vitest';
import { markerPair } from '../../../../test/support/files.js';
import { expanded, failure } from '../support.js';

const files = { 'a.txt': 'one a.b\ntwo aXb\nthree a.b a.b\n' };

test.each([
  ['replace: a.b "$& $1"', 'one $& $1\ntwo aXb\nthree $& $1 $& $1\n'],
  ['replace: " a.b" ""', 'one\ntwo aXb\nthree\n'],
  ['replace: a aa | lines: 2 2', 'two aaXb\n'],
  ['replace: "two aXb\\n" "" | line-numbers', '1: one a.b\n2: three a.b a.b\n'],
  ['replace: "b\\ntwo " "" | line-numbers', '1: one a.aXb\n3: three a.b a.b\n'],
  ['replace: "two " "2\\n" | line-numbers', '1: one a.b\n2: 2\n2: aXb\n3: three a.b a.b\n'],
  ['line: 1 | replace: one ``` | code', '````\n``` a.b\n````\n'],
])('%s', async (filters, expected) =>
  expect(await expanded(markerPair(`a.txt | ${filters}`), files, { stripMarkers: true })).toBe(expected),
);

test.each([
  ['replace: four 4', /^doc\.md:1:15: there is no "four" to replace in .*a\.txt$/],
  ['line: 1 | replace: two 2', /no "two" to replace in what the filters before this one left/],
  ['replace: "" x', /cannot be empty/],
  ['replace: one', /too few arguments; write replace: from to/],
])('%s is an error', async (filters, message) =>
  expect(await failure(markerPair(`a.txt | ${filters}`), files)).toMatch(message),
);

test('the result is held to the limit of the output', async () =>
  expect(await failure(markerPair(`a.txt | replace: a ${'b'.repeat(1000)}`), { 'a.txt': 'a'.repeat(300_000) })).toMatch(
    /larger than the limit of 256 MiB/,
  ));
