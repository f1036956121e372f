import { expect, test } from 'vitest';
import { fence, markerPair } from '../../../../test/support/files.js';
import { expanded, failure } from '../../../ruut-md/test/support.js';

const files = {
  'src/Table/a.txt': 'a\n',
  'site/static/b.txt': '',
  'site/src/parts/c.txt': '',
  'site/docs/@real/d.txt': 'd\n',
  '../outside.txt': '',
};
const page = { name: 'site/docs/page.md' };
const ANY_PATH = 'write the path from the page, or from the project root after a "/"';

test.each([
  ['@site/static/b.txt', '"@site" is an alias of another tool; write "/site/static/b.txt"'],
  ['~/parts/c.txt', '"~" is an alias of another tool; write "/site/src/parts/c.txt"'],
  ['@/../src/Table/a.txt', '"@" is an alias of another tool; write "/src/Table/a.txt"'],
  ['@/nowhere.txt', `"@" is an alias of another tool; ${ANY_PATH}`],
  ['@/../outside.txt', `"@" is an alias of another tool; ${ANY_PATH}`],
  ['@real/nowhere.txt', 'it does not exist'],
  ['/SRC/table/A.txt', 'it does not exist; letter case counts, so write "/src/Table/a.txt"'],
  ['../Static/b.txt', 'it does not exist; letter case counts, so write "../static/b.txt"'],
  ['../Static/nowhere.txt', 'it does not exist'],
])('the error for %s says: %s', async (path, advice) => {
  for (const text of [markerPair(`"${path}"`), fence(`ruut file=${path}`), `include::${path}[]\n`])
    expect((await failure(text, files, page)).split(/cannot read \S+: /)[1], text).toBe(advice);
});

test.each(['dir', 'verify'])('%s gets the same advice', async (option) => {
  expect(await failure(fence(`ruut ${option}=/src/table`, 'a.txt'), files, page)).toContain('write "/src/Table"');
  expect(await failure(fence(`ruut ${option}=@site/static`, 'b.txt'), files, page)).toContain('write "/site/static"');
});

test('a URL is named as one', async () => {
  expect(await failure(fence('ruut file=https://example.invalid/a.json'))).toBe(
    'doc.md:1:9: cannot read https://example.invalid/a.json: it is a URL, and nothing is downloaded; save the file in the project, and write its path',
  );
  expect(await failure(markerPair('https://example.invalid/a.md?x=1 | code'))).toMatch(/^doc.md:1:7: .*: it is a URL/);
});

test('a real folder may be named like an alias', async () => {
  expect(await expanded(markerPair('@real/d.txt'), files, { ...page, stripMarkers: true })).toBe('d\n');
});
