import { expect, test } from 'vitest';
import { passageFor } from '../../../src/select/passages/describe.ts';
import { textOf } from '../support.js';

const source = textOf(
  'import os ¶ import sys ¶ ¶ def fire(heat): ¶   wait() ¶   return 1 ¶ ¶ def fire_twice(): ¶   return 1',
).replaceAll('\n', '\r\n');

test.each([
  [1, 1, 'import os'],
  [1, 3, 'import os ... import sys'],
  [2, 6, 'import sys ... def fire'],
  [4, 6, 'def fire(heat):'],
  [7, undefined, 'def fire_twice'],
  [4, 5, undefined],
  [6, 6, undefined],
  [3, 3, undefined],
  [40, 41, undefined],
])('lines %s to %s are %s', (first, last, passage) =>
  expect(passageFor(source, 'a.py', { first, last })).toBe(passage),
);
