import { fromObjects, parse, prettify, renderText } from '@ruut/core';
import { describe, expect, test } from 'vitest';
import { errorOf, rows, shapeOf } from '../support.js';

const SOURCE = 'r (a (b), c (d))';

test.each([
  [{}, ['r', '├── a', '│   └── b', '└── c', '    └── d']],
  [{ style: 'ascii' }, ['r', '+-- a', "|   '-- b", "'-- c", "    '-- d"]],
  [{ style: 'rounded' }, ['r', '├── a', '│   ╰── b', '╰── c', '    ╰── d']],
  [{ style: 'thick' }, ['r', '┣━━ a', '┃   ┗━━ b', '┗━━ c', '    ┗━━ d']],
  [{ style: 'double' }, ['r', '╠══ a', '║   ╚══ b', '╚══ c', '    ╚══ d']],
  [{ style: 'dashed' }, ['r', '├╌╌ a', '┊   └╌╌ b', '└╌╌ c', '    └╌╌ d']],
  [{ style: 'debug' }, ['r', '├╼ a', '│ └╼ b', '└╼ c', '  └╼ d']],
  [{ style: 'fork' }, ['r', '├─┬ a', '│ └── b', '└─┬ c', '  └── d']],
  [{ style: 'compact', rootLines: true }, ['└─ r', '   ├─ a', '   │  └─ b', '   └─ c', '      └─ d']],
  [{ anchor: 'left' }, ['┌ r', '├──┬ a', '│  └─── b', '└──┬ c', '   └─── d']],
  [{ anchor: 'left', style: 'ascii' }, ['+ r', '+--, a', "|  '--- b", "'--, c", "   '--- d"]],
  [{ indent: 6, prefix: '// ' }, ['// r', '// ├──── a', '// │     └──── b', '// └──── c', '//       └──── d']],
  [{ symbols: { branch: '├──> ', last: '╰──> ' } }, ['r', '├──> a', '│   ╰──> b', '╰──> c', '    ╰──> d']],
  [{ symbols: { first: 'F ', only: 'O ', pipe: '..' } }, ['r', 'F a', '..O b', '└── c', '  O d']],
  [
    { symbols: { root: '┌.', fork: '├┬.', lastFork: '└┬.', last: '└─.', pipe: '│', blank: '#' } },
    ['┌.r', '├┬.a', '│└─.b', '└┬.c', '#└─.d'],
  ],
])('draws with %j', (options, expected) => expect(prettify(SOURCE, options)).toBe(rows(...expected)));

test('starts the later lines of a label under its first character', () => {
  const tree = { label: 'R\n=', children: [{ label: 'a\n\nb' }, { label: 'c\r\nd' }] };
  expect(renderText(tree)).toBe(rows('R', '=', '├── a', '│', '│   b', '└── c', '    d'));
  expect(renderText({ label: 'r', children: [{ label: 'a\nb', children: [{ label: 'c' }] }] }, { style: 'fork' })).toBe(
    rows('r', '└─┬ a', '  │ b', '  └── c'),
  );
});

test('lines up comments by display width', () => {
  const source = rows('r', '  日本 # wide', '  e\u0301 # accent', '  👩‍💻 # emoji', '  a-long-name');
  expect(prettify(source)).toBe(
    rows('r', '├── 日本  # wide', '├── e\u0301     # accent', '├── 👩‍💻    # emoji', '└── a-long-name'),
  );
});

test('ends no line in a space', () => {
  expect(renderText({ label: 'r ', children: [{ label: '' }] }, { prefix: '> ' })).toBe('> r\n> └──');
});

test('tells the line option about each row', () => {
  const line = ({ guides, connector, node, parent, ancestors, depth, last }) =>
    `${guides}${connector}${node.label} ${parent?.label} ${ancestors.map(({ label }) => label)} ${depth} ${last}`;
  expect(prettify('r (a (b), c)', { line })).toBe(
    rows('r undefined  0 true', '├── a r r 1 false', '│   └── b a r,a 2 true', '└── c r r 1 true'),
  );
});

describe('shape', () => {
  const shaped = (source, options) => shapeOf(parse(prettify(source, options), { format: 'tree' }));

  test.each([
    ['r (b, B, 10, 9, 😀, \uff21)', { sort: 'name' }, 'r<10|9|B|b|\uff21|😀>'],
    ['r (..., f10, F9, z/, y (x))', { sort: 'folders' }, 'r<y<x>|z/|F9|f10|...>'],
    ['r (a (b))', { depth: 1 }, 'r<a>'],
    ['r (a (b))', { depth: 0 }, 'r'],
    ['r (a/ (b/ (c)), d (e))', { fold: true }, 'r<a/b/<c>|d<e>>'],
    ['r\n  a # note\n    b\n      c\n  d', { fold: true }, 'r<a<b<c>>|d>'],
  ])('%j with %j', (source, options, expected) => expect(shaped(source, options)).toBe(expected));

  test('leaves its input as it was', () => {
    const trees = parse('r (z (y (x)), a)');
    renderText(trees, { sort: 'name', fold: true, depth: 2 });
    expect(trees).toEqual(parse('r (z (y (x)), a)'));
  });
});

describe('fromObjects', () => {
  test('takes keys or functions, and draws a shared object twice', () => {
    const shared = { text: 's' };
    expect(
      shapeOf(fromObjects([{ text: 'a', items: [shared, 'b'] }, shared], { label: 'text', children: 'items' })),
    ).toBe('a<s|b>|s');
    expect(shapeOf(fromObjects(2, { label: String, children: (n) => (n ? new Set([n - 1]) : null) }))).toBe('2<1<0>>');
  });
  test('names a cycle', () => {
    const a = { name: 'a', items: [] };
    a.items.push({ name: 'b', items: [a] });
    expect(() => fromObjects(a, { label: 'name', children: 'items' })).toThrow('"a" → "b" → "a"');
  });
});

test.each([
  [{ style: 'wavy' }, 'use one of unicode, ascii'],
  [{ stlye: 'ascii' }, 'did you mean "style"'],
  [{ depth: -1 }, 'a whole number from 0'],
  [{ symbols: { tee: '+' } }, 'keys among branch'],
  [{ links: ' java\tscript:x' }, 'http(s) URL'],
])('rejects the options %j', (options, advice) => {
  expect(errorOf(() => prettify('a', options))).toMatchObject({
    code: 'option',
    message: expect.stringContaining(advice),
  });
});
