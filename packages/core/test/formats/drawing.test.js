import { execFileSync } from 'node:child_process';
import { parse, prettify, renderText } from '@ruut/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { has, project } from '../../../../test/support/files.js';
import { npm } from '../../../../test/support/pack.js';
import { seeded } from '../../../../test/support/seeded.js';
import { errorOf, rows, shapeOf } from '../support.js';

const read = (source) => shapeOf(parse(source));

test.each([
  ['uneven levels', rows('r', ' ├─ a', ' │     └─ b', '  ├─ c', ' └──── d'), 'r<a<b>|c|d>'],
  ['spacer rows', rows('r', '│', '├── a', '│   │', '│   └── b', '', '└── c'), 'r<a<b>|c>'],
  ['no root', rows('├── a', '│   └── b', '└── c'), 'a<b>|c'],
  ['no guides', rows('r', '|- a', '   |- b', '|- c'), 'r<a<b>|c>'],
  ['no spaces', rows('r', '|--a', '|  |__b', '└──-c'), 'r<a<b>|-c>'],
  ['corners in the middle', rows('r', '└── a', '    └── b', '└── c'), 'r<a<b>|c>'],
  ['a placeholder with no connector', rows('r', '├── a', '│   ├── b', '│   ...', '└── c'), 'r<a<b|...>|c>'],
  ['a bare ellipsis left of its siblings', rows('r', '  ├── a', '...', '...', '  └── b'), 'r<a|...|...|b>'],
  ['a bare ellipsis among deeper rows', rows('r', '├── a', '│   ├── b', '…', '│   └── c', '└── d'), 'r<a<b|…|c>|d>'],
  ['a bare ellipsis with a count', rows('r', '├── a', '... 4 more', '└── b'), 'r<a|... 4 more|b>'],
  ['a bare ellipsis under a label', rows('r', '├── a', '│   ...', '└── b'), 'r<a<...>|b>'],
  ['an ellipsis for a root', rows('...', '└── a'), '...<a>'],
  ['a label of two lines', rows('r', '├── a', '│   more', '└── c'), 'r<a\nmore|c>'],
  [
    'cargo tree',
    rows('app v1', '└── a v1', '    └── b v2 (*)', '[dev-dependencies]', '└── c v1'),
    'app v1<a v1<b v2 (*)>>|[dev-dependencies]<c v1>',
  ],
  [
    'tree /F',
    rows(
      'Folder PATH listing',
      'Volume serial number is 1A2B-3C4D',
      'C:.',
      '│   top.txt',
      '│',
      '├───a',
      '│   │   b.txt',
      '│   │',
      '│   └───c',
      '│           d.txt',
      '│',
      '└───e',
      '        f.txt',
    ),
    'C:.<top.txt|a<b.txt|c<d.txt>>|e<f.txt>>',
  ],
  ['tree /F /A', rows('C:.', '|   top.txt', '+---a', '|       b.txt', '\\---c'), 'C:.<top.txt|a<b.txt>|c>'],
])('reads a drawing with %s', (_, source, expected) => expect(read(source)).toBe(expected));

test('refuses a line that has no place', () => {
  const source = rows('r', '├── a', '│   └── b', '│ stray', '└── c');
  expect(errorOf(() => parse(source))).toMatchObject({ code: 'syntax', place: '4:3' });
});

test('keeps comments, also of several lines, and changes', () => {
  const drawing = rows('  r', '+ ├── a  # one', '+ │      # two', '- └── b');
  expect(prettify(rows('r', '├── ++ a # one', '│        # two', '└── -- b'))).toBe(drawing);
  expect(prettify(drawing)).toBe(drawing);
});

describe('the output of real programs', () => {
  const files = { 'a/b c.txt': '', 'a/d/é.txt': '', 'z.txt': '' };
  const expected = 'a<b c.txt|d<é.txt>>|z.txt';

  test.runIf(has('tree')).each(['utf-8', 'ascii'])('tree in %s', (charset) => {
    const env = { ...process.env, LC_ALL: 'C.UTF-8' };
    const output = execFileSync('tree', ['--charset', charset], { cwd: project(files).root, env, encoding: 'utf8' });
    expect(read(output)).toBe(`.<${expected}>`);
  });

  test('git ls-files', () => {
    const { git } = project(files);
    git('init');
    expect(read(git('ls-files', '--others'))).toBe(expected);
  });

  test.each(['--unicode', '--no-unicode'])('npm ls %s', (flag) => {
    const manifest = (name, dependencies) => JSON.stringify({ name, version: '1.0.0', dependencies });
    const { root } = project({
      'package.json': manifest('app', { a: '1', c: '1' }),
      'node_modules/a/package.json': manifest('a', { b: '1' }),
      'node_modules/b/package.json': manifest('b'),
      'node_modules/c/package.json': manifest('c'),
    });
    expect(shapeOf(parse(npm(root, 'ls', '--all', flag))[0].children)).toBe('a@1.0.0<b@1.0.0>|c@1.0.0');
  });
});

const STYLES = ['unicode', 'ascii', 'rounded', 'thick', 'double', 'dashed', 'compact', 'debug', 'fork'];
const label = fc.stringMatching(/^[a-z_[(日][a-z0-9 .()日-]{0,8}[a-z/)\]]$/);
const { node } = fc.letrec((tie) => ({
  node: fc.record(
    { label, comment: label, children: tie('children') },
    { requiredKeys: ['label'], noNullPrototype: true },
  ),
  children: fc.oneof(
    { maxDepth: 3 },
    fc.constant([{ label: 'leaf' }]),
    fc.array(tie('node'), { minLength: 1, maxLength: 3 }),
  ),
}));

/** A label such as `a  b` is also noted as a name with a description, which the tree that was drawn does not say. */
const withoutRow = ({ row: _, children, ...rest }) => ({ ...rest, children: children?.map(withoutRow) });

test.each(STYLES)('reads back what the %s style draws', (style) => {
  const options = fc.record(
    { indent: fc.integer({ min: 3, max: 7 }), rootLines: fc.boolean(), anchor: fc.constant('left') },
    { requiredKeys: [] },
  );
  const readsBack = fc.property(fc.array(node, { minLength: 1, maxLength: 3 }), options, (roots, more) => {
    const trees = [{ label: 'first', children: [{ label: 'child' }] }, ...roots];
    expect(parse(renderText(trees, { style, ...more })).map(withoutRow)).toEqual(trees);
  });
  fc.assert(readsBack, seeded(200));
});
