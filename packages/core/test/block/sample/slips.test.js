import { expect, test } from 'vitest';
import { drawnPage } from '../support.js';

const drawn = (words, body = '') =>
  drawnPage(`js ${words}`, body, { files: { 'docs/a.js': 'a();\nb();\n' }, options: { samples: true } });

test.each([
  ['start=before', 'start=before selects nothing here; write show="TEXT" or show="FIRST ... LAST"'],
  ['end=9', 'or #L3-L9 after the path'],
  ['match="a.*"', 'write show='],
  ['tag=a', 'tag=a selects nothing here; write region=NAME'],
  ['symbol:a', 'symbol:a selects nothing here; write symbol=NAME'],
  ['show:', 'write show="TEXT"'],
  ['emphasize-lines=1', 'write highlight="TEXT"'],
  ['#L1-L2', 'write #L1-L2 after the path'],
  ['1-2', 'write #L1-L2 after the path'],
  ['lines=1-2,4', 'write #L1-L2,L4 after the path'],
  ['lines:1', 'write #L1 after the path'],
  ['shwo=a', '"shwo" is not an option; did you mean "show"?'],
  ['contxet', 'did you mean "context"?'],
  ['{1,40}', '{1,40} marks line 40, but the sample has 2 lines'],
])('%s stays on the fence, with a warning', (word, message) => {
  const { info, text, warnings } = drawn(`file=a.js ${word}`);
  expect({ info, text }).toEqual({ info: `js ${word}`, text: 'a();\nb();' });
  expect(warnings).toEqual([expect.stringContaining(message)]);
  expect(warnings[0]).toMatch(/^1:17: /);
});

test.each([
  ...['{1-2}', 'ins={40}', 'title="{40}"', 'highlight=1-3', 'highlight={1,3}', 'hide', 'lines', 'lines=true', '#id'],
  ...['showLineNumbers=40', ':line-numbers=2', 'content=a', 'tile=a', 'title=a:b', '/the body is/', '[to: me]'],
])("%s is the host's", (word) =>
  expect(drawn(`file=a.js ${word}`)).toMatchObject({ info: `js ${word}`, warnings: [] }),
);

test('files= gets a warning only where it leaves an empty block', () => {
  expect(drawn('files=a.js region=r').warnings).toEqual(['1:7: "files" is not an option; did you mean "file"?']);
  expect(drawn('files=a.js', 'typed();')).toEqual({ errors: [], warnings: [], missing: [] });
});
