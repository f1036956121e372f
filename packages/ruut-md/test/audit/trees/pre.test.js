import { expect, test } from 'vitest';
import { lines } from '../../../../../test/support/files.js';
import { repository, sources, to } from '../support.js';

const shop = sources('cart/add.go', 'cart/pay.go', 'cart/tax.go', 'cart/in/put.go');
const page = (...rows) =>
  lines('<details>', '<pre><code>cart/', '├── <b>add.go</b>    &lt;- adds', ...rows, '</code></pre>');
const rows = ['├── in/', '│   └── put.go', '├── <i>pay.go</i>', '└── tax.go'];
const changed = (change) => repository({ ...shop, 'a.md': page(...rows) }, change);

test('a drawing in <pre> is read without its tags, and a finding has its place in the page', () => {
  expect(changed({ 'cart/add.go': null }).audit().stdout).toMatch(/^a\.md:3:8: "add.go" is not in cart/);
});

test('a rename keeps the tags and the entities, and a new name stays text', () => {
  expect(changed({ 'cart/add.go': to('cart/&lt;.go') }).fixed('a.md')).toContain(
    '├── <b>&amp;lt;.go</b>   &lt;- adds\n',
  );
});

test('a row is removed, and its neighbour gets the corner', () => {
  expect(changed({ 'cart/tax.go': null }).fixed('a.md')).toBe(page(rows[0], rows[1], '└── <i>pay.go</i>'));
});

test('a row that would lose its tags by a move is left to its author', () => {
  const { audit, read } = changed({ 'cart/pay.go': to('cart/in/pay.go') });
  expect(audit('--fix')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('as its HTML tags would be lost'),
  });
  expect(read('a.md')).toBe(page(...rows));
});

test('so is one that would take on the tags of a deleted row', () => {
  const marked = page('├── in/', '│   └── <a href="x">put.go</a>', '├── pay.go', '└── tax.go');
  const { audit, read } = repository(
    { ...shop, 'a.md': marked },
    { 'cart/in/put.go': null, 'cart/pay.go': to('cart/in/pay.go') },
  );
  expect(audit('--fix').status).toBe(1);
  expect(read('a.md')).toBe(marked);
});

test('a drawing in a comment is not read', () => {
  const { audit } = repository({ ...shop, 'a.md': `<!--\n${page(...rows)}-->\n` }, { 'cart/tax.go': null });
  expect(audit().status).toBe(0);
});
