import { expect, test } from 'vitest';
import { lines } from '../../../../../test/support/files.js';
import { drawnPage } from '../support.js';

const SOURCE = lines(
  'function a() {',
  '  heat();',
  '  if (hot) {',
  '    wait(body);',
  '  }',
  '  heat(2);',
  '}',
  'b();',
);
const files = { 'docs/a.js': SOURCE.replaceAll('\n', '\r\n') };
const drawn = (info, samples = true) => drawnPage(info, '', { files, options: { samples } });

test.each([
  [' show="b()" show="heat(2)"', ['  heat(2);', '// ...', 'b();']],
  [' show="heat()" show=body', ['heat();', '// ...', '  wait(body);']],
  [' symbol=a show="if (hot)" body', ['wait(body);']],
  [' show="if (hot)" hide=wait dedent=false', ['  if (hot) {', '    // ...', '  }']],
  [' context=1 show=wait', ['if (hot) {', '  wait(body);', '}']],
  [' hide="function a"', ['// ...', 'b();']],
  ['#L2,L6-L6', ['  heat();', '  // ...', '  heat(2);']],
  ['#L2,L4 dedent', ['heat();', '// ...', '  wait(body);']],
])('a.js%s', (words, rows) =>
  expect(drawn(`js file=a.js${words}`)).toMatchObject({ info: 'js', text: rows.join('\n'), warnings: [] }),
);

test.each([
  ['js file=a.js highlight=heat', 'js {2,6}'],
  ['js file=a.js highlight="if (hot) ..." highlight="heat(2)"', 'js {3-6}'],
  ['js file=a.js highlight="heat() ... if"', 'js {2-5}'],
  ['js file=a.js hide="if (hot)" highlight="heat(2)"', 'js {4}'],
  [`js file=a.js replace='{"heat()": "x\\ny"}' highlight=wait`, 'js {5}'],
  ['js title="{3}" ins={2} {1, 7} file=a.js highlight=wait', 'js title="{3}" ins={2} {1,7,4}'],
  ['js{1} file=a.js highlight=wait [Tab]', 'js{1,4} [Tab]'],
  ['js :line-numbers file=a.js highlight=wait', 'js:line-numbers {4}'],
  ['file=a.js highlight=wait', 'text {4}'],
])('%s becomes %s', (typed, info) => expect(drawn(typed)).toMatchObject({ info, errors: [], warnings: [] }));

test.each([
  ['show="b()" show=gone', /:1:28: no line of .* has "gone"/],
  ['show=wait highlight=heat', /:1:27: "heat" is at .*a\.js:2, but not in the part/],
  ['show', /:1:17: show needs a value; use show="TEXT"/],
  ['context=all', /:1:17: the context cannot be "all"/],
])('%s is an error at its word', (words, message) =>
  expect(drawn(`js file=a.js ${words}`).errors).toEqual([expect.stringMatching(message)]),
);
