import { expect, test } from 'vitest';
import { linesOf } from '../../../src/select/excerpt.ts';
import { excerptAfter, shown } from './support.js';

test.each([
  ['a.js', '// #region s', '// #endregion', '// ...'],
  ['a.js', '//#region s', '//#endregion', '// ...'],
  ['a.java', '//region s', '//endregion', '// ...'],
  ['a.py', '# region s', '# endregion', '# ...'],
  ['a.py', '#region s', '#endregion', '# ...'],
  ['a.cs', '#region s', '#endregion', '// ...'],
  ['a.vb', '#Region "s"', '#End Region', "' ..."],
  ['a.cpp', '#pragma region s', '#pragma endregion', '// ...'],
  ['a.css', '/* #region s */', '/* #endregion */', '/* ... */'],
  ['a.jsx', '{/* #region s */}', '{/* #endregion */}', '{/* ... */}'],
  ['a.html', '<!-- [START s] -->', '<!-- [END s] -->', '<!-- ... -->'],
  ['a.sql', '-- --8<-- [start:s]', '-- --8<-- [end:s]', '-- ...'],
  ['a.hbs', '{{!-- #region s --}}', '{{!-- #endregion --}}', '{{!-- ... --}}'],
  ['a.yml', '{{- /* #region s */ -}}', '{{- /* #endregion */ -}}', '{{- /* ... */ -}}'],
  ['a.rs', '// ANCHOR: s', '// ANCHOR_END: s', '// ...'],
  ['a.yml', '# #docregion s', '# #enddocregion s', '# ...'],
])('in %s, %s becomes a comment of its style', (name, open, end, ellipsis) =>
  expect(shown('omit: s', `a /   ${open} /     b /   ${end} / c`, name)).toBe(`a /   ${ellipsis} / c`),
);

const nested =
  'f / // #region r / a / // #region s / b / // #region t / c / // #endregion / // #endregion / d / // #endregion';

test.each([
  ['omit', nested, 'f / a / b / c / d'],
  ['omit: s | dedent', '#region s /     a / #endregion /     if b: /       c', '# ... / if b: /   c'],
  ['omit: s | dedent', '    a / #region s / #define B / #endregion /     c', 'a / # ... / c'],
  ['omit | dedent', '    a /   // [START_EXCLUDE] /     b /   // [END_EXCLUDE]', 'a / // ...'],
  ['omit: s | dedent', '  # region s /   def f(): /   # endregion /     a', '# ... /   a'],
  ['omit: s', '    a / #region s /     b / #endregion', '    a / # ...'],
  ['omit: t', nested, 'f / a / b / // ... / d'],
  ['omit: t s', nested, 'f / a / // ... / d'],
  ['region: r | omit: s', nested, 'a / // ... / d'],
  ['omit: s | lines: 3 10', nested, 'a / // ... / d'],
  ['lines: 7 10 | omit: s', nested, '// ... / d'],
  ['omit: s', '//region s / a / //endregion / b / //region s / c / //endregion', '// ... / b / // ...'],
  ['omit', '# region of the bucket / f() // #region', '# region of the bucket / f() // #region'],
  ['region: r | omit', '#region r / # [START x] / a / # [END x] / #endregion', 'a'],
  ['omit', 'a / # [START_EXCLUDE] / b / # [END_EXCLUDE] / c', 'a / # ... / c'],
  ['omit', 'a / # [START_EXCLUDE silent] / b / # [END_EXCLUDE] / c', 'a / c'],
  ['omit', 'a / # [END_EXCLUDE] / c', 'a / c'],
  ['lines: 1 1 | omit', 'a / # [START_EXCLUDE] / b', 'a'],
  [
    'region: r | dedent | omit: s',
    '#region r /   if a: /     #region s /  /     b /     #endregion / #endregion',
    'if a: /   # ...',
  ],
  [
    'symbol: f body | omit: s',
    'function f() { /   // #region s /   a(); /   // #endregion /   b(); / }',
    '// ... / b();',
  ],
])('%s of %s', (filters, source, expected) => expect(shown(filters, source, 'a.js')).toBe(expected));

test('a fold has the line number of its opening comment', () =>
  expect(Array.from(linesOf(excerptAfter('region: r | omit: s', nested)), ({ number }) => number)).toEqual([3, 4, 10]));

test.each([
  ['omit: setpu', '#region setup / #endregion', /no region "setpu"; did you mean "setup"\?/],
  ['omit: s', '#region s / a', /"s" in .*a\.js is never ended/],
  ['lines: 1 1 | omit: s', 'a / #region s / b / #endregion', /"s" is not in what the filters before this one left/],
  ['omit', 'a / // [START_EXCLUDE] / b', /\[START_EXCLUDE\] at .*a\.js:2 has no \[END_EXCLUDE\]/],
])('%s of %s is an error', (filters, source, message) => expect(() => shown(filters, source, 'a.js')).toThrow(message));
