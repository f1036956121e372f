import fs from 'node:fs';
import { expect, test } from 'vitest';
import { fence, markerPair, project } from './support/files.js';

const MIB = 2 ** 20;
/** `LARGEST=1` tries each limit on a source of nearly 64 MiB, as CI does. That takes several times as long. */
const { LARGEST } = process.env;
const many = (piece, enough) => piece.repeat(LARGEST ? (60 * MIB) / piece.length : enough);
const numbered = (count, make) => Object.fromEntries(Array.from({ length: count }, (_, index) => make(index)));
const tree = (source, meta = '') => ({ 'doc.md': fence(`ruut file=tree ${meta}`), tree: source });

test.each([
  ['nodes in parens', '2,000,000', () => tree(many('a,', 2 * MIB))],
  ['nodes in an outline', '2,000,000', () => tree(many('a\n', 2 * MIB))],
  ['nodes in JSON5', '2,000,000', () => tree(`[${many('{},', 2 * MIB)}]`)],
  ['values in JSON5', '16,000,000', () => tree(`{a: [${many('1,', 16 * MIB)}]}`)],
  ['depth in parens', '1,000 levels', () => tree(many('a(', 2000))],
  ['depth in JSON5', '1,000 levels', () => tree(many('{a:', MIB))],
  ['depth in paths', '1,000 levels', () => tree(many('a/', 2000), 'paths')],
  ['depth in HTML', '100 levels', () => tree('a/'.repeat(101), 'paths output=html')],
  ['nodes in HTML', '100,000 for HTML', () => tree('a,'.repeat(100_001), 'output=html')],
  ['output of guides', '256 MiB', () => tree(`${'a('.repeat(998)}${'b,'.repeat(MIB)}${')'.repeat(998)}`)],
  ['output of comments', '256 MiB', () => tree(`${'a'.repeat(MIB)} # b\n${'a # b\n'.repeat(1000)}`)],
  ['output of a template', '256 MiB', () => tree(`{a: "${'x'.repeat(MIB)}"}`, `template=${'{a}'.repeat(2000)}`)],
  ['output of includes', '256 MiB', () => ({ 'doc.md': markerPair('big').repeat(100), big: 'x'.repeat(30 * MIB) })],
  [
    'output of a filter',
    '256 MiB',
    () => ({ 'doc.md': markerPair(`big | wrap-lines: ${'x'.repeat(1000)}`), big: 'x\n'.repeat(MIB) }),
  ],
  [
    'depth of includes',
    'limit of 32',
    () => ({ 'doc.md': 'include::0.md[]', ...numbered(40, (n) => [`${n}.md`, `include::${n + 1}.md[]`]) }),
  ],
  [
    'number of includes',
    '100,000',
    () => ({ 'doc.md': 'include::a.md[]\n'.repeat(400), 'a.md': 'include::b[]\n'.repeat(400), b: '' }),
  ],
  ['lines of a list', '2,000,000', () => ({ 'doc.md': `${many('1. a\n', 2 * MIB)}   <!--{ toc }--><!--{ end }-->` })],
  ['lines of nested quotes', '2,000,000', () => ({ 'doc.md': `${'>'.repeat(150)}${'a\n'.repeat(MIB)}:toc:` })],
  [
    'lines of included HTML',
    '2,000,000',
    () => ({ 'doc.md': markerPair('a'), a: `<pre>${many('\na', 2 * MIB)}</pre>` }),
  ],
  ['headings', '500,000', () => ({ 'doc.md': markerPair('toc') + many('## a\n', MIB / 2) })],
  ['length of a heading', '1,000,000', () => ({ 'doc.md': `${markerPair('toc')}## ${'*a* '.repeat(MIB)}` })],
  ['links', '500,000', () => ({ 'doc.md': markerPair('d/a.md'), 'd/a.md': many('[a](b) ', MIB / 2) })],
  ['attributes of a tag', 'limit of the stack', () => ({ 'doc.md': `<a ${'b '.repeat(30 * MIB)}\n:toc:` })],
  ['faulty markers', '50,000', () => ({ 'doc.md': many('a <!--{ ', 60_000) })],
])('%s: an error that names the limit, in a heap of 1 GiB', (_, limit, files) => {
  const { status, stdout, stderr } = project(files()).md(['doc.md'], { node: ['--max-old-space-size=1024'] });
  expect({ status, stdout, heading: stderr.split('\n')[0] }).toEqual({
    status: 2,
    stdout: '',
    heading: expect.stringMatching(`^\\S+:\\d+:\\d+: .*${limit}`),
  });
});

test.runIf(LARGEST).each([
  [
    'a toc over 60 MiB of list items',
    () => ({ 'doc.md': `${markerPair('toc')}## A\n${'- a\n'.repeat(15 * MIB)}` }),
    '[A](#a)',
  ],
  [
    '30 MiB of <pre>',
    () => ({ 'doc.md': markerPair('a'), a: `<pre>${'a line of 30 bytes, or nearly\n'.repeat(MIB)}new</pre>` }),
    'new',
  ],
  [
    'a marker in the last of a million items',
    () => ({ 'doc.md': `${'1. a\n'.repeat(MIB)}   <!--{ a }-->\n   <!--{ end }-->`, a: 'new' }),
    '   new',
  ],
  [
    '15 million lines that end in CRLF',
    () => ({ 'doc.md': markerPair('a | code').replaceAll('\n', '\r\n'), a: 'ab\r\n'.repeat(15 * MIB) }),
    'ab\r\n```',
  ],
])('%s: a result, in a heap of 1 GiB', (_, files, expected) => {
  const { status, stdout } = project(files()).md(['doc.md'], { node: ['--max-old-space-size=1024'] });
  expect([status, stdout.includes(expected)]).toEqual([0, true]);
});

test('a source over 64 MiB is not read, from a file or a pipe', () => {
  const { md, path } = project(tree(''));
  fs.truncateSync(path('tree'), 64 * MIB + 1);
  for (const { status, stderr } of [md(['doc.md']), md([], { input: Buffer.alloc(64 * MIB + 1, 'a') })]) {
    expect([status, stderr]).toEqual([2, expect.stringContaining('limit of 64 MiB')]);
  }
});

test('a tree of 1,000 levels is within the limit in every stage', () => {
  const source = `${'{name: "a", children: ['.repeat(1000)}${']}'.repeat(1000)}`;
  expect(project().ruut(['--sort', 'name', '--links', '.'], { input: source }).stdout.split('\n')).toHaveLength(1001);
});
