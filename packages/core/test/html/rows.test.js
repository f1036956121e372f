import { renderHtml } from '@ruut/core/html';
import { expect, test } from 'vitest';
import { all, html, iconsOf } from './support.js';

const namesOf = (page) => all(page, /"ruut-name">(.*?)</g);
const commentsOf = (page) => all(page, /"ruut-comment">(.*?)<\/span><\/(?:div|summary)>/g);
const columnOf = (source, options) => Number(/ruut-column-(\d+)/.exec(html(source, options))?.[1] ?? 0);

test('shows a description as a comment, and picks the icon by the name', () => {
  const page = html('app/  <- all of it\n├── lib/ // empty\n├── a.ts - the entry.js\n└── b.py # plain');
  expect(namesOf(page)).toEqual(['app/', 'lib/', 'a.ts', 'b.py']);
  expect(commentsOf(page)).toEqual(['all of it', 'empty', 'the entry.js', 'plain']);
  expect(iconsOf(page)).toEqual(['folder', 'folder', 'typescript', 'python']);
});

test('shows a description and a comment on two lines', () => {
  expect(commentsOf(html('a\n  b.ts  <- one # two'))).toEqual(['one <span class="ruut-break"></span>two']);
});

test.each([true, false])('a row keeps its emoji, and gets no second icon (icons: %s)', (icons) => {
  const page = html('📂src\n  📜 **a.ts**\n  b.ts', { icons });
  expect(all(page, /"ruut-emoji">(.*?) </g)).toEqual(['📂', '📜']);
  expect(iconsOf(page)).toEqual(icons ? ['typescript'] : []);
  expect(page).toContain('<mark class="ruut-name">a.ts</mark>');
});

test("reads a list written for Starlight's FileTree", () => {
  const page = html(
    ['- src/ the code', '  - **a.ts** an important file', '  - `b c.ts` has a space', '  - … and more', '- …'].join(
      '\n',
    ),
  );
  expect(namesOf(page)).toEqual(['src/', 'a.ts', 'b c.ts', '…', '…']);
  expect(commentsOf(page)).toEqual(['the code', 'an important file', 'has a space', 'and more']);
  expect(all(page, /class="ruut-row ?(.*?)"/g)).toEqual([
    '',
    'ruut-highlight',
    '',
    'ruut-placeholder',
    'ruut-placeholder',
  ]);
  expect(iconsOf(page)).toEqual(['folder', 'typescript', 'typescript']);
});

test('a glob is no highlight, and a label from code is all name', () => {
  expect(html('a\n  **/*.ts  <- sources')).not.toContain('<mark');
  expect(namesOf(renderHtml({ label: 'a.ts // b' }))).toEqual(['a.ts // b']);
});

test('the column of comments follows the widest row that has one', () => {
  expect(columnOf('a\n  b')).toBe(0);
  expect(columnOf('a # c\n  a-long-name-with-no-comment')).toBe(4);
  expect(columnOf('a # c\n  b\n    index.ts # c')).toBe(16);
  expect(columnOf('日本語日本語 # c\n  b')).toBe(16);
  expect(columnOf(`a # c\n  ${'b'.repeat(60)} # c`)).toBe(4);
});

test('rows whose names end far from the column share a nearer one', () => {
  const page = html(['src/ # c', '  a.ts # c', `  ${'b'.repeat(30)} # c`, `  ${'c'.repeat(22)} # c`].join('\n'));
  expect(all(page, /class="([^"]*ruut-(?:row|column)[^"]*)"/g)).toEqual([
    'ruut-column-36',
    'ruut-row ruut-column-12',
    'ruut-row ruut-column-12',
    'ruut-row',
    'ruut-row',
  ]);
});

test('the words after a placeholder ask for no column', () => {
  expect(columnOf('a # c\n  b\n    c\n      … and more')).toBe(4);
});
