// The two questions that every check asks: "where is that now?" and "when was it written?".
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { MOST_VERSIONS } from '../../../src/audit/git/history.ts';
import { Repository } from '../../../src/audit/git/repository.ts';
import { askHistory, importCommits, repository, sources, to } from '../support.js';

/** Long enough for git to tell a rewrite from an edit. */
const prose = (word) => Array.from({ length: 30 }, (_, n) => `${word} ${n}: ${word.repeat(4)}.\n`).join('');
const cart = sources('cart/add.go', 'cart/pay.go', 'cart/tax.go');

/** The path now, `deleted`, `unsure`, or `undefined` if it has not moved. */
async function whereIs({ root }, path, since) {
  const now = await askHistory(root, (history) => history.whereIs(path, since));
  return now && (now.to ?? (now.isUnsure ? 'unsure' : 'deleted'));
}

const hashOf = ({ git }, name) => git('rev-parse', name).trim();

/** Two branches from the first commit, and a merge of them that is not committed, with or without a conflict. */
function merging(start, side, main) {
  const made = repository(start);
  made.git('checkout', '-q', '-b', 'side');
  for (const change of side) made.commit(change);
  made.git('checkout', '-q', 'main');
  for (const change of main) made.commit(change);
  try {
    made.git('merge', '-q', '--no-commit', '--no-ff', 'side');
  } catch (error) {
    expect(error.stdout).toContain('CONFLICT');
  }
  return made;
}

describe('a file that is rewritten as it moves', () => {
  test.each([
    ['its stem', ['web/index.js'], ['web/index.ts'], 'web/index.ts'],
    ['a folder with its stem', ['web/menu.rs'], ['web/menu/a.rs', 'web/menu/b.rs'], 'web/menu'],
    ['a name that is its own', ['ui/Form.tsx'], ['parts/form.tsx', 'parts/x.tsx'], 'parts/form.tsx'],
    ['a common name in a folder with its name', ['auth/index.js'], ['lib/auth/index.js'], 'lib/auth/index.js'],
    ['no common name', ['auth/index.js'], ['charts/index.js'], 'deleted'],
    ['no common name in a common folder', ['a/src/index.js'], ['z/src/index.js'], 'deleted'],
    ['no name that another file has', ['a/types.ts', 'b/types.ts'], ['c/types.ts'], 'unsure'],
    ['neither of two with its name', ['ui/form.tsx'], ['a/form.tsx', 'b/form.tsx'], 'unsure'],
  ])('is known by %s', async (_, [path, ...others], added, expected) => {
    const news = Object.fromEntries(added.map((name) => [name, `new ${name}`]));
    expect(await whereIs(repository(sources(path, ...others), { [path]: null, ...news }), path)).toBe(expected);
  });
});

test('a file is not sent to an older one that was rewritten with its text', async () => {
  const made = repository(
    { 'hooks/check.sh': prose('check'), 'lint.sh': prose('lint') },
    {
      'hooks/check.sh': null,
      'lint.sh': `${prose('check')}x\n`,
      'pre-commit': `${prose('check')}${'more\n'.repeat(40)}`,
    },
  );
  expect(await whereIs(made, 'hooks/check.sh')).toBe('pre-commit');
});

