import { expand } from 'ruut-md';
import { describe, expect, test } from 'vitest';
import { fence, lines, project } from '../../../../../test/support/files.js';
import { fixed, refused } from './support.js';

const empty = (...names) => Object.fromEntries(names.map((name) => [name, '']));
const shop = empty('s/cart/add.go', 's/cart/pay.go', 's/run.sh', 's/run.bat', 's/Makefile');

/** The rows before and after a fix. Each is `before ~ after`, `-|removed`, `+|added`, or one that stays as it is. */
function sides(rows) {
  const side = (index, absent) =>
    rows
      .filter((row) => !row.startsWith(absent))
      .map((row) =>
        row
          .replace(/^[-+]\|/, '')
          .split(' ~ ')
          .at(index),
      );
  return [side(0, '+|'), side(-1, '-|')];
}

describe.each([
  [
    'removes a row with its description and the rows below it',
    '',
    [
      's/',
      '├── cart/',
      '-|├── old/  <- the first try,',
      '-|│   │        now gone',
      '-|│   └── a.go',
      '└── run.sh',
      '',
      '2 directories, 2 files',
    ],
  ],
  [
    'closes a list, and takes the guide away',
    '',
    [
      's/',
      '├── cart/  # buying ~ └── cart/  # buying',
      '│   ├── add.go ~     ├── add.go',
      '│   │ ~     │',
      '│   └── pay.go ~     └── pay.go',
      '-|│',
      '-|└── old/',
    ],
  ],
  [
    'leaves one spacer of two',
    '',
    [
      's/',
      '-|│',
      '-|├── old/',
      '│',
      '├── cart/',
      '│',
      '-|├── a',
      '-|├── b',
      '├── run.sh',
      '-|│',
      '-|├── c',
      '│',
      '└── run.bat',
    ],
  ],
  [
    'keeps the caption of the next rows',
    '',
    ['s/', '├── cart/', '│', '-|├── old.go', '-|│', '│   Generated files', '-|├── a.go', '│   # scripts', '└── run.sh'],
  ],
  [
    'removes a description that has a blank line in it',
    '',
    ['s/', '-|├── old.go  # the first try', '-|│', '-|│           # never used', '├── cart/', '└── run.sh'],
  ],
  ['keeps a style that has no corner', '', ['s/', '|-- cart/', '|   |-- add.go', '-||-- old/']],
  [
    'corrects letter case, in a path too',
    '',
    ['s/', '├── 📂 Cart/ADD.go: Cart ~ ├── 📂 cart/add.go: Cart', '└── makefile ~ └── Makefile'],
  ],
  [
    'shortens shorthand',
    '',
    ['s/', '├── run.{sh,ps1,bat}  # all ~ ├── run.{sh,bat}      # all', '└── a.go, Makefile ~ └── Makefile'],
  ],
  [
    'adds rows in their order',
    'complete',
    ['s/', '├── cart/', '+|│   ├── add.go', '│   └── pay.go', '├── Makefile', '+|├── run.bat', '└── run.sh'],
  ],
  [
    'adds rows at the end, with the guide that leads to them',
    'complete',
    [
      's',
      '+-- run.{sh,bat}',
      '\\-- cart ~ +-- cart',
      '    \\-- add.go ~ |   +-- add.go',
      '+||   \\-- pay.go',
      '+|\\-- Makefile',
    ],
  ],
  ['adds rows with the icon of their kind', 'complete', ['📦s', ' ┣ 📂cart', '+| ┣ 📜Makefile', ' ┗ 📜run.*']],
  [
    'puts new rows in the place of a whole list',
    'complete',
    ['s/cart/', '-|└── old.go', '+|├── add.go', '+|└── pay.go'],
  ],
  [
    'mends an outline',
    'complete',
    ['- cart/', '+|  - add.go', '  - pay.go', '-|  - old.go', '- run.*', '- makefile ~ - Makefile'],
  ],
  [
    'mends paths',
    'complete',
    ['./Cart/add.go ~ ./cart/add.go', '+|./cart/pay.go', '-|./old/a', './run.*', '-|./old/b', './Makefile'],
  ],
  ['shortens shorthand in a path', '', ['cart/{add,old,pay}.go ~ cart/{add,pay}.go', './run.sh']],
  [
    'mends parens',
    'complete',
    ['old (a, b), cart (a, add.go, b), ~ cart (add.go, pay.go),', '-|gone,', 'run.*, makefile ~ run.*, Makefile'],
  ],
])('--fix %s', (_, meta, rows) => {
  test('and then finds nothing', async () => {
    const folder = rows[0] === 's/cart/' ? 's/cart' : 's';
    const [before, after] = sides(rows).map((side) => fence(`ruut verify=${folder} ${meta}`, ...side));
    const made = project({ ...shop, 'a.md': before });
    expect(await fixed(made, 'a.md')).toBe(after);
    expect((await expand(after, { path: made.path('a.md') })).errors).toEqual([]);
  });
});

const [BEFORE, AFTER] = sides(['s/', '├── cart/', '├── run.sh', '├── Makefile ~ └── Makefile', '-|└── old.go']);
const prefixed = (prefix, text) => text.replace(/^(?=.)/gm, prefix);

test.each([
  ['a quoted list item', (rows) => `> 1. Layout\n${prefixed('>    ', fence('', ...rows))}`],
  ['a list item with a tab', (rows) => `- Layout\n${prefixed('\t', fence('', ...rows))}`],
  ['indented code', (rows) => `Layout\n\n${prefixed('    ', lines(...rows))}\nMore\n`],
  ['a page with CRLF', (rows) => `a\n${fence('', ...rows).replaceAll('\n', '\r\n')}b`],
  ['UTF-16', (rows) => Buffer.from(`\ufeff${fence('', ...rows)}`, 'utf16le')],
])('--fix changes nothing else in %s', async (_, page) => {
  expect(await fixed(project({ ...shop, 'a.md': page(BEFORE) }), 'a.md')).toBe(String(page(AFTER)));
});

test('--fix prints a diff that git applies', () => {
  const { md, git, read, write } = project({ ...shop, 'a.md': fence('', ...BEFORE) });
  const { stdout, stderr } = md(['--audit', '--fix']);
  expect(stderr).toContain('ruut-md: 1 tree checked, 1 mended, 0 stale, 0 left alone\n');
  write({ 'fix.patch': stdout });
  git('apply', '--reverse', 'fix.patch');
  expect(read('a.md')).toBe(fence('', ...BEFORE));
});

test.each([
  ['would leave no row', fence('ruut verify=s', 'a.go', 'b.go')],
  ['is JSON', fence('ruut verify=s', '{ "run.sh": {}, "old.go": {} }')],
  ['is in another file', fence('ruut verify=s file=tree.txt')],
])('--fix reports a tree and leaves it as it is, if it %s', async (_, page) => {
  const made = project({ ...shop, 'a.md': page, 'tree.txt': 'run.sh\nold.go\n' });
  expect((await refused(made, 'a.md')).stale[0]).toContain('.go" is not in s');
});
