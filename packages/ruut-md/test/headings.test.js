import { expect, test } from 'vitest';
import { headingsOf } from '../src/markdown/anchors.ts';

test.each(['\n', '\r\n'])('a heading knows where its line starts, with line ends %j', (lineEnd) => {
  const rows = ['---', 'a: b', '---', '# One', '> ## Two', '', 'Three', '---', '<div>', '  <h2>Four</h2>', '</div>'];
  const text = rows.join(lineEnd);
  expect(headingsOf(text).map(({ offset }) => text.slice(offset).split(lineEnd)[0])).toEqual([
    '# One',
    '> ## Two',
    'Three',
    '  <h2>Four</h2>',
  ]);
});
