// The stylesheet on a bare page, for what does not depend on a host.
import fs from 'node:fs';
import { parse } from '@ruut/core';
import { renderHtml } from '@ruut/core/html';
import axe from 'axe-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { repo } from '../support/files.js';
import { launchBrowser } from './browser.js';
import { boxes } from './pages.js';

const read = (file) => fs.readFileSync(`${repo}packages/core/${file}`, 'utf8');
const TREE = renderHtml(parse('src/ # one\n  lib/\n    deep/\n      a.ts # two\n  b.ts # three'));
let browser;

beforeAll(async () => {
  browser = await launchBrowser();
});
afterAll(() => browser?.close());

async function pageWith(body) {
  const page = await browser.newPage({ viewport: { width: 900, height: 600 } });
  await page.setContent(`<!doctype html><style>${read('dist/style.css')}</style>${body}`);
  return page;
}

async function show(body) {
  const page = await pageWith(body);
  return (selector) => boxes(page.locator(selector));
}

const spread = (numbers) => Math.max(...numbers) - Math.min(...numbers);

test.each([
  ['a wide indent', 'style="--ruut-indent: 3em"', 'left'],
  ['a large font', 'style="--ruut-font-size: 20px"', 'left'],
  ['a proportional font', 'style="--ruut-font: serif"', 'left'],
  ['text from right to left', 'dir="rtl"', 'right'],
])('comments line up with %s', async (_, attribute, side) => {
  const boxesOf = await show(`<div ${attribute}>${TREE}</div>`);
  const [entries, comments] = [await boxesOf('.ruut-entry'), await boxesOf('.ruut-comment')];
  expect(spread(comments.map((box) => box[side]))).toBeLessThan(1);
  expect(comments.map(({ top }) => top)).toEqual(entries.map(({ top }) => top));
});

test('comments drop in a narrow box on a wide page', async () => {
  const boxesOf = await show(`<div style="width: 300px">${TREE}</div>`);
  const [entries, comments] = [await boxesOf('.ruut-entry'), await boxesOf('.ruut-comment')];
  expect(comments.map(({ top }) => top)).toEqual(entries.map(({ bottom }) => bottom));
});

test('a comment stays near its name, however long the other names are', async () => {
  const rows = Array.from({ length: 50 }, (_, index) => `  ${'n'.repeat(index + 1)} # note`);
  const boxesOf = await show(renderHtml(parse(['src/ # note', ...rows].join('\n'))));
  const [names, comments] = [await boxesOf('.ruut-name'), await boxesOf('.ruut-comment')];
  const gaps = comments.map(({ left }, index) => left - names[index].right);
  expect(Math.min(...gaps)).toBeGreaterThan(7);
  expect(Math.max(...gaps)).toBeLessThan(110);
});

test.each([880, 300])('the words of "… and more" follow the dots in a box of %i px', async (width) => {
  const tree = renderHtml(parse('src/ # the code\n  a-long-name.ts # one\n  … and more'));
  const boxesOf = await show(`<div style="width: ${width}px">${tree}</div>`);
  const [[dots], [words]] = [
    await boxesOf('.ruut-placeholder .ruut-name'),
    await boxesOf('.ruut-placeholder .ruut-comment'),
  ];
  expect(words.left - dots.right).toBeGreaterThan(0);
  expect(words.left - dots.right).toBeLessThan(12);
  expect((await boxesOf('.ruut-placeholder'))[0].height).toBe(26);
});

test.each(['black', 'navy', 'white'])('a highlighted name can be read with %s as the accent', async (accent) => {
  const page = await pageWith(
    `<div style="--ruut-accent: ${accent}">${renderHtml(parse('src/\n  **index.ts**'))}</div>`,
  );
  await page.evaluate(axe.source);
  const { passes } = await page.evaluate(() => window.axe.run('mark', { runOnly: 'color-contrast' }));
  expect(passes).toHaveLength(1);
  expect(passes[0].nodes[0].any[0].data.bgColor).not.toBe('#ffc933');
});

test('each of 100 levels is indented one step', async () => {
  const boxesOf = await show(renderHtml(parse(`${'a('.repeat(99)}a${')'.repeat(99)}`)));
  const lefts = (await boxesOf('.ruut-name')).map(({ left }) => left);
  expect(lefts.slice(1).map((left, index) => Math.round(left - lefts[index]))).toEqual(Array(99).fill(21));
});

test('a figure of the first release has its rows, icons and comments in place', async () => {
  const { figure } = JSON.parse(read('test/html/first-release-figures.json')).full;
  const boxesOf = await show(figure.replace('<details>', '<details open>'));
  expect((await boxesOf('.ruut-row')).map(({ height }) => height)).toEqual(Array(6).fill(26));
  expect((await boxesOf('.ruut-icon')).map(({ width }) => width)).toEqual(Array(5).fill(18));
  const [[name], [comment]] = [await boxesOf('.ruut-name'), await boxesOf('.ruut-comment')];
  expect(comment.left).toBeGreaterThan(name.right);
});