describe('a content that many files share', () => {
  const licences = { 'a/LICENSE': prose('free'), 'b/LICENSE': prose('free'), 'c/LICENSE': prose('free') };

  test('proves no move of a file or its folder', async () => {
    const made = repository(
      { ...licences, ...sources('a/x.js') },
      { a: null, 'z/LICENSE': prose('free'), 'z/y.js': 'y' },
    );
    expect([await whereIs(made, 'a/LICENSE'), await whereIs(made, 'a')]).toEqual(['unsure', 'deleted']);
  });

  test('goes with the rest of its folder', async () => {
    const made = repository({ ...licences, ...sources('a/x.js') }, { a: to('z'), 'y/LICENSE': prose('free') });
    expect(await whereIs(made, 'a/LICENSE')).toBe('z/LICENSE');
  });

  test('is followed in each version of a manual, where it is no boilerplate', async () => {
    const pages = Object.fromEntries(['docs', 'v1', 'v2'].map((top) => [`${top}/oven.md`, prose('heat')]));
    const made = repository(pages, {
      'docs/oven.md': to('docs/use/oven.md'),
      'v2/oven.md': to('v2/use/oven.md'),
      'a.md': 'a',
    });
    expect([await whereIs(made, 'docs/oven.md'), await whereIs(made, 'v2/oven.md')]).toEqual([
      'docs/use/oven.md',
      'v2/use/oven.md',
    ]);
  });

  test('does not take the rest of a deleted package along', async () => {
    const packageOf = (name) => ({
      ...sources(`${name}/index.js`, `${name}/README.md`),
      [`${name}/tsconfig.json`]: prose('strict'),
    });
    const made = repository({ ...packageOf('a'), ...packageOf('b') }, { a: null, ...packageOf('z') });
    expect([await whereIs(made, 'a/index.js'), await whereIs(made, 'a')]).toEqual(['deleted', 'deleted']);
  });

  test('is followed in a commit that does nothing else', async () => {
    expect(await whereIs(repository(licences, { a: to('z') }), 'a')).toBe('z');
  });
});

describe('a name that is in use again', () => {
  test('names another file than before', async () => {
    const made = repository(cart, { 'cart/tax.go': to('cart/vat.go') }, { 'cart/tax.go': 'new' });
    expect(await whereIs(made, 'cart/tax.go', hashOf(made, 'HEAD~2'))).toBe('cart/vat.go');
    expect(await whereIs(made, 'cart/tax.go', hashOf(made, 'HEAD'))).toBeUndefined();
  });

  test.each([
    ['the same file, if it is alike', `${cart['cart/tax.go']}more\n`, 'cart/vat.go'],
    ['no successor, if it is not', 'new', 'unsure'],
  ])('after a deletion names %s', async (_, text, expected) => {
    const made = repository(
      cart,
      { 'cart/tax.go': null },
      { 'cart/tax.go': text },
      { 'cart/tax.go': to('cart/vat.go') },
    );
    expect(await whereIs(made, 'cart/tax.go', hashOf(made, 'HEAD~3'))).toBe(expected);
  });

  const chapters = { 'ch1.md': prose('clay'), 'ch2.md': prose('glaze'), 'notes.md': 'x' };
  test.each([
    ['unchanged', '', 'commit'],
    ['edited', 'More.\n', 'commit'],
    ['unchanged and not committed', '', 'change'],
    ['edited and not committed', 'More.\n', 'change'],
  ])('may be taken over as chapters are renumbered, %s', async (_, more, how) => {
    const made = repository(chapters);
    const since = hashOf(made, 'HEAD');
    made[how]({ 'ch1.md': null, 'ch2.md': prose('clay') + more, 'ch3.md': prose('glaze') + more, 'notes.md': 'y' });
    const answers = await askHistory(made.root, function* (history) {
      const [first, second] = [yield* history.whereIs('ch1.md'), yield* history.whereIs('ch2.md', since)];
      return [first.to, second.to, history.mayBeTakenOver('ch2.md'), history.mayBeTakenOver('notes.md')];
    });
    expect(answers).toEqual(['ch2.md', 'ch3.md', true, false]);
  });

  test.each([
    ['one commit', [{ 'ch2.md': to('ch1.md') }], undefined],
    ['two commits', [{ 'ch1.md': null }, { 'ch2.md': to('ch1.md') }], undefined],
    [
      'a commit that puts a new chapter first',
      [{ 'ch2.md': prose('clay'), 'ch3.md': prose('glaze'), 'ch1.md': 'new' }],
      'ch2.md',
    ],
  ])('is lost by its file in %s', async (_, changes, expected) => {
    const made = repository(chapters, ...changes);
    const since = hashOf(made, `HEAD~${changes.length}`);
    await askHistory(made.root, function* (history) {
      expect(history.mayBeTakenOver('ch1.md')).toBe(true);
      expect(yield* history.whereIs('ch1.md', since)).toMatchObject({ to: expected, isUnsure: false });
    });
  });

  test('may be swapped', async () => {
    const made = repository(chapters, { 'ch1.md': prose('glaze'), 'ch2.md': prose('clay') });
    expect(await whereIs(made, 'ch1.md', hashOf(made, 'HEAD^'))).toBe('ch2.md');
  });

  test('is not taken over by a stub', async () => {
    const made = repository(chapters, { 'ch1.md': 'Moved.\n', 'clay.md': prose('clay') });
    expect(await whereIs(made, 'ch1.md', hashOf(made, 'HEAD^'))).toBeUndefined();
  });
});

