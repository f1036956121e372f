// The audit runs git in repositories that it cannot trust, and that may be incomplete or broken.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { fence, lines } from '../../../../../test/support/files.js';
import { importCommits, repository, sources, to } from '../support.js';

const shop = sources('cart/add.go', 'cart/pay.go', 'cart/tax.go', 'web/till.ts', 'web/menu.ts');
const page = (last) => fence('', 'cart/', '├── add.go', '├── pay.go', `└── ${last}  # levies`);
const renamed = (more = {}) =>
  repository(
    { ...shop, ...more, 'README.md': page('tax.go') },
    { 'cart/tax.go': null, 'cart/vat.go': `${shop['cart/tax.go']}one more line\n` },
  );
const isPosix = process.platform !== 'win32';

/** A clone beside the repository, and a function that runs the audit there. */
function cloneOf({ git, root, md, path }, ...flags) {
  git('config', 'uploadpack.allowFilter', 'true');
  git('clone', '-q', ...flags, `file://${root}`, '../clone');
  const audit = (...args) => md(['--audit', ...args], { cwd: path('../clone') });
  return { audit, read: (name) => fs.readFileSync(path(`../clone/${name}`), 'utf8') };
}

describe.runIf(isPosix)('no program of the repository', () => {
  test('is run for fsmonitor, a diff, a text conversion, a filter, a pager or a signature', () => {
    const { git, write, path, change, audit, read } = renamed({ '.gitattributes': '* diff=spy filter=spy\n' });
    // A signed commit, a drawing that needs a look back, and a change that is not committed reach every command.
    write({
      'a.md': fence('', 'web/', '├── till.ts', '└── menu.ts'),
      '../spy': `#!/bin/sh\ntouch '${path('../ran')}'\n`,
    });
    fs.chmodSync(path('../spy'), 0o755);
    git('add', '--all');
    git('commit', '-q', '-m', 'Draw');
    const signed = git('cat-file', 'commit', 'HEAD').replace('\n\n', '\ngpgsig -----BEGIN PGP SIGNATURE-----\n x\n\n');
    write({ '../commit': signed });
    git('update-ref', 'HEAD', git('hash-object', '-t', 'commit', '-w', '../commit').trim());
    change({ web: to('site'), 'cart/add.go': 'edited' });
    const settings = ['core.fsmonitor', 'core.pager', 'diff.external', 'diff.spy.command', 'diff.spy.textconv'];
    for (const name of [...settings, 'filter.spy.clean', 'filter.spy.smudge', 'gpg.program'])
      git('config', name, path('../spy'));
    git('config', 'log.showSignature', 'true');

    expect(audit('a.md').status).toBe(1);
    expect(audit('--paths', '--fix').status).toBe(0);
    expect(read('README.md') + read('a.md')).toMatch(/vat\.go.*site\//s);
    expect(fs.existsSync(path('../ran'))).toBe(false);
    git('status');
    expect(fs.existsSync(path('../ran'))).toBe(true);
  });

  test('is run to fetch what a partial clone lacks, and a row that may have been renamed stays', () => {
    const source = renamed();
    const { audit, read } = cloneOf(source, '--filter=blob:none');
    source.write({ '../spy': `#!/bin/sh\ntouch '${source.path('../ran')}'\n` });
    fs.chmodSync(source.path('../spy'), 0o755);
    source.git('-C', '../clone', 'config', 'remote.origin.uploadpack', source.path('../spy'));
    expect(audit('--fix')).toMatchObject({ status: 1, stdout: expect.stringContaining('deleted or renamed in') });
    expect(read('README.md')).toBe(page('tax.go'));
    expect(fs.existsSync(source.path('../ran'))).toBe(false);
  });
});

test("neither the user's settings nor the variables of a hook change the answer", () => {
  const { md, write, path, read } = renamed();
  const config = lines('[diff]', 'renames = false', 'renameLimit = 1', 'noprefix = true', '[color]', 'ui = always');
  write({ '../config': config });
  const env = {
    GIT_CONFIG_GLOBAL: path('../config'),
    GIT_DIR: '.git',
    GIT_INDEX_FILE: '.git/none',
    GIT_PREFIX: 'cart/',
  };
  expect(md(['--audit', '--fix'], { env, cwd: path('cart') }).status).toBe(0);
  expect(read('README.md')).toBe(page('vat.go'));
});

test.runIf(isPosix)('a name may start with a dash, look like a pattern, or hold a line break', () => {
  const names = sources('-f/--all.go', '-f/:(top)*.go', '-f/pay.go', '-f/two\nlines.go');
  const rows = (...last) => fence('', '.', '├── --all.go', '├── pay.go', ...last);
  const { fixed } = repository(
    { ...names, '-f/-p.md': rows('└── :(top)*.go') },
    { '-f/--all.go': to('-f/--new.go'), '-f/two\nlines.go': to('-f/three\n\nlines.go'), '-f': to('-g') },
  );
  expect(fixed('-g/-p.md')).toContain('├── --new.go');
});

test.runIf(isPosix)('a new name with a line break is reported on one line, and written nowhere', () => {
  const text = `${page('tax.go')}[a](cart/tax.go)\n`;
  const { audit, read } = repository({ ...shop, 'README.md': text }, { 'cart/tax.go': to('cart/v\nat.go') });
  expect(audit('--paths', '--fix')).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^(?:README.*at\.go.*\n){2}$/),
  });
  expect(read('README.md')).toBe(text);
});

