import { describe, expect, test } from 'vitest';
import { fence, lines } from '../../../../../test/support/files.js';
import { repository, sources, to } from '../support.js';
import { auditTrees, fixed, refused } from './support.js';

const shop = sources(
  ...['cart/add.go', 'cart/pay.go', 'cart/tax/rates.go', 'cart/tax/zones.go'],
  ...['web/till.ts', 'web/menu.ts', 'tools/seed.sh', 'go.mod'],
);
const ROWS = [
  '.',
  '├── cart/             # the server',
  '│   ├── add.go        # adds',
  '│   ├── pay.go        # takes the money,',
  '│   │                 # and gives change',
  '│   └── tax/          # by country',
  '│       ├── rates.go  # how much',
  '│       └── zones.go',
  '├── web/',
  '│   ├── menu.ts',
  '│   └── till.ts       # rings',
  '├── tools/',
  '└── go.mod',
];
const drawn = (...changes) => repository({ ...shop, 'README.md': fence('', ...ROWS) }, ...changes);
/** The rows, with so many from an index on replaced. */
const rowsWith = (...splice) => fence('', ...ROWS.toSpliced(...splice));

describe('a finding', async () => {
  test('says where the entry is now, or when it was deleted', async () => {
    const made = drawn({ 'cart/add.go': to('cart/put.go') }, { 'web/menu.ts': null });
    expect((await auditTrees(made)).stale).toEqual([
      `4:9: "add.go" is not in cart; it is now cart/put.go (${made.commits[1]})`,
      `11:9: "menu.ts" is not in web; it was deleted in ${made.commits[2]}`,
    ]);
  });

  test('follows one rename after another, into the index and the working folder', async () => {
    const made = drawn({ 'cart/add.go': to('cart/a.go') }, { 'cart/a.go': to('cart/b.go') });
    made.git('mv', 'cart/b.go', 'cart/c.go');
    made.change({ 'cart/c.go': to('cart/d.go') });
    expect((await auditTrees(made)).stale[0]).toContain('it is now cart/d.go (not committed yet)');
  });

  test('is made once for a folder, and not for each row below it', async () => {
    const staleAfter = async (change) => (await auditTrees(drawn(change))).stale.join('\n');
    expect(await staleAfter({ cart: to('basket') })).toMatch(/^3:5: "cart" .* now basket \(\w+\)$/);
    expect(await staleAfter({ 'cart/tax': null })).toMatch(/^7:9: "tax" .* deleted in \w+$/);
  });

  test('does not take a namesake for the entry', async () => {
    const made = repository({
      ...shop,
      ...sources('tools/old.go'),
      'README.md': rowsWith(3, 0, '│   ├── old.go'),
    });
    expect((await auditTrees(made)).stale[0]).toContain('"old.go" is not in cart; there is one at tools/old.go');
  });
});

describe('where git sees no rename, or a wrong one', () => {
  function successorOf(path, before, change) {
    const { audit } = repository({ ...before, 'README.md': `[a](${path})\n` }, change);
    return /it is now (\S+)/.exec(audit('--paths').stdout)?.[1];
  }

  test.each([
    ['the one new file with its name, in any case', 'ui/Form.tsx', ['parts/form.tsx', 'parts/x.tsx'], 'parts/form.tsx'],
    ['neither of two with its name', 'ui/form.tsx', ['a/form.tsx', 'b/form.tsx'], undefined],
    ['no other new file', 'ui/form.tsx', ['ui/form-test.tsx'], undefined],
    ['the one new picture whose name begins like its own', 'demo.gif', ['demo-v2.gif', 'demon.gif'], 'demo-v2.gif'],
    ['neither of two such pictures', 'demo.gif', ['demo-1.gif', 'demo-2.gif'], undefined],
  ])('a file became %s', (_, path, added, successor) => {
    const news = Object.fromEntries(added.map((name) => [name, `new ${name.length}`]));
    expect(successorOf(path, sources(path), { [path]: null, ...news })).toBe(successor);
  });

  test('empty files that were renamed together are left to the author, and one alone is followed', () => {
    const page = fence('ruut verify', 'data, logs');
    const before = { 'data/.gitkeep': '', 'logs/.gitkeep': '', 'a.md': page };
    const { audit, read } = repository(before, { data: to('raw'), logs: to('out') });
    expect(audit('--fix')).toMatchObject({ status: 1, stdout: expect.stringContaining('deleted or renamed') });
    expect(read('a.md')).toBe(page);
    expect(repository(before, { data: to('raw') }).fixed('a.md')).toBe(page.replace('data', 'raw'));
  });

  test('a move may take two commits, in either order', () => {
    const steps = [{ old: null }, { 'new/a.py': sources('old/a.py')['old/a.py'] }];
    for (const changes of [steps, steps.toReversed()]) {
      const { fixed } = repository({ ...sources('old/a.py'), 'a.md': '[a](old/)\n' }, ...changes);
      expect(fixed('a.md', '--paths')).toBe('[a](new/)\n');
    }
  });

  test('an empty file goes with its neighbours', () => {
    const before = { ...sources('old/a.py'), 'old/sub/__init__.py': '' };
    expect(successorOf('old/sub/__init__.py', before, { old: to('new'), 'a/__init__.py': '' })).toBe(
      'new/sub/__init__.py',
    );
  });
});

