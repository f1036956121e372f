import { expect, test } from 'vitest';
import { fence, markerPair, project } from '../../../../test/support/files.js';

const REPORT = 'process.on("exit", () => console.error(Object.keys(require.cache).join("\\n")))';

test.each([
  ['an include', markerPair('a.txt | code'), []],
  ['a region', markerPair('a.txt | region: r | code'), ['regions']],
  ['a symbol', markerPair('a.js | symbol: a | code'), ['symbols']],
  ['a table of contents', `${markerPair('toc')}## A\n`, ['blocks', 'headings', 'included']],
  ['a tree', fence('ruut', 'a (b)'), ['templates', 'trees', 'width']],
])('a page with %s loads only the chunks that it needs', (_, page, chunks) => {
  const { md, path } = project({
    'R.md': page,
    'a.txt': '# region r\na\n# endregion\n',
    'a.js': 'let a;',
    'report.cjs': REPORT,
  });
  const { status, stderr } = md(['R.md'], { node: ['--require', path('report.cjs')] });
  expect([status, (stderr.match(/(?<=late-)\w+/g) ?? []).sort()]).toEqual([0, chunks]);
});
