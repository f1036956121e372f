import fs from 'node:fs';
import { keepStoredFigures } from '@ruut/core/internal/blocks';
import { expect, test } from 'vitest';
import { html } from './support.js';

/** Each figure is what version 0.1.0 made of its source and options. */
const FIGURES = JSON.parse(fs.readFileSync(new URL('first-release-figures.json', import.meta.url), 'utf8'));
const { full, bare, described } = FIGURES;

test.each(Object.entries(FIGURES))('keeps a stored figure that shows the same tree: %s', (_, stored) => {
  const drawn = html(stored.source, stored.options);
  expect(drawn).not.toBe(stored.figure);
  expect(keepStoredFigures(`new\n${drawn}\n`, `old\n${stored.figure}\n`)).toBe(`new\n${stored.figure}\n`);
});

test.each([
  ['a name', full, ['++ b', '++ d']],
  ['a comment', full, ['{more}', '{less}']],
  ['a lost comment', full, [' # uses `b`', '']],
  ['the nesting', full, ['    ...', '  ...']],
  ['a mark', full, ['++ b', 'b']],
  ['one more row', full, ['-- c', '-- c\n  e']],
  ['the caption', full, { title: 'Shop' }],
  ['the links', full, { links: 'https://example.org/' }],
  ['what is open', full, { open: 2 }],
  ['no icons', full, { icons: false }],
  ['icons', bare, { icons: true }],
  ['the spoken words', full, { words: { added: 'neu' } }],
  ['Markdown in a comment', full, { comments: 'markdown' }],
  ['a description', described, ['the code', 'the tests']],
  ['an emoji', described, ['📦', '🛒']],
])('takes the new figure after a change: %s', (_, { source, options, figure }, change) => {
  const drawn = Array.isArray(change)
    ? html(source.replace(...change), options)
    : html(source, { ...options, ...change });
  expect(keepStoredFigures(drawn, figure)).toBe(drawn);
});

test('pairs figures by their place', () => {
  const [first, second] = [full, bare].map(({ source, options }) => html(source, options));
  expect(keepStoredFigures(first + second + first, bare.figure + bare.figure)).toBe(first + bare.figure + first);
});

test("a stored figure in today's markup has to match in its icons too", () => {
  const drawn = html(full.source, full.options);
  expect(keepStoredFigures(drawn, drawn.replace('<path d="', '<path d="M0 0'))).toBe(drawn);
});

test('keeps a figure that has all of its comments in one column, until a comment changes', () => {
  const source = `a # near\n  ${'b'.repeat(30)} # far`;
  const oneColumn = html(source).replace('ruut-row ruut-column-4', 'ruut-row');
  expect(oneColumn).not.toBe(html(source));
  expect(keepStoredFigures(html(source), oneColumn)).toBe(oneColumn);
  const changed = html(source.replace('near', 'close'));
  expect(keepStoredFigures(changed, oneColumn)).toBe(changed);
});
