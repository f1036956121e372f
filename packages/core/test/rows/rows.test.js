import { describe, expect, test } from 'vitest';
import { parse, prettify } from '../../src/index.ts';
import { rowOf } from '../../src/rows/index.ts';
import { shape } from '../../src/shape/index.ts';

const partsOf = (node) => {
  const { icon, name, description } = rowOf(node);
  return [icon, name, description];
};
const _ = undefined;

describe.each(['tree', 'outline', 'paths'])('a row read as %s', (format) => {
  test.each([
    ['a.ts', _, 'a.ts', _],
    ['📜 a.ts  <- the entry', '📜', 'a.ts', 'the entry'],
    ['🗂️src/', '🗂️', 'src/', _],
    ['Makefile ← builds it', _, 'Makefile', 'builds it'],
    ['Makefile --> builds it', _, 'Makefile', 'builds it'],
    ['Makefile // builds it', _, 'Makefile', 'builds it'],
    ['Makefile    - builds it', _, 'Makefile', 'builds it'],
    ['src/ — read/write', _, 'src/', 'read/write'],
    ['a.ts: the entry', _, 'a.ts', 'the entry'],
    ['a.ts：入口', _, 'a.ts', '入口'],
    ['a.ts (draft)', _, 'a.ts', 'draft'],
    ['a.ts * the entry', _, 'a.ts', 'the entry'],
    ['.env your keys', _, '.env', 'your keys'],
    ['... (4 more)', _, '...', '4 more'],
    ['`a - b` - the entry', _, 'a - b', 'the entry'],
    ['01 - intro.md', _, '01 - intro.md', _],
    ['photo (1).jpg', _, 'photo (1).jpg', _],
    ['v1.2 notes', _, 'v1.2 notes', _],
    ['either / or', _, 'either / or', _],
    ['🎉', _, '🎉', _],
    ...[
      'Node.js Guide.pdf',
      'node.js guide.md',
      'Vue.js in Action.epub',
      'Node.js - basics.md',
      'Intro to Deno.land and more.md',
      'Dr.Who Season 1.mkv',
      'report.final (2).docx',
      'jquery.min - Copy.js',
      'v1.x notes/',
      'My  Notes.md',
      'ASP.NET Core',
    ].map((name) => [name, _, name, _]),
    ['📕 Node.js Guide.pdf  <- start here', '📕', 'Node.js Guide.pdf', 'start here'],
    ['Node.js Guide.pdf - start here', _, 'Node.js Guide.pdf', 'start here'],
    ['main.tex compiles to main.pdf', _, 'main.tex', 'compiles to main.pdf'],
    ['App.js Renders Header.js', _, 'App.js', 'Renders Header.js'],
    ['next.config.ts Next.js settings', _, 'next.config.ts', 'Next.js settings'],
    ['server.ts - Express.js', _, 'server.ts', 'Express.js'],
    ['index.js - module.exports', _, 'index.js', 'module.exports'],
    ['a.ts  b.css', _, 'a.ts', 'b.css'],
    ['src/ index.ts', _, 'src/', 'index.ts'],
    ['`a.ts  <- all a name`', _, 'a.ts  <- all a name', _],
  ])('%s', (row, ...parts) => {
    expect(partsOf(parse(row, { format })[0])).toEqual(parts);
  });
});

test.each([
  ['parens', 'a.ts - entry'],
  ['json', '{ "a.ts - entry": {} }'],
])('a label in %s is all name', (format, source) => {
  expect(partsOf(parse(source, { format })[0])).toEqual([_, 'a.ts - entry', _]);
});

test('parse returns the row as typed, and a copy of it has the same parts', () => {
  const [node] = JSON.parse(JSON.stringify(parse('📜 a.ts  <- entry', { format: 'tree' })));
  expect([node.label, ...partsOf(node)]).toEqual(['📜 a.ts  <- entry', '📜', 'a.ts', 'entry']);
});

test('the parts last through sort, depth and fold', () => {
  const trees = parse('📂 src/\n  lib/  <- helpers\n    a.ts');
  expect(partsOf(shape(trees, { depth: 0, sort: 'name' })[0])).toEqual(['📂', 'src/', _]);
  expect(partsOf(shape(trees, { fold: true })[0])).toEqual(['📂', 'src/lib/', 'helpers']);
});

test('a description may go on in the next line', () => {
  const [root] = parse('.\n└── a.ts  <- the entry,\n             and more');
  expect(partsOf(root.children[0])).toEqual([_, 'a.ts', 'the entry,\nand more']);
});

test.each([
  ['src/   — the code\ndocs/  — read/write', 'src/   — the code\ndocs/  — read/write'],
  ['src/  <- code\nsrc/a.ts - in/out', 'src/  <- code\n└── a.ts - in/out'],
  ['src/a.ts\nsrc/  <- code\nsrc/', 'src/  <- code\n└── a.ts'],
  ['Node.js guide/intro.md\nNext.js (old)/a.md', 'Node.js guide\n└── intro.md\nNext.js (old)\n└── a.md'],
  ['a/Node.js - the basics/b.md  <- in/out\na/c.md', 'a\n├── Node.js - the basics\n│   └── b.md  <- in/out\n└── c.md'],
  ['a/My  Notes/v1.x - old/b.md', 'a\n└── My  Notes\n    └── v1.x - old\n        └── b.md'],
  ['a/b.c - d e\na/b.c - d e/LICENSE', 'a\n└── b.c - d e\n    └── LICENSE'],
  ['a/old  and new/x\na/old  and new/y', 'a\n└── old  and new\n    ├── x\n    └── y'],
  [
    'src/a.ts - wraps lib/b.ts\nMakefile  builds dist/app.js',
    'src\n└── a.ts - wraps lib/b.ts\nMakefile  builds dist/app.js',
  ],
])('in paths, only the name nests: %j', (source, drawing) => {
  expect(prettify(source, { format: 'paths' })).toBe(drawing);
});
