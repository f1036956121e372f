import { parse } from '@ruut/core';
import { renderHast, renderHtml } from '@ruut/core/html';
import { expect, test } from 'vitest';
import { errorOf } from '../support.js';
import { all, html } from './support.js';

test('gives a figure, with as many levels open as asked', () => {
  expect(renderHast(parse('a'))).toMatchObject({ tagName: 'figure', properties: { className: ['ruut'] } });
  expect(all(html('a (b (c (d)))', { open: 2 }), /<details(.*?)>/g)).toEqual([' open', ' open', '']);
});

test('says marks in words that can be translated', () => {
  const page = html('a (++ b, -- c, ...)', { words: { folder: 'Ordner', added: 'neu' } });
  expect(all(page, /"ruut-spoken"> \((.*?)\)/g)).toEqual(['Ordner', 'neu', 'removed', 'more entries']);
});

test('leaves no markup, brace or blank line from the text', () => {
  const tree = { label: '<img>{{a}}\n\nb', comment: '<i>{' };
  for (const output of ['html', 'text']) {
    expect(renderHtml(tree, { output, title: '<u>}', links: '' })).not.toMatch(/<img|<i>|<u>|[{}]|\n\n/);
  }
});

test('stops at 100 levels', () => {
  const nested = (depth) => `${'a('.repeat(depth - 1)}a${')'.repeat(depth - 1)}`;
  expect(all(html(nested(100)), /<(li)>/g)).toHaveLength(100);
  expect(errorOf(() => html(nested(101))).code).toBe('limit');
});