test('what a sparse checkout leaves out exists', () => {
  const whole = `${fence('', '.', '├── cart/', '│   └── add.go', '└── web/', '    ├── menu.ts', '    └── till.ts')}[a](web/a.md)\n`;
  const { git, audit } = repository(
    { ...shop, 'README.md': whole, 'web/a.md': '' },
    { 'web/a.md': null },
    { 'web/a.md': '' },
  );
  git('sparse-checkout', 'set', 'cart');
  expect(audit('--paths', '--fix')).toMatchObject({ status: 0, stdout: '', stderr: expect.stringMatching(/^fresh/) });
});

test('a project may be a folder of a larger repository', () => {
  const files = Object.entries({ ...shop, 'README.md': page('tax.go') }).map(([name, text]) => [`shop/${name}`, text]);
  const { md, path, read } = repository(Object.fromEntries(files), { 'shop/cart/tax.go': to('shop/cart/vat.go') });
  expect(md(['--audit', '--fix', '--root', '.'], { cwd: path('shop') }).status).toBe(0);
  expect(read('shop/README.md')).toBe(page('vat.go'));
});

test('a rename on a merged branch counts', () => {
  const { git, commit, fixed } = repository({ ...shop, 'README.md': page('tax.go') });
  git('checkout', '-q', '-b', 'side');
  commit({ 'cart/tax.go': to('cart/vat.go') });
  git('checkout', '-q', 'main');
  commit({ 'web/menu.ts': 'changed' });
  git('merge', '-q', '-m', 'Merge', 'side');
  expect(fixed('README.md')).toBe(page('vat.go'));
});

test.each(['', 'shop/'])('so does one that the merge itself made, in the project at "%s"', (top) => {
  const files = Object.entries({ ...shop, 'README.md': page('tax.go') }).map(([name, text]) => [top + name, text]);
  const { git, commit, md, path, read } = repository(Object.fromEntries(files));
  git('checkout', '-q', '-b', 'side');
  commit({ 'a.txt': 'a' });
  git('checkout', '-q', 'main');
  commit({ 'b.txt': 'b' });
  git('merge', '-q', '--no-commit', 'side');
  commit({ [`${top}cart/tax.go`]: to(`${top}cart/vat.go`) });
  expect(md(['--audit', '--fix', '--root', '.'], { cwd: path(top) }).status).toBe(0);
  expect(read(`${top}README.md`)).toBe(page('vat.go'));
});

