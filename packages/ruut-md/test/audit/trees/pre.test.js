import { expect, test } from 'vitest';
import { lines } from '../../../../../test/support/files.js';
import { repository, sources, to } from '../support.js';
import { auditTrees, fixed, refused } from './support.js';

const shop = sources('cart/add.go', 'cart/pay.go', 'cart/tax.go', 'cart/in/put.go');
const page = (...rows) =>
  lines('<details>', '<pre><code>cart/', '├── <b>add.go</b>    &lt;- adds', ...rows, '</code></pre>');
const rows = ['├── in/', '│   └── put.go', '├── <i>pay.go</i>', '└── tax.go'];
const changed = (change) => repository({ ...shop, 'a.md': page(...rows) }, change);

test('a drawing in <pre> is read without its tags, and a finding has its place in the page', async () => {
  expect((await auditTrees(changed({ 'cart/add.go': null }))).stale[0]).toMatch(/^3:8: "add.go" is not in cart/);
});

test('a rename keeps the tags and the entities, and a new name stays text', async () => {
  expect(await fixed(changed({ 'cart/add.go': to('cart/&lt;.go') }), 'a.md')).toContain(
    '├── <b>&amp;lt;.go</b>   &lt;- adds\n',
  );
});

test('a row is removed, and its neighbour gets the corner', async () => {
  expect(await fixed(changed({ 'cart/tax.go': null }), 'a.md')).toBe(page(rows[0], rows[1], '└── <i>pay.go</i>'));
});

test('a row without tags follows its file into another folder', async () => {
  const plain = page('├── in/', '│   └── put.go', '├── pay.go', '└── tax.go');
  const made = repository({ ...shop, 'a.md': plain }, { 'cart/pay.go': to('cart/in/pay.go') });
  expect(await fixed(made, 'a.md')).toBe(page('├── in/', '│   ├── pay.go', '│   └── put.go', '└── tax.go'));
});

test('a row that would lose its tags by a move is left to its author', async () => {
  const made = changed({ 'cart/pay.go': to('cart/in/pay.go') });
  expect((await refused(made, 'a.md')).obstacles).toEqual(['its HTML tags would be lost']);
});

test('so is one that would take on the tags of a deleted row', async () => {
  const marked = page('├── in/', '│   └── <a href="x">put.go</a>', '├── pay.go', '└── tax.go');
  const made = repository({ ...shop, 'a.md': marked }, { 'cart/in/put.go': null, 'cart/pay.go': to('cart/in/pay.go') });
  expect((await refused(made, 'a.md')).obstacles).toEqual(['its HTML tags would be lost']);
});

test('a drawing in a comment is not read', async () => {
  const made = repository({ ...shop, 'a.md': `<!--\n${page(...rows)}-->\n` }, { 'cart/tax.go': null });
  expect(await auditTrees(made)).toMatchObject({ stale: [], leftAlone: [] });
});
