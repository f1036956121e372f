import fs from 'node:fs';
import { parse } from '@ruut/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { lines, project } from '../../../../test/support/files.js';
import { seeded } from '../../../../test/support/seeded.js';
import { drawnIn } from './support.js';

const empty = (...names) => Object.fromEntries(names.map((name) => [name, '']));
const src = empty('src/lib/a.ts', 'src/index.ts');
const rowsOf = (files, meta, notes) => drawnIn(project(files), meta, notes).text.split('\n');

describe('dir', () => {
  test('lists what git lists, whatever the .gitignore files say', () => {
    const name = fc.constantFrom('a', 'A', 'b.log', 'c d', '[e]', '#f', '!g', 'é');
    const file = fc.tuple(fc.array(fc.constantFrom('a', 'x', '[y]'), { maxLength: 3 }), name);
    const part = fc.constantFrom(
      'a',
      'x',
      '*',
      '**',
      '*.log',
      '\\[y\\]',
      '[a-c]*',
      '?',
      'c d',
      '\\#f',
      '#f',
      '\\!g',
      'é',
    );
    const rule = fc
      .tuple(
        fc.constantFrom('', '', '!', '/', '!/'),
        fc.array(part, { minLength: 1, maxLength: 2 }),
        fc.constantFrom('', '', '/', '  ', '\r'),
      )
      .map(([start, parts, end]) => start + parts.join('/') + end);
    const rules = fc.dictionary(fc.constantFrom('', 'a/', 'x/', '[y]/', 'x/a/'), fc.array(rule, { maxLength: 4 }));
    const pathsOf = (nodes, base = '') =>
      nodes.flatMap(({ label, children }) => (children ? pathsOf(children, base + label) : base + label));

    const agrees = fc.property(fc.array(file, { minLength: 8, maxLength: 16 }), rules, (files, ignores) => {
      const made = project({
        ...empty(...files.map(([folders, last]) => [...folders, last === 'a' ? 'b' : last].join('/'))),
        ...Object.fromEntries(Object.entries(ignores).map(([folder, list]) => [`${folder}.gitignore`, lines(...list)])),
      });
      made.git('init');
      const drawn = pathsOf(parse(drawnIn(made, 'dir=. hidden').text)[0].children ?? []);
      expect(drawn.sort()).toEqual(
        made.git('ls-files', '-z', '--others', '--exclude-standard').split('\0').slice(0, -1).sort(),
      );
    });
    fc.assert(agrees, seeded(150));
  });

  test('obeys a .gitignore above, leaves out empty folders, and lists links without following them', () => {
    const made = project({
      ...empty('src/a.ts', 'src/empty/', 'src/logs/x.log', 'src/kept/.gitkeep'),
      '.gitignore': '*.log',
    });
    fs.symlinkSync('..', made.path('src/loop'));
    expect(drawnIn(made, 'dir=src').text.split('\n')).toEqual(['src/', '├── kept/', '├── a.ts', '└── loop']);
  });

  test('lists no ignored folder, and goes below depth only to find one file', () => {
    const made = project({ ...empty('src/out/x', 'src/lib/a.ts', 'src/lib/deep/b.ts'), '.gitignore': 'out' });
    expect(drawnIn(made, 'dir=src depth=1')).toMatchObject({ text: 'src/\n└── lib/', listed: ['src', 'src/lib'] });
  });

  test('leaves files out with folders-only, but not the folders that hold only files', () => {
    expect(rowsOf(src, 'dir=src folders-only')).toEqual(['src/', '└── lib/']);
  });

  test('shows root-label, while notes go by the real path', () => {
    expect(rowsOf(src, 'dir=src depth=1 root-label="My app"', ['src/index.ts # entry'])).toEqual([
      'My app',
      '├── lib/',
      '└── index.ts  # entry',
    ]);
  });

  test.each([
    ['not checked out', empty('v/lib/')],
    ['checked out', { 'v/lib/l.c': '', 'v/lib/.git': 'gitdir: x' }],
  ])('draws a submodule that is %s as an empty folder', (_, files) => {
    const modules = '[submodule "a"]\r\n\tpath = v/lib\r\n[submodule "gone"]\r\n\tpath = "v/gone"\r\n';
    expect(rowsOf({ ...files, '.gitmodules': modules }, 'dir=v')).toEqual(['v/', '└── lib/']);
  });

  test('takes notes as paths or as an outline', () => {
    const drawn = ['  src/', '  ├── lib/', '  │   └── a.ts  # A', '+ └── index.ts'];
    expect(rowsOf(src, 'dir=src', ['lib/a.ts # A', '++ index.ts'])).toEqual(drawn);
    expect(rowsOf(src, 'dir=src', ['- lib', '  - a.ts # A', '- ++ index.ts'])).toEqual(drawn);
  });

  test.each([
    ['dir=src depth=1', ['lib/a.ts # hidden by depth'], /^1: "lib\/a\.ts" is not in the drawn tree/],
    ['dir=gone', [], /^0: .*does not exist/],
    ['dir=src/index.ts', [], /is not a folder/],
    ['file=src/index.ts', ['a'], /has no body/],
  ])('%s with %j is an error', (meta, rows, message) => {
    expect(drawnIn(project(src), meta, rows).errors).toEqual([expect.stringMatching(message)]);
  });
});