describe('without the whole history', () => {
  test('a shallow clone is checked as it is, and says so', () => {
    const { audit } = cloneOf(renamed(), '--depth=1');
    expect(audit()).toMatchObject({ status: 1, stderr: expect.stringMatching(/shallow clone.*fetch-depth: 0/) });
  });

  test('a partial clone still holds on to a tree that passed, and says what it lacks', () => {
    const source = repository(
      { ...shop, 'README.md': 'Title\n' },
      { ...sources('cart/new.go'), 'README.md': page('new.go') },
      { 'README.md': `${page('new.go')}More\n` },
      { 'cart/add.go': to('cart/in.go'), 'cart/pay.go': to('cart/out.go') },
    );
    expect(cloneOf(source, '--filter=blob:none').audit()).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('it is now cart/in.go'),
      stderr: expect.stringContaining('partial clone lacks old versions'),
    });
  });

  test('a clone without old folders changes no page, and says how to clone', () => {
    const { audit, read } = cloneOf(renamed(), '--filter=tree:0');
    expect(audit('--fix').stderr).toMatch(/^Note: this partial clone .* changes nothing; clone without --filter\.$/m);
    expect(audit('--select', 'anchors')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^ruut-md: --select anchors needs .* clone without --filter.*\n$/),
    });
    expect(read('README.md')).toBe(page('tax.go'));
  });

  test('a repository with no commit is checked as it is, and says so', () => {
    const { change, audit } = repository();
    change({ ...shop, 'README.md': page('gone.go') });
    expect(audit()).toMatchObject({ status: 1, stderr: expect.stringContaining('has no commit') });
  });

  test('it says when the history is longer than what it reads', () => {
    const made = renamed();
    const { git, audit } = made;
    importCommits(made, Array(20_000).fill({}));
    git('checkout', '-q', '-b', 'old', 'main~20001');
    made.commit({ 'a.txt': 'a' });
    git('checkout', '-q', 'main');
    git('merge', '-q', '-m', 'Merge', 'old');
    expect(git('rev-list', '--count', 'HEAD')).toBe('20004\n');
    made.change({ 'README.md': page('vat.go'), 'cart/pay.go': to('cart/bill.go') });
    expect(audit()).toMatchObject({
      stdout: expect.stringContaining('it is now cart/bill.go'),
      stderr: expect.stringContaining('only the last 20,000 commits'),
    });
  });

  /** Each breaks a repository, and gives the variables to run with. */
  const FAULTS = {
    'is not installed': () => ({ PATH: '/nowhere' }),
    'dubious ownership.*run git config --global --add safe.directory': () => ({
      GIT_TEST_ASSUME_DIFFERENT_OWNER: '1',
      GIT_CONFIG_GLOBAL: '/dev/null',
      GIT_CONFIG_NOSYSTEM: '1',
    }),
    'stopped by SIGKILL': ({ write, path }) => {
      const real = execFileSync('which', ['git'], { encoding: 'utf8' }).trim();
      write({ '../bin/git': `#!/bin/sh\ncase "$*" in *diff-tree*) kill -9 $$;; esac\nexec '${real}' "$@"\n` });
      fs.chmodSync(path('../bin/git'), 0o755);
      return { PATH: `${path('../bin')}:${process.env.PATH}` };
    },
    // Git 2.14 prints an option that it does not know, as if it were a name.
    'older than 2.15': ({ write, path }) => {
      write({ '../bin/git': '#!/bin/sh\necho --is-shallow-repository\n' });
      fs.chmodSync(path('../bin/git'), 0o755);
      return { PATH: path('../bin') };
    },
    'not a git repository': ({ write }) => write({ '.git/HEAD': 'nonsense' }),
    'git says': ({ git, path }) =>
      fs.rmSync(path(`.git/objects/${git('rev-parse', 'HEAD^:cart').trim().replace(/../, '$&/')}`)),
  };

  test.runIf(isPosix).each(Object.keys(FAULTS))('a failure of git is one line, and changes no page: %s', (words) => {
    const broken = renamed();
    const env = FAULTS[words](broken);
    const { status, stdout, stderr } = broken.md(['--audit', '--fix'], { env });
    expect([status, stdout]).toEqual([1, expect.stringContaining('"tax.go" is not in cart')]);
    expect(stderr).toMatch(new RegExp(`^Note: (?=.*${words}).* --fix changes nothing[.;]`, 'm'));
    expect(broken.md(['--audit', '--paths', '--fix'], { env })).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(words),
    });
    expect(broken.read('README.md')).toBe(page('tax.go'));
  });
});