describe('--fix', async () => {
  test.each([
    ['a shorter name', { 'cart/add.go': to('cart/in.go') }, [2, 1, '│   ├── in.go         # adds']],
    [
      'a far longer name',
      { 'cart/add.go': to('cart/add_one_more_thing_to_the_cart.go') },
      [2, 1, '│   ├── add_one_more_thing_to_the_cart.go  # adds'],
    ],
    ['a wide name', { 'cart/add.go': to('cart/追加.go') }, [2, 1, '│   ├── 追加.go       # adds']],
    ['a folder', { 'cart/tax': to('cart/duty') }, [5, 1, '│   └── duty/         # by country']],
    ['a rewrite in another language', { 'web/menu.ts': null, 'web/menu.vue': '<p/>' }, [9, 1, '│   ├── menu.vue']],
    [
      'a file that became a folder',
      { 'web/menu.ts': null, 'web/menu/a.ts': 'a', 'web/menu/b.ts': 'b' },
      [9, 1, '│   ├── menu/'],
    ],
    [
      'a move below a folder with no row',
      { 'cart/add.go': to('cart/in/add.go') },
      [2, 1, '│   ├── in/add.go     # adds'],
    ],
    ['a deletion', { 'cart/add.go': null }, [2, 1]],
    ['a move onto an entry that has a row', { 'web/menu.ts': to('web/till.ts') }, [9, 1]],
  ])('follows %s', async (_, change, splice) => {
    expect(await fixed(drawn(change), 'README.md')).toBe(rowsWith(...splice));
  });

  test('moves all the descriptions along for a name that outgrows their column', async () => {
    expect(await fixed(drawn({ 'cart/add.go': to('cart/add_to_the_cart.go') }), 'README.md')).toBe(
      rowsWith(2, 1, '│   ├── add_to_the_cart.go  ; adds').replaceAll('#', '      #').replace(';', '#'),
    );
  });

  test('moves no other description in a tree whose descriptions are not lined up', async () => {
    const page = (name) => fence('', 'cart/', `├── ${name}  # adds`, '├── pay.go  # pays', '└── tax/  # levies');
    const made = repository({ ...shop, 'a.md': page('add.go') }, { 'cart/add.go': to('cart/append.go') });
    expect(await fixed(made, 'a.md')).toBe(page('append.go'));
  });

  test('moves a row to the folder that has it now, with all its description', async () => {
    expect(await fixed(drawn({ 'cart/pay.go': to('web/pay.go') }), 'README.md')).toBe(
      fence('', ...ROWS.toSpliced(10, 0, ROWS[3], ROWS[4]).toSpliced(3, 2)),
    );
  });

  test('moves a folder up with the rows below it, and keeps the column of their descriptions', async () => {
    expect(await fixed(drawn({ 'cart/tax': to('vat'), 'vat/zones.go': to('vat/areas.go') }), 'README.md')).toBe(
      fence(
        '',
        ...ROWS.slice(0, 3),
        '│   └── pay.go        # takes the money,',
        '│                     # and gives change',
        ...ROWS.slice(8, -1),
        '├── go.mod',
        '└── vat/              # by country',
        '    ├── rates.go      # how much',
        '    └── areas.go',
      ),
    );
  });

  test('saves the rows of a folder whose files were spread over others', async () => {
    const spread = { 'web/menu.ts': to('cart/tax/menu.ts'), 'web/till.ts': to('tools/till.ts') };
    expect(await fixed(drawn(spread), 'README.md')).toBe(
      fence(
        '',
        ...ROWS.slice(0, 6),
        '│       ├── menu.ts',
        ...ROWS.slice(6, 8),
        '├── tools/',
        '├── go.mod',
        '└── tools/till.ts     # rings',
      ),
    );
  });

  test('merges the rows of two folders that became one', async () => {
    const merged = { 'cart/tax/rates.go': to('web/rates.go'), 'cart/tax/zones.go': to('web/zones.go') };
    expect(await fixed(drawn(merged), 'README.md')).toContain(
      lines('│   ├── menu.ts', '│   ├── rates.go      # how much', '│   ├── till.ts       # rings', '│   └── zones.go'),
    );
  });

  test('renames a folder although git left its ignored files behind', async () => {
    const made = drawn({ '.gitignore': '*.o\n' }, { 'cart/tax': to('cart/duty') });
    made.write({ 'cart/tax/rates.o': '' });
    expect(await fixed(made, 'README.md')).toBe(rowsWith(5, 1, '│   └── duty/         # by country'));
  });

  test('removes the row of what has left the folder of the tree', async () => {
    const page = (...last) => fence('', 'cart/', '├── add.go', ...last);
    const made = repository({ ...shop, 'a.md': page('├── pay.go', '└── tax/') }, { 'cart/tax': to('tax') });
    expect(await fixed(made, 'a.md')).toBe(page('└── pay.go'));
  });

  test('corrects a slip, but not a name that was really deleted or that differs by a number', async () => {
    const files = { ...shop, ...sources('web/step2.ts', 'web/tiles.ts', 'web/tile.ts') };
    const page = rowsWith(5, 1, '│   └── tex/').replace('│   ├── menu.ts\n', '$&│   ├── step1.ts\n│   ├── tile.ts\n');
    const made = repository({ ...files, 'README.md': page }, { 'web/tile.ts': null });
    expect(await fixed(made, 'README.md')).toBe(rowsWith(5, 1, '│   └── tax/'));
  });

  test('leaves a tree to its author when the files of a pattern live on under other names', async () => {
    const page = rowsWith(9, 2, '│   └── *.ts  # the pages');
    const renamed = { 'web/menu.ts': to('web/menu.js'), 'web/till.ts': to('web/till.js') };
    const made = repository({ ...shop, 'README.md': page }, renamed);
    expect((await refused(made, 'README.md')).stale[0]).toContain('"*.ts" matches nothing');
  });

  const moved = { 'cart/pay.go': to('web/pay.go'), 'cart/tax': to('cart/duty') };
  test.each([
    [
      'an outline',
      fence('', 'cart/', '  add.go', '  pay.go  - pays', '  tax/', '    rates.go', 'web/', '  menu.ts', '  till.ts'),
      fence('', 'cart/', '  add.go', '  duty/', '    rates.go', 'web/', '  menu.ts', '  pay.go  - pays', '  till.ts'),
    ],
    [
      'rows with lines of dots',
      fence('ruut verify=cart tree', '├── add.go ..... adds', '└── tax/ ....... levies'),
      fence('ruut verify=cart tree', '├── add.go ..... adds', '└── duty/ ...... levies'),
    ],
    [
      'parentheses',
      fence('ruut verify', 'cart (add.go, pay.go, tax (rates.go)), web (till.ts)'),
      fence('ruut verify', 'cart (add.go, duty (rates.go)), web (till.ts, pay.go)'),
    ],
    [
      'a list of paths',
      fence('ruut verify paths', 'cart/pay.go # pays', 'cart/tax/rates.go', 'cart/tax/zones.go'),
      fence('ruut verify paths', 'web/pay.go # pays', 'cart/duty/rates.go', 'cart/duty/zones.go'),
    ],
    [
      'rows that are whole paths',
      fence('', 'cart', '├── cart/add.go', '└── cart/tax', '    ├── cart/tax/rates.go', '    └── cart/tax/zones.go'),
      fence('', 'cart', '├── cart/add.go', '└── cart/duty', '    ├── cart/duty/rates.go', '    └── cart/duty/zones.go'),
    ],
    [
      'several names in a row',
      fence('ruut verify=cart tree', '├── add.go', '└── tax/rates.go, tax/zones.go'),
      fence('ruut verify=cart tree', '├── add.go', '└── duty/rates.go, duty/zones.go'),
    ],
  ])('renames and moves in %s', async (_, before, after) => {
    expect(await fixed(repository({ ...shop, 'a.md': before }, moved), 'a.md')).toBe(after);
  });
});

