import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { fence } from '../../../../../test/support/files.js';
import { repository, sources, to } from '../support.js';
import { auditTrees, fixed, refused } from './support.js';

const text = (word) => `All about ${word}.\n`.repeat(20) + `${word}\n`.repeat(20);
const book = {
  'book/ch1.md': text('carts'),
  'book/ch2.md': text('money'),
  ...sources('book/toc.md', 'book/cover.svg'),
};
const page = (...rows) => fence('', 'book/', ...rows.map((row) => `├── ${row}`), '├── toc.md', '└── cover.svg');
const before = page('ch1.md  # carts', 'ch2.md  # money');
const drawn = (...changes) => repository({ ...book, 'a.md': before }, ...changes);

describe('a name that the file of another row has taken', () => {
  const renumbered = { 'book/ch2.md': to('book/ch3.md'), 'book/ch1.md': to('book/ch2.md') };

  test('is given up, so that each description stays with its file', async () => {
    const made = drawn(renumbered);
    expect((await auditTrees(made)).stale[1]).toBe(
      `4:5: "ch2.md" in book was replaced; it is now book/ch3.md (${made.commits[1]})`,
    );
    expect(await fixed(made, 'a.md')).toBe(page('ch2.md  # carts', 'ch3.md  # money'));
  });

  test('loses its row if its own file was deleted', async () => {
    const made = drawn({ 'book/ch1.md': null }, { 'book/ch2.md': to('book/ch1.md') });
    expect(await fixed(made, 'a.md')).toBe(page('ch1.md  # money'));
  });

  test('is swapped, once any row of the tree leads nowhere', async () => {
    const swap = [
      { 'book/ch1.md': to('book/x') },
      { 'book/ch2.md': to('book/ch1.md') },
      { 'book/x': to('book/ch2.md') },
    ];
    const made = drawn(...swap, { 'book/toc.md': to('book/all.md') });
    expect(await fixed(made, 'a.md')).toBe(page('ch2.md  # carts', 'ch1.md  # money').replace('toc', 'all'));
  });

  test('stays if the author has since updated the tree', async () => {
    const updated = page('ch2.md  # carts', 'ch3.md  # money');
    const made = drawn(renumbered, { 'a.md': updated }, { 'book/toc.md': to('book/all.md') });
    expect(await fixed(made, 'a.md')).toBe(updated.replace('toc', 'all'));
  });
});

test('a row stays when its file has moved and left a new one in its place', async () => {
  const made = drawn(
    { 'book/ch1.md': to('book/old.md') },
    { 'book/ch1.md': 'New\n', 'book/toc.md': to('book/all.md') },
  );
  expect(await fixed(made, 'a.md')).toBe(before.replace('toc', 'all'));
});

test('a row means the file that had its name when it was written, and not a later one', async () => {
  const later = [{ 'book/ch1.md': text('tills') }, { 'book/ch1.md': to('book/tills.md') }];
  const made = drawn({ 'book/ch1.md': to('book/one.md') }, ...later);
  expect(await fixed(made, 'a.md')).toBe(before.replace('ch1', 'one'));
});

test('a tree is not mended if a row would come to name a new file, after its own was deleted', async () => {
  const made = drawn({ 'book/ch1.md': null }, { book: to('guide') }, { 'guide/ch1.md': 'New\n' });
  expect((await refused(made, 'a.md')).stale[1]).toMatch(/"ch1.md" .* git cannot tell/);
});

test('a row below a slip is followed in the same run', async () => {
  const rows = (folder, name) => page(`${folder}/\n│   └── ${name}`);
  const files = { ...book, ...sources('book/images/a.png'), 'a.md': rows('imagas', 'a.png') };
  const made = repository(files, { 'book/images/a.png': to('book/images/logo.png') });
  expect(await fixed(made, 'a.md')).toBe(rows('images', 'logo.png'));
});

test('a link to a folder is followed, with the rows below it', async () => {
  const rows = (name) => page(`${name}/  # pictures\n│   └── a.png`);
  const made = repository({ ...book, ...sources('art/a.png'), 'a.md': rows('shared') });
  fs.symlinkSync('../art', made.path('book/shared'));
  made.commit();
  made.commit({ 'book/shared': to('book/common') });
  expect(await fixed(made, 'a.md')).toBe(rows('common'));
});

test('a submodule is followed', async () => {
  const made = repository({ ...book, 'a.md': page('theme/  # looks') });
  made.git('-c', 'protocol.file.allow=always', 'submodule', 'add', repository(sources('a.css')).root, 'book/theme');
  made.commit();
  made.git('mv', 'book/theme', 'book/style');
  made.commit();
  expect(await fixed(made, 'a.md')).toBe(page('style/  # looks'));
});
