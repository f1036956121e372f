import { expect, test } from 'vitest';
import { all, html } from './support.js';

const linked = (source, options) => html(source, { output: 'text', links: '.', ...options });

test('links each entry that exists to its encoded path', () => {
  const page = linked('. (a b/ (c#.ts, -- gone, ...), javascript:x)', { links: '' });
  expect(all(page, /href="(.*?)"/g)).toEqual(['./', 'a%20b/', 'a%20b/c%23.ts', 'javascript%3Ax']);
});

test('links the name alone, and leaves the row as typed', () => {
  expect(linked('src/  <- code\n├── 📜 a.ts - the entry\n└── ... (4 more)')).toBe(
    [
      '<pre data-ruut=""><a href="./src/">src/</a>  &#x3C;- code',
      '├── 📜 <a href="./src/a.ts">a.ts</a> - the entry',
      '└── ... (4 more)</pre>',
    ].join('\n'),
  );
});

test('a name with a weak sign in it is linked whole', () => {
  expect(all(linked('docs\n  01 - intro.md\n  `a.ts  b`'), /href="(.*?)"/g)).toEqual([
    './docs',
    './docs/01%20-%20intro.md',
    './docs/a.ts%20%20b',
  ]);
});

test('folded folders lead to their joined names', () => {
  const page = linked('📂 a/\n  📂 b/  <- inner\n    c.ts', { fold: true, output: 'html' });
  expect(all(page, /<a [^>]*href="(.*?)"/g)).toEqual(['./a/b/', './a/b/c.ts']);
});