describe.each(['in progress', 'committed'])('a merge that is %s', (state) => {
  const finish = (made, change = {}) => made[state === 'committed' ? 'commit' : 'change'](change);

  test('moves a file that only its branch had', async () => {
    const made = merging(cart, [sources('cart/new.go')], [{ cart: to('shop') }]);
    finish(made);
    expect(await whereIs(made, 'cart/new.go')).toBe('shop/new.go');
  });

  test('may itself move a folder', async () => {
    const made = merging(cart, [{ a: 'a' }], [{ b: 'b' }]);
    finish(made, { cart: to('shop') });
    expect(await whereIs(made, 'cart')).toBe('shop');
  });

  test('chooses between the renames of two branches', async () => {
    const made = merging(cart, [{ 'cart/tax.go': to('cart/vat.go') }], [{ 'cart/tax.go': to('cart/duty.go') }]);
    finish(made, { 'cart/duty.go': null });
    expect(await whereIs(made, 'cart/tax.go')).toBe('cart/vat.go');
  });

  test('leaves the choice open if it keeps both', async () => {
    const made = merging(cart, [{ 'cart/tax.go': to('cart/vat.go') }], [{ 'cart/tax.go': to('cart/duty.go') }]);
    finish(made);
    expect(await whereIs(made, 'cart/tax.go')).toBe('unsure');
  });

  test('brings a rename from its branch, and knows what each commit had', async () => {
    const made = merging(cart, [{ 'cart/tax.go': to('vat/tax.go') }, { 'vat/tax.go': 'rewritten' }], [{ a: 'a' }]);
    const commits = ['side', 'main'].map((name) => hashOf(made, name));
    finish(made);
    const answers = await askHistory(made.root, function* (history) {
      const had = commits.map((commit) => ['vat', 'cart/tax.go', 'a'].filter((path) => history.had(path, commit)));
      return [(yield* history.whereIs('cart/tax.go', commits[1])).to, ...had];
    });
    expect(answers).toEqual(['vat/tax.go', ['vat'], ['cart/tax.go', 'a']]);
  });

  test('leads into the branch on which a link was written', async () => {
    const versions = ['[a](a)\n', '[a](a)\nMore.\n'].map((text) => ({ 'a.md': text + prose('clay') }));
    const made = merging({ 'a.md': prose('clay') }, versions, [{ 'a.md': to('docs/a.md') }]);
    finish(made);
    const written = await askHistory(made.root, (history) =>
      history.whenWritten('docs/a.md', (text) => text.includes('[a]')),
    );
    expect(written).toEqual({ commit: hashOf(made, 'side^'), page: 'a.md' });
  });
});

test.each(['rebase', 'cherry-pick'])(
  'a %s that has stopped on a conflict in a renamed file counts',
  async (command) => {
    const made = repository({ 'a.go': prose('add') });
    made.git('checkout', '-q', '-b', 'side');
    made.commit({ 'a.go': null, 'b.go': `theirs\n${prose('add')}` });
    made.git('checkout', '-q', 'main');
    made.commit({ 'a.go': `ours\n${prose('add')}` });
    expect(() => made.git(command, ...(command === 'rebase' ? ['main'] : []), 'side')).toThrow();
    expect(await whereIs(made, 'a.go')).toBe('b.go');
  },
);

