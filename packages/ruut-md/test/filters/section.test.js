import { expect, test } from 'vitest';
import { fence, lines, markerPair } from '../../../../test/support/files.js';
import { attempt, expanded, failure } from '../support.js';

const files = {
  'guide.md': lines(
    ...['---', '# front: matter', '---', '# Guide', ''],
    ...[
      '## Use `a_b` *now*',
      'Run it.',
      '### Options',
      fence('sh', '## code'),
      '> ## Note',
      '> Quoted.',
      '',
      'After.',
      '',
    ],
    ...['Two', 'lines', '---', 'Underlined.', '### Options', 'Second.', ''],
    ...['<h2>', 'HTML', '</h2>', '', 'Tagged.', ''],
    ...['## Own {#mine}', 'Custom.', '## Skipped <!-- omit in toc -->', 'Last.'],
  ),
  'sub/part.md': lines('## A', '[b](b.md)', '', markerPair('c.txt'), '## B', markerPair('gone')),
  'tabs.mdx': lines('## A', '', '{/*', '## Old', '*/}', '', 'Text.', '', '## B'),
  'sub/c.txt': 'C',
};
const selected = (marker) => expanded(markerPair(marker), files, { stripMarkers: true });

test.each([
  [
    'section: "Use a_b now" body',
    lines('Run it.', '### Options', fence('sh', '## code'), '> ## Note', '> Quoted.', '', 'After.'),
  ],
  ['section: "Use `a_b` *now*" | line: 7', 'Run it.\n'],
  ['section: Note', '> ## Note\n> Quoted.\n'],
  ['section: "Two lines" body', 'Underlined.\n### Options\nSecond.\n'],
  ['section: "Two lines" | section: Options | headings: -1', '## Options\nSecond.\n'],
  ['section: options-1 body', 'Second.\n'],
  ['section: #options-1 body', 'Second.\n'],
  ['section: HTML body', 'Tagged.\n'],
  ['section: Own body', 'Custom.\n'],
  ['section: mine body', 'Custom.\n'],
  ['section: Skipped body', 'Last.\n'],
])('%s', async (filters, expected) => expect(await selected(`guide.md | ${filters}`)).toBe(expected));

test('a heading in a comment of MDX ends no section', async () => {
  expect(await selected('tabs.mdx | section: A | code')).toContain('Text.');
});

test('only the section is expanded, relative to its file', async () => {
  expect(await selected('sub/part.md | section: A body')).toBe('[b](sub/b.md)\n\nC\n');
});

test.each([
  ['section: Options', /^doc\.md:1:18: .*ambiguous; use one of #options, #options-1$/],
  ['section: Gide', /no section "Gide"; did you mean "Guide"/],
  ['section: code', /no section "code"/],
  ['section: Two lines', /put a heading that has spaces in double quotes/],
])('%s is an error', async (filters, message) =>
  expect(await failure(markerPair(`guide.md | ${filters}`), files)).toMatch(message),
);

test.each([
  ['c.yaml', 1],
  ['run.sh', 1],
  ['notes.txt', 1],
  ['a.markdown', 0],
  ['a.qmd', 0],
  ['README', 0],
  ['a.md.in', 0],
])('a section of %s gets %i warnings', async (name, count) => {
  const source = lines('# Server', 'port: 1', '# where it listens', 'host: a');
  const { text, warnings } = await attempt(markerPair(`${name} | section: Server | code`), { [name]: source });
  expect(text).toContain(fence('', '# Server', 'port: 1'));
  expect(warnings.map(({ line, message }) => `${line}: ${message}`)).toEqual(
    Array(count).fill(expect.stringMatching(/^1: .* is not Markdown.*use region or lines$/)),
  );
});
