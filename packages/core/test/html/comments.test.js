import { renderHtml } from '@ruut/core/html';
import { expect, test } from 'vitest';
import { html } from './support.js';

const shown = (comment, comments) =>
  /"ruut-comment">(.*)<\/span><\/div>/.exec(renderHtml({ label: 'a', comment }, { comments }))[1];

test.each([
  ['calls `a<b>()` first', 'calls <code>a&#x3C;b>()</code> first'],
  ['`` a`b **c** ``', '<code>a`b **c**</code>'],
  ['an **important `a`** file', 'an <strong>important <code>a</code></strong> file'],
  ['[the **guide**](../a_(b).md#c)', '<a href="../a_(b).md#c">the <strong>guide</strong></a>'],
  ['[a](HTTPS://example.com/?b&c={d})', '<a href="HTTPS://example.com/?b&#x26;c=%7Bd%7D">a</a>'],
  [String.raw`\*\*a\*\* C:\b`, String.raw`**a** C:\b`],
  ['**a\nb**', '<strong>a <span class="ruut-break"></span>b</strong>'],
])('comments=markdown shows %j', (comment, expected) => {
  expect(shown(comment, 'markdown')).toBe(expected);
});

test.each([
  '*a* _b_ __init__.py ~~c~~',
  'all of src/**/*.ts',
  '<img src=x onerror=y> <https://example.com> &amp; {{ a }}',
  '![a](b.png)',
  '[a](javascript:alert(1)) [b](data:text/html,c) [d](mailto:e@example.com)',
  '[a](JaVa&#x53;cript:b)',
  '`open **open [open](',
  '# not a heading',
])('comments=markdown leaves %j as text', (comment) => {
  expect(shown(comment, 'markdown')).toBe(shown(comment, 'text'));
});

test('bold text nests only so deep', () => {
  const comment = '**a '.repeat(20_000) + 'b** '.repeat(20_000);
  expect(shown(comment, 'markdown').match(/<strong>/g)).toHaveLength(8);
});

test('a tab cannot hide a scheme', () => {
  expect(shown('[a](<java\tscript:b>)', 'markdown')).toBe('<a href="java%09script:b">a</a>');
});

test('comments are text unless asked, and always in text output', () => {
  expect(shown('`a` **b** [c](d)')).toBe('`a` **b** [c](d)');
  expect(html('a # **b**\n  c', { output: 'text', links: '', comments: 'markdown' })).toContain('# **b**');
});

test("a link in a folder's description is outside the summary", () => {
  const page = html('src/ see [a](b)\n  c.ts', { comments: 'markdown' });
  expect(page).toContain('see <a href="b">a</a></span></div><details open><summary class="ruut-fold">');
});
