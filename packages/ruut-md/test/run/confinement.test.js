import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { fence, markerPair, project } from '../../../../test/support/files.js';

describe('a folder that stands for .git', () => {
  function separate(files) {
    const made = project(files);
    fs.rmSync(made.path('.git'), { recursive: true });
    made.git('init', '--separate-git-dir', made.path('store'));
    return made;
  }
  const refused = { status: 2, stdout: '', stderr: expect.stringContaining('is under .git') };

  test('is not read, written or drawn', () => {
    const { md } = separate({ 'R.md': markerPair('store/config'), 'D.md': fence('ruut dir=.') });
    expect(md(['R.md'])).toEqual(refused);
    expect(md(['D.md', '-o', 'store/config'])).toEqual(refused);
    expect(md(['D.md']).stdout).toBe(fence('text', '.', '├── D.md', '└── R.md'));
  });

  test.each([
    ['of a repository further in', { 'sub/.git': 'gitdir: store\n', 'sub/store/config': 'token' }, 'sub/store/config'],
    [
      'that worktrees share',
      { 'sub/.git': 'gitdir: all/worktrees/a', 'sub/all/worktrees/a/commondir': '../..\n', 'sub/all/config': 'token' },
      'sub/all/config',
    ],
  ])('%s is not read', (_, files, file) => expect(project(files).md([], { input: markerPair(file) })).toEqual(refused));

  test('of a repository beside it is not read or drawn, but a bare repository is', () => {
    const { md, git, path } = project({ 'sub/a': '' });
    git('init', '--separate-git-dir', path('store'), 'sub');
    git('init', '--bare', 'fixture');
    expect(md([], { input: markerPair('store/config') })).toEqual(refused);
    expect(md([], { input: fence('ruut dir=. depth=1') }).stdout).toBe(fence('text', '.', '└── fixture/'));
    expect(md([], { input: markerPair('fixture/HEAD') }).stdout).toContain('ref: ');
  });

  test('behind a link is not read', () => {
    const { md, path } = project({ 'sub/store/config': 'token' });
    fs.symlinkSync('store', path('sub/.git'));
    expect(md([], { input: markerPair('sub/store/config') })).toEqual(refused);
  });

  test('does not hide a worktree that lies inside it', () => {
    const { md } = project({ 'worktrees/a/commondir': '../..', 'a/.git': 'gitdir: ../worktrees/a', 'a/f': 'F' });
    expect(md(['--strip-markers'], { input: markerPair('a/f') }).stdout).toBe('F\n');
  });
});

describe('what a config names', () => {
  const files = {
    '.git/config': 'token\n',
    '../outside.md': 'private\n',
    '.md-inc.toml': 'files = ["sub/R.md"]\nout_dir = "out"\n',
    'sub/.git': 'gitdir: ../.git/modules/sub\n',
    'sub/R.md': 'text\n',
    'out/': '',
  };

  test.each([
    ['../.git/config', /under \.git/],
    ['../../outside.md', /outside the project root/],
  ])('cannot be a link to %s, though the input is in a submodule', (target, message) => {
    const { md, path, read } = project(files);
    fs.symlinkSync(target, path('out/R.md'));
    for (const args of [['--write'], ['--check'], ['--write', 'sub/R.md']])
      expect(md(args)).toEqual({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
    expect([read('.git/config'), read('../outside.md')]).toEqual(['token\n', 'private\n']);
  });

  test('stays in its submodule when another config runs it', () => {
    const { md, read } = project({
      ...files,
      '.md-inc.toml': 'next_dirs = ["sub"]',
      'sub/ruut.config.json': '{templates: {"R.md": "../top.md"}}',
      'top.md': 'mine\n',
    });
    expect([md(['--write']).status, read('top.md')]).toEqual([2, 'mine\n']);
  });
});

describe('a file that is read', () => {
  test.each([
    ['a link to a file outside', 'out.txt', /outside the project root/],
    ['in a link to a folder outside', 'up/secret', /outside the project root/],
    ['a link into .git', 'git/config', /under \.git/],
    ['a pipe with text waiting in it', 'pipe', /not a regular file/],
    ['a folder', 'd', /it is a folder/],
  ])('cannot be %s', (_, file, message) => {
    const { md, path } = project({ '../secret': 'x', '.git/config': 'x', 'd/a': 'a' });
    for (const [link, target] of Object.entries({ 'out.txt': '../secret', up: '..', git: '.git' }))
      fs.symlinkSync(target, path(link));
    execFileSync('mkfifo', [path('pipe')]);
    const pipe = fs.openSync(path('pipe'), 'r+');
    fs.writeSync(pipe, 'x');
    expect(md([], { input: markerPair('d/a') + markerPair(file) })).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(message),
    });
    fs.closeSync(pipe);
  });

  test.each([0, 1, 2 ** 18 - 1, 2 ** 18, 2 ** 18 + 1])('comes whole with %i bytes, however often', (size) => {
    const text = 'x'.repeat(size);
    const { stdout } = project({ a: text }).md([], { input: markerPair('a | code').repeat(3) });
    expect(stdout === markerPair('a | code', size ? fence('', text) : fence('')).repeat(3)).toBe(true);
  });
});

describe('a file on the command line', () => {
  const refused = (message) => ({ status: 2, stdout: '', stderr: expect.stringContaining(message) });

  test('is no link into .git, though the template is in a submodule', () => {
    const { md, path, read } = project({ '.git/config': 'token', 'sub/.git': 'gitdir: x', 'sub/T.md': 'text' });
    fs.symlinkSync('.git/config', path('out.md'));
    expect([md(['sub/T.md', '-o', 'out.md']), read('.git/config')]).toEqual([refused('under .git'), 'token']);
  });

  test.each(['--check', '--audit'])('of %s is not behind a link to another repository', (flag) => {
    const { md, path } = project({
      '../other/.git/': '',
      '../other/a.md': markerPair('secret'),
      '../other/secret': 'x',
    });
    fs.symlinkSync('../other', path('docs'));
    for (const typed of ['docs/a.md', 'docs']) expect(md([flag, typed])).toEqual(refused('outside the project root'));
    expect(md([flag, '../other/a.md']).status).toBeLessThan(2);
  });
});