test('the past of a project that was merged in is its own', async () => {
  const made = repository(sources('src/a.js'), { src: to('core') });
  made.git('checkout', '-q', '--orphan', 'other');
  made.commit({ core: null, 'src/a.js': 'other', 'src/b.js': 'b' });
  made.commit({ src: to('other') });
  made.git('checkout', '-q', 'main');
  made.git('merge', '-q', '--allow-unrelated-histories', '-m', 'Merge', 'other');
  const own = await Promise.all(['src/a.js', 'src', 'src/b.js'].map((path) => whereIs(made, path)));
  expect(own).toEqual(['core/a.js', 'core', undefined]);
  expect(await whereIs(made, 'src/a.js', hashOf(made, 'other^'))).toBe('other/a.js');
});

test.each([false, true])(
  'the files that there ever were are the same with the history read or not: %s',
  async (isRead) => {
    const { root, git } = repository({ 'a.js': 'a' }, { 'a.js': to('b/é.js') });
    git('config', 'log.showRoot', 'false');
    const own = new Repository(root, () => true);
    if (isRead) own.start();
    expect((await own.run(own.filesEver())).toSorted()).toEqual(['a.js', 'b/é.js']);
    expect(own.historyIfRead !== undefined).toBe(isRead);
  },
);

describe('a folder', () => {
  test.each([
    ['goes where most of its files went', [{ 'cart/tax.go': null, cart: to('shop') }], 'shop'],
    ['goes on from there', [{ cart: to('shop') }, { shop: to('app/store') }], 'app/store'],
    [
      'may move in several commits',
      [{ 'cart/add.go': to('shop/add.go'), 'cart/pay.go': to('shop/pay.go') }, { cart: null }],
      'shop',
    ],
    ['does not follow one of its files', [{ 'cart/tax.go': to('web/tax.go'), cart: null }], 'deleted'],
    [
      'nor the last one',
      [{ 'cart/add.go': null, 'cart/pay.go': null }, { 'cart/tax.go': to('web/tax.go') }],
      'deleted',
    ],
  ])('%s', async (_, changes, expected) => {
    expect(await whereIs(repository({ ...cart, 'web/a.ts': 'a' }, ...changes), 'cart')).toBe(expected);
  });
});

describe('in the working folder', () => {
  test.runIf(process.platform !== 'win32')('a link to a folder and a submodule are renamed like a file', async () => {
    const made = repository(cart);
    fs.symlinkSync('cart', made.path('shared'));
    made.git('add', '--all');
    made.git('update-index', '--add', '--cacheinfo', `160000,${hashOf(made, 'HEAD')},vendor`);
    made.git('commit', '-q', '-m', 'Link');
    made.write({ 'vendor/': '' });
    made.git('mv', 'vendor', 'others');
    made.change({ shared: to('common') });
    expect([await whereIs(made, 'shared'), await whereIs(made, 'vendor')]).toEqual(['common', 'others']);
  });

  test('line ends do not hide a rename', async () => {
    const made = repository(cart);
    made.change({ 'cart/tax.go': null, 'cart/vat.go': cart['cart/tax.go'].replaceAll('\n', '\r\n') });
    expect(await whereIs(made, 'cart/tax.go')).toBe('cart/vat.go');
  });

  test('what git ignores on this machine is no successor', async () => {
    const made = repository(cart);
    made.change({ '.git/info/exclude': '.venv/\n', 'cart/tax.go': to('.venv/tax.go') });
    expect(await whereIs(made, 'cart/tax.go')).toBe('deleted');
  });

  test('a file of Git LFS cannot be compared', async () => {
    const made = repository({ 'a.bin': 'version https://git-lfs.github.com/spec/v1\noid sha256:0\nsize 4\n' });
    made.change({ 'a.bin': null, 'b.bin': 'data' });
    expect(await whereIs(made, 'a.bin')).toBe('unsure');
  });
});

