// Rows that are true, though they are not written in the usual way. `--fix` must never take one out.
import { expect, test } from 'vitest';
import { fence, project } from '../../../test/support/files.js';

const empty = (...names) => Object.fromEntries(names.map((name) => [name, '']));
const shop = empty('cart/add.go', 'cart/pay.go', 'cart/tax/vat.go', 'web/till.ts', 'go.mod');
const cart = (...rows) => fence('', 'cart/', '├── add.go', '├── pay.go', ...rows);

/** The names that the audit reports. The page must have one tree, and that must be checked. */
function reported(page, files) {
  const { stdout, stderr } = project({ ...shop, ...files, 'README.md': page }).md(['--audit']);
  expect(stderr).toContain('1 tree checked');
  return stdout.match(/(?<=: ").*?(?=")/g) ?? [];
}

test.each([
  ['.', './'],
  ['shop', 'shop/'],
  ['/srv/shop/', '/srv/shop/'],
])('rows may repeat the path of their folder, as in the output of tree -f %s', (root, start) => {
  const rows = [
    '├── cart',
    '│   ├── cart/add.go',
    '│   ├── cart/old.go',
    '│   └── cart/tax',
    '│       └── cart/tax/vat.go',
  ];
  const page = fence('', root, ...[...rows, '├── go.mod', '└── web'].map((row) => row.replace('── ', `── ${start}`)));
  expect(reported(page)).toEqual(['old.go']);
});

test('one row may have its whole path among rows that have not', () => {
  expect(reported(cart('└── tax/', '    └── cart/tax/vat.go  # rates'))).toEqual([]);
});

test.each([
  ['/cart/out/logs', ['└── out/logs/  # made by a run'], []],
  ['/cart/out/logs', ['└── out/logs/today.txt'], []],
  ['*.log', ['└── out/today.log'], []],
  ['*.log', ['└── out/day/', '    ├── one.log', '    └── ...'], []],
  ['*.log', ['└── out/today.go'], ['out']],
  ['*.log', ['└── out/', '    └── ...'], ['out']],
])('an ignored path needs no parent on the disk: %s and %j', (rule, rows, names) => {
  expect(reported(cart(...rows), { '.gitignore': rule })).toEqual(names);
});

test.each([
  [['├── tax/', '└── └── vat.go']],
  [['├── tax/', '├── │   └── vat.go']],
  [['├── ├── tax/', '│       └── vat.go']],
  [['|-- tax/', '`-- `-- vat.go']],
])('a row with two connectors is not called stale: %j', (rows) => {
  expect(reported(cart(...rows))).toEqual([]);
});
