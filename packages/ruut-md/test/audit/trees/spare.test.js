import { describe, expect, test } from 'vitest';
import { fence, project } from '../../../../../test/support/files.js';
import { repository, sources, to } from '../support.js';
import { auditTrees, fixed, refused } from './support.js';

const cart = sources('cart/add.go', 'cart/pay.go', 'cart/tax.go', 'cart/till.go');
const drawing = (root, ...last) => fence('', root, '├── add.go', '├── pay.go', '├── tax.go', ...last);
const page = (...last) => drawing('cart/', ...last);

describe('a drawing that the history does not explain', () => {
  const before = page('├── till.go', '└── coupon.go  # optional');
  const after = page('└── till.go');

  test('is reported, and keeps its rows unless its page is named', async () => {
    const made = repository({ ...cart, 'a.md': before });
    expect(await refused(made, 'a.md')).toMatchObject({
      stale: ['7:5: "coupon.go" is not in cart'],
      obstacles: [expect.stringContaining('name the page')],
    });
    expect(await fixed(made, 'a.md', ['a.md'])).toBe(after);
  });

  test('loses them in a project with no history, and in a block with verify', async () => {
    expect(await fixed(project({ ...cart, 'a.md': before }), 'a.md')).toBe(after);
    const verifying = (text) => text.replace('```', '```ruut verify=cart');
    expect(await fixed(repository({ ...cart, 'a.md': verifying(before) }), 'a.md')).toBe(verifying(after));
  });

  test('loses them once the history explains another of its rows', async () => {
    const made = repository({ ...cart, 'a.md': before }, { 'cart/till.go': to('cart/desk.go') });
    expect(await fixed(made, 'a.md')).toBe(page('└── desk.go'));
  });

  test('still has its slips corrected', async () => {
    const made = repository({ ...cart, 'a.md': before.replace('till', 'tilt') });
    expect((await auditTrees(made, { fix: true })).stale).toEqual(['7:5: "coupon.go" is not in cart']);
    expect(made.read('a.md')).toBe(before);
  });
});

describe('a drawing that presents itself as an example', () => {
  const rows = ['├── till.go', '├── bag.go', '└── coupon.go'];
  const files = { ...cart, ...sources('cart/bag.go') };

  test.each([
    ['by its root', drawing('your-cart/', ...rows), 'its root "your-cart"'],
    ['by the sentence above it', `A cart might look\nlike this:\n\n${page(...rows)}`, 'with "might look"'],
  ])('%s is left alone, until the history explains one of its rows', async (_, text, reason) => {
    const made = repository({ ...files, 'cart/a.md': text });
    expect(await auditTrees(made)).toMatchObject({ stale: [], leftAlone: [expect.stringContaining(reason)] });
    made.commit({ 'cart/till.go': null });
    expect((await auditTrees(made)).stale[0]).toContain('"till.go" is not in cart; it was deleted');
  });

  test.each([
    ['a sentence further up', `For example, add a coupon. These are the files:\n\n${page(...rows)}`],
    ['a root that stands for the project', drawing('<repo-root>/', ...rows)],
  ])('is not one with %s', async (_, text) => {
    expect((await auditTrees(repository({ ...files, 'cart/a.md': text }))).stale).toHaveLength(1);
  });
});

describe('the description of a file that still exists', () => {
  test('stays when the file has left the folder, while other rows are mended', async () => {
    const before = page('└── till.go  # rings');
    const change = { 'cart/till.go': to('till.go'), 'cart/pay.go': to('cart/bill.go') };
    const made = repository({ ...cart, 'a.md': before }, change);
    expect(await auditTrees(made, { fix: true })).toMatchObject({
      stale: [expect.stringContaining('"till.go" is not in cart; it is now till.go')],
      obstacles: [expect.stringContaining('still exists')],
    });
    expect(made.read('a.md')).toBe(before.replace('pay', 'bill'));
    expect((await refused(made, 'a.md')).stale).toHaveLength(1);
  });

  test('stays when the row would become the twin of another by its letter case', async () => {
    const made = repository({ ...cart, 'a.md': page('├── Till.go  # the old name', '└── till.go') });
    expect((await refused(made, 'a.md')).obstacles).toEqual([expect.stringContaining('still exists')]);
  });

  test('stays when the file has a second row, while a bare row goes', async () => {
    const renamed = (row) =>
      repository({ ...cart, 'a.md': page(row, '└── desk.go') }, { 'cart/till.go': to('cart/desk.go') });
    expect((await refused(renamed('├── till.go  # rings'), 'a.md')).stale).toHaveLength(1);
    expect(await fixed(renamed('├── till.go'), 'a.md')).toBe(page('└── desk.go'));
  });
});