describe('the versions of a page', () => {
  const hasLink = (text) => text.includes('[a]');
  const linked = `[a](a)\n${prose('clay')}`;

  test('a text was written when it last came into the page', async () => {
    const made = repository(...['[a]', '', '[a]', '[a] b'].map((text) => ({ 'a.md': text })));
    made.change({ 'a.md': '[a] [b]' });
    const answers = await askHistory(made.root, function* (history) {
      return [
        yield* history.whenWritten('a.md', hasLink),
        yield* history.whenWritten('a.md', (text) => text.includes('[b]')),
      ];
    });
    expect(answers.map(({ commit }) => commit)).toEqual([hashOf(made, 'HEAD^'), undefined]);
  });

  test.each([
    ['moves', { 'README.md': null, 'docs/index.md': `${linked}More.\n` }],
    ['leaves a stub', { 'README.md': 'See the manual.\n', 'docs/index.md': `${linked}More.\n` }],
  ])('a page that %s was written at its old place', async (_, change) => {
    for (const how of ['commit', 'change']) {
      const made = repository({ 'README.md': linked, 'docs/other.md': 'x' });
      const commit = hashOf(made, 'HEAD');
      made[how](change);
      const answers = await askHistory(made.root, function* (history) {
        const written = yield* history.whenWritten('docs/index.md', hasLink);
        return [written, history.formerFolders('docs/index.md'), history.formerFolders('docs/other.md')];
      });
      expect(answers).toEqual([{ commit, page: 'README.md' }, [''], []]);
    }
  });

  test('its edits are one chain, from the working folder back through its moves', async () => {
    const made = repository({ 'a.md': 'one\r\n' }, { 'a.md': 'two\n', 'c.md': 'c' }, { 'a.md': to('b.md') });
    made.change({ 'b.md': 'three\n' });
    const second = hashOf(made, 'HEAD^');
    await askHistory(made.root, function* (history) {
      const { edits, isCut } = yield* history.editsOf('b.md');
      expect(yield* history.textsOf(edits.map(({ after }) => after))).toEqual(['three\n', 'two\n', 'two\n', 'one\n']);
      expect(edits.map(({ before }) => before)).toEqual([...edits.slice(1).map(({ after }) => after), undefined]);
      expect([isCut, edits[0].commit, edits[2].commit]).toEqual([false, undefined, second]);
      expect((yield* history.editsIn(second, () => true)).map(({ after }) => after.path)).toEqual(['a.md', 'c.md']);
      expect(yield* history.editsIn(undefined, () => true)).toEqual([edits[0]]);
      expect(yield* history.textAt('a.md', second)).toBe('two\n');
    });
  });

  test('a page that was split off another is new', async () => {
    const made = repository({ 'a.md': `Intro.\n${prose('clay')}` }, { 'a.md': 'Intro.\n', 'b.md': prose('clay') });
    const edits = await askHistory(made.root, (history) => history.editsIn(hashOf(made, 'HEAD'), () => true));
    expect(edits.map(({ before, after }) => [before?.path, after.path])).toEqual([
      ['a.md', 'a.md'],
      [undefined, 'b.md'],
    ]);
  });

  test('of very many, few are read to date a text, and only so many are listed', async () => {
    const made = repository();
    importCommits(
      made,
      Array.from({ length: MOST_VERSIONS + 1 }, (_, n) => ({ 'a.md': `${n}${n < 300 ? '' : '[a]'}` })),
    );
    const commit = hashOf(made, `HEAD~${MOST_VERSIONS - 300}`);
    await askHistory(made.root, function* (history) {
      const read = new Set();
      expect(yield* history.whenWritten('a.md', (text) => read.add(text) && hasLink(text))).toEqual({
        commit,
        page: 'a.md',
      });
      expect(read.size).toBeLessThan(100);
      expect(yield* history.editsOf('a.md')).toMatchObject({ edits: { length: MOST_VERSIONS }, isCut: true });
    });
  });
});
