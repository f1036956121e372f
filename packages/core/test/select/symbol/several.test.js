import { expect, test } from 'vitest';
import { selected } from '../support.js';

const CODE = "function a() {} ¶ ¶ let b; ¶ class C { ¶   d() { ¶     e(); ¶   } ¶   f() {} ¶ } ¶ it('a,b', g);";

test.each([
  [['b, a'], 'function a() {} ¶ ¶ let b;'],
  [['a,b'], "it('a,b', g);"],
  [['f', 'd'], 'd() { ¶   e(); ¶ } ¶ f() {}'],
  [['b', 'f'], 'let b; ¶ // ... ¶   f() {}'],
  [['C,C.d'], 'class C { ¶   d() { ¶     e(); ¶   } ¶   f() {} ¶ }'],
])('%j', (names, rows) => expect(selected('a.js', CODE, ['symbol', ...names])).toBe(rows));

test('keys of JSON keep their commas, and those of one line come apart', () => {
  expect(selected('a.json', '{ ¶   "a": 1, ¶   "b": 2, ¶   "c": 3 ¶ }', ['symbol', 'a,c'])).toBe(
    '"a": 1, ¶ // ... ¶ "c": 3',
  );
  expect(selected('a.json', '{ "a": 1, "b": 2, "c": 3 }', ['symbol', 'a,c'])).toBe('"a": 1 ¶ "c": 3');
});

test('the error names the one that is missing', () =>
  expect(() => selected('a.js', CODE, ['symbol', 'a,gone'])).toThrow('has no symbol "gone"'));
