import { Source } from '@ruut/core/internal/text';
import { expect, test } from 'vitest';
import { lines } from '../../../../../test/support/files.js';
import { keepingTables } from '../../../src/audit/mends/tables.ts';
import { applyEdits } from '../../../src/text/edits.ts';

function withName(table, text) {
  const edits = [...table.matchAll(/OLD/g)].map(({ index }) => ({ start: index, end: index + 3, text }));
  return applyEdits(table, keepingTables(edits, new Source(table)));
}

test.each([
  [
    'grows',
    'longer',
    ['| a   | b |', '| --- | - |', '| OLD | 1 |'],
    ['| a      | b |', '| ------ | - |', '| longer | 1 |'],
  ],
  ['shrinks', 'x', ['| a     | b |', '|-------|---|', '| `OLD` | 1 |'], ['| a   | b |', '|-----|---|', '| `x` | 1 |']],
  [
    'keeps its spare room',
    'four',
    ['| a      |', '| ------ |', '| OLD    |'],
    ['| a      |', '| ------ |', '| four   |'],
  ],
  [
    'keeps its alignment',
    'sevenxx',
    ['|   a |  b  |', '| --: | :-: |', '| OLD | OLD |'],
    ['|       a |    b    |', '| ------: | :-----: |', '| sevenxx | sevenxx |'],
  ],
  [
    'counts wide letters twice',
    '陶器窯',
    ['> a   | b', '> --- | -', '> OLD | 1'],
    ['> a      | b', '> ------ | -', '> 陶器窯 | 1'],
  ],
  [
    'is left ragged if it was',
    'longer',
    ['| a | b |', '| --- | --- |', '| OLD | 1 |'],
    ['| a | b |', '| --- | --- |', '| longer | 1 |'],
  ],
])('a table %s', (_, name, before, after) => {
  expect(withName(lines('OLD', '', ...before), name)).toBe(lines(name, '', ...after));
  expect(withName(before.join('\r\n'), name)).toBe(after.join('\r\n'));
});