describe('a tree that passed', async () => {
  const page = (root, last = 'pay.go') => fence('', root, '├── add.go', `├── ${last}`, '└── tax/');

  test.each([
    ['its name', 'cart/', 'basket/'],
    ['a path', 'shop/cart/  # ours', 'shop/basket/  # ours'],
  ])('gets a new root when that is %s', async (_, before, after) => {
    const files = Object.fromEntries(Object.entries(shop).map(([name, text]) => [`shop/${name}`, text]));
    const change = { 'shop/cart': to('shop/basket'), 'shop/basket/pay.go': to('shop/basket/bill.go') };
    const made = repository({ ...files, 'shop/a.md': page(before) }, change);
    expect(await fixed(made, 'shop/a.md')).toBe(page(after, 'bill.go'));
  });

  test('is still checked when most of its names have changed, and its page has moved', async () => {
    const renamed = { 'cart/add.go': to('cart/in.go'), 'cart/pay.go': to('cart/out.go'), 'a.md': to('docs/a.md') };
    const made = repository({ ...shop, 'a.md': page('cart/') }, renamed);
    expect(await fixed(made, 'docs/a.md')).toBe(page('cart/', 'out.go').replace('add', 'in'));
  });

  test('is reported, and left to its author, when its folder was deleted', async () => {
    const made = repository({ ...shop, 'a.md': page('cart/') }, { cart: null });
    expect((await refused(made, 'a.md')).stale).toEqual([
      `1:1: this tree shows the folder "cart", which is gone; it was deleted in ${made.commits[1]}`,
    ]);
  });

  test('is one that was written on a branch, while its folder was renamed on another', async () => {
    const made = repository(shop, { 'a.md': 'Title\n' });
    made.git('branch', 'side');
    made.commit({ cart: to('basket'), 'basket/add.go': to('basket/in.go'), 'basket/pay.go': to('basket/out.go') });
    made.git('checkout', '-q', 'side');
    made.commit({ 'a.md': `Title\n${page('cart/')}` });
    for (let version = 0; version < 20; version++) made.commit({ 'a.md': `Title ${version}\n${page('cart/')}` });
    made.git('merge', '-q', '-m', 'Merge', 'main');
    expect(await fixed(made, 'a.md')).toContain(page('basket/', 'out.go').replace('add', 'in'));
  });

  test('is still checked though twins of its folder have all its rows', async () => {
    const twinIn = (top) => sources(...['add.go', 'pay.go', 'tax/a.go'].map((name) => `${top}/cart/${name}`));
    const renamed = { 'cart/add.go': to('cart/in.go'), 'cart/pay.go': to('cart/out.go') };
    const made = repository({ ...shop, ...twinIn('v1'), ...twinIn('v2'), 'a.md': page('cart/') }, renamed);
    expect(await fixed(made, 'a.md')).toBe(page('cart/', 'out.go').replace('add', 'in'));
  });

  test('is not one that was written after its names were gone', async () => {
    const made = repository(shop, { cart: null }, { 'a.md': page('cart/') });
    expect(await auditTrees(made)).toMatchObject({ stale: [], leftAlone: ['no folder has its names'] });
  });
});

test.each([
  ['a file', { 'cart/tax/rates.go': to('cart/tax/fees.go') }, ['rates', 'fees']],
  ['the folder that they all start with', { cart: to('basket') }, ['cart', 'basket']],
])('a list of paths follows %s', async (_, change, [old, now]) => {
  const page = fence('ruut verify paths', 'cart/add.go', 'cart/pay.go', 'cart/tax/rates.go', 'cart/tax/zones.go');
  expect(await fixed(repository({ ...shop, 'README.md': page }, change), 'README.md')).toBe(page.replaceAll(old, now));
});
