import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { has, project } from '../../../../test/support/files.js';
import { drawnPage } from './support.js';

describe('a guess of jsonprop', () => {
  const NESTED = '[{name: "a",\n  nodes: [{name: "b", nodes: [{name: "c"}]}]}, {name: "d", nodes: [{name: "e"}]}]';

  test('draws as before, and warns once at a key whose objects it leaves out', () =>
    expect(drawnPage('ruut', NESTED)).toMatchObject({
      text: 'a\nd',
      warnings: [
        '3:3: the objects in "nodes" are left out; set children to "nodes" to draw them, or format=jsonprop to leave them out',
      ],
    }));

  test.each([
    ['ruut template={name}!', NESTED],
    ['ruut', '{name: "a", children: [{name: "b", nodes: {c: {name: "c"}}}]}'],
  ])('%s warns for %s', (info, body) =>
    expect(drawnPage(info, body).warnings).toEqual([expect.stringContaining('"nodes"')]),
  );

  test.each([
    ['ruut children=nodes', NESTED],
    ['ruut children=children', NESTED],
    ['ruut jsonprop', NESTED],
    ['ruut template={nodes.0.name}', NESTED],
    ['ruut', '[{name: "a", stats: {size: 1}, tags: ["x"], nodes: []}]'],
  ])('%s has no warning for %s', (info, body) =>
    expect(drawnPage(info, body)).toMatchObject({ warnings: [], errors: [] }),
  );

  test.runIf(has('tree'))('names the key of tree -J', () => {
    const json = execFileSync('tree', ['-J'], { cwd: project({ 'a/b': '' }).root, encoding: 'utf8' });
    expect(drawnPage('ruut', json).warnings).toEqual([expect.stringContaining('"contents"')]);
  });
});

describe('a ../ in the paths of links', () => {
  const MAIN = 'https://example.com/o/r/tree/main';
  const files = { 'src/a.ts': '', 'docs/api/b.md': '', 'docs/my guide/c.md': '' };
  const warningsOf = (words, page, body) => drawnPage(`ruut ${words}`, body, { files, page }).warnings;

  test('warns at links, with both cures', () =>
    expect(warningsOf(`dir=../src links=${MAIN}`)).toEqual([
      `1:20: "../" climbs out of "${MAIN}", so the links lead elsewhere; write dir=/src, or end the address with "/docs"`,
    ]));

  test.each([
    [`dir=../src root-label=src/ output=html links=${MAIN}/`],
    [`dir=../src links=${MAIN}/mydocs`],
    ['dir=../src links=/code'],
    ['dir=./api/../../src links=https://example.com'],
    [`dir=../api links=${MAIN}/docs`, 'docs/my guide/page.md'],
    [`links=${MAIN}`, 'docs/page.md', '../src/a.ts\n../src/b.ts'],
    [`links=${MAIN}/docs`, 'docs/page.md', '../../other/\n  a.ts'],
  ])('%s warns', (...args) => expect(warningsOf(...args)).toEqual([expect.stringContaining('climbs out')]));

  test.each([
    [`dir=/src links=${MAIN}`],
    [`dir=../src links=${MAIN}/docs`],
    [`dir=../../src links=${MAIN}/docs/my%20guide/`, 'docs/my guide/page.md'],
    [`dir=api/../api links=${MAIN}`],
    ['dir=../src links=.'],
    ['dir=../src links=../..'],
    ['dir=../src links=docs'],
    ['dir=../src'],
  ])('%s does not', (...args) => expect(warningsOf(...args)).toEqual([]));
});

test.each(['a', 'a/b'])('the output of tree --metafirst, with the root %s, gets a warning', (root) =>
  expect(drawnPage('ruut', `[4.0K]  ${root}\n[4.0K]  ├── c\n[ 314]  └── d`).warnings).toEqual([
    '3:1: the details before this connector hide how the rows nest; run tree without --metafirst',
  ]),
);

test('a tree takes file or dir, not both', () =>
  expect(drawnPage('ruut dir=. file=a.ruut', '', { files: { 'docs/a.ruut': 'a' } }).errors).toEqual([
    expect.stringContaining('from file or from dir, not both'),
  ]));
