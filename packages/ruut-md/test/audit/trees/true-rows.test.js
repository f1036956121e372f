// Rows that are true, though they are not written in the usual way. `--fix` must never take one out.
import { expect, test } from 'vitest';
import { fence, project } from '../../../../../test/support/files.js';
import { auditTrees } from './support.js';

const empty = (...names) => Object.fromEntries(names.map((name) => [name, '']));
const shop = empty('cart/add.go', 'cart/pay.go', 'cart/tax/vat.go', 'web/till.ts', 'go.mod');
const cart = (...rows) => fence('', 'cart/', '├── add.go', '├── pay.go', ...rows);

/** The names that the audit reports. The page must have one tree, and that must be checked. */
async function reported(page, files) {
  const { stale, checked } = await auditTrees(project({ ...shop, ...files, 'README.md': page }));
  expect(checked).toBe(1);
  return stale.map((finding) => /"(.*?)"/.exec(finding)[1]);
}

test.each([
  ['.', './'],
  ['shop', 'shop/'],
  ['/srv/shop/', '/srv/shop/'],
])('rows may repeat the path of their folder, as in the output of tree -f %s', async (root, start) => {
  const rows = [
    '├── cart',
    '│   ├── cart/add.go',
    '│   ├── cart/old.go',
    '│   └── cart/tax',
    '│       └── cart/tax/vat.go',
  ];
  const page = fence('', root, ...[...rows, '├── go.mod', '└── web'].map((row) => row.replace('── ', `── ${start}`)));
  expect(await reported(page)).toEqual(['old.go']);
});

test('one row may have its whole path among rows that have not', async () => {
  expect(await reported(cart('└── tax/', '    └── cart/tax/vat.go  # rates'))).toEqual([]);
});

test.each([
  ['/cart/out/logs', ['└── out/logs/  # made by a run'], []],
  ['/cart/out/logs', ['└── out/logs/today.txt'], []],
  ['*.log', ['└── out/today.log'], []],
  ['*.log', ['└── out/day/', '    ├── one.log', '    └── ...'], []],
  ['*.log', ['└── out/today.go'], ['out']],
  ['*.log', ['└── out/', '    └── ...'], ['out']],
])('an ignored path needs no parent on the disk: %s and %j', async (rule, rows, names) => {
  expect(await reported(cart(...rows), { '.gitignore': rule })).toEqual(names);
});

test.each([
  [['├── tax/', '└── └── vat.go']],
  [['├── tax/', '├── │   └── vat.go']],
  [['├── ├── tax/', '│       └── vat.go']],
  [['|-- tax/', '`-- `-- vat.go']],
])('a row with two connectors is not called stale: %j', async (rows) => {
  expect(await reported(cart(...rows))).toEqual([]);
});

const stale = cart('└── old.go');
const inList = `- One\n\n- Two\n\n${stale.replace(/^(?=.)/gm, '  ')}`;

test.each([
  ['takes two lines', 'a.md', `<!-- ruut-ignore: as it was,\n     for old readers -->\n${stale}`],
  ['has a blank line in it', 'a.md', `<!--\nruut-ignore\n\nas it was\n-->\n\n${stale}`],
  ['is followed by another comment', 'a.md', `<!-- ruut-ignore -->\n\n<!-- prettier-ignore -->\n${stale}`],
  ['is in MDX', 'a.mdx', `{/* ruut-ignore: as it was,\n  for old readers */}\n{/* prettier-ignore */}\n\n${stale}`],
  ['is an MDX comment in a .md page', 'a.md', `{/* ruut-ignore */}\n\n{/* prettier-ignore */}\n\n${stale}`],
  ['is in a quote', 'a.md', `<!-- ruut-ignore -->\n<!-- a -->\n${stale}`.replace(/^(?=.)/gm, '> ')],
  ['is above the list that holds the tree', 'a.md', `<!-- ruut-ignore -->\n${inList}`],
])('a tree is skipped if its ruut-ignore %s', async (_, name, text) => {
  const result = await auditTrees(project({ ...shop, [name]: `${text}\nThen:\n\n${stale}` }));
  expect(result.stale).toEqual([`${text.split('\n').length + 7}:5: "old.go" is not in cart`]);
});

test.each([
  ['is in a code span', 'Write `<!-- ruut-ignore -->`'],
  ['is above another block', '<!-- ruut-ignore -->\nThe layout:'],
])('a tree is checked if the ruut-ignore %s', async (_, text) => {
  expect(await reported(`${text}\n\n${stale}`)).toEqual(['old.go']);
});

test('rows with * are matched in a large folder too', async () => {
  const files = empty(...Array.from({ length: 150 }, (_, index) => `cart/step-${index}.go`));
  const globs = ['step-42.*', '*-149.go', '*p-7*', 's*', '*', 'step-150.*', '*-1500.go', 'tep-4*'];
  expect(await reported(cart(...globs.map((glob) => `├── ${glob}`), '└── tax/'), files)).toEqual(globs.slice(-3));
});
