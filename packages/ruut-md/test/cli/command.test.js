import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { bin, fence, has, markerPair, project } from '../../../../test/support/files.js';

const [STALE, FRESH] = [markerPair('a.txt', 'old\n'), markerPair('a.txt', 'new\n')];
const setUp = (more) => project({ 'a.txt': 'new\n', 'R.md': STALE, ...more });
const shell = (cwd, script) =>
  spawnSync('sh', ['-c', script, process.execPath, bin('ruut-md')], { cwd, encoding: 'utf8' });

describe('a template', () => {
  test('goes to standard output, or to a file', () => {
    const { md, read } = setUp();
    expect(md(['R.md'])).toEqual({ status: 0, stdout: FRESH, stderr: '' });
    expect(md(['--strip-markers'], { input: STALE }).stdout).toBe('new\n');
    expect(md(['R.md', '-o', 'new/O.md'])).toEqual({ status: 0, stdout: '', stderr: '' });
    expect([read('R.md'), read('new/O.md')]).toEqual([STALE, FRESH]);
  });

  test('with an error gives its place and its line, and no output', () => {
    const stderr = 'T.md:3:3: this "(" is never closed; add its ")"\n  | a (\n  |   ^\n';
    expect(setUp({ 'T.md': `Text\n${fence('ruut', 'a (')}` }).md(['T.md'])).toEqual({ status: 2, stdout: '', stderr });
  });

  test('redirected onto itself is explained', () => {
    expect(shell(setUp().root, '"$0" "$1" R.md > R.md')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('git restore R.md'),
    });
  });

  test('comes whole through a pipe that is full and does not block', () => {
    const content = 'line\n'.repeat(50_000);
    // Node makes a pipe non-blocking as it sets up `process.stdout`, also for the programs that share the pipe.
    const script = '"$0" --import data:text/javascript,process.stdout "$1" R.md | (read -r _; sleep 0.1; cat)';
    expect(shell(setUp({ 'a.txt': content }).root, script).stdout === `${content}<!--{ end }-->\n`).toBe(true);
  });

  test('ends quietly at a closed pipe', () => {
    const { root } = setUp({ 'a.txt': 'line\n'.repeat(200_000) });
    expect(shell(root, '("$0" "$1" R.md; echo "exit $?" >&2) | head -n 1')).toMatchObject({
      stdout: '<!--{ a.txt }-->\n',
      stderr: 'exit 0\n',
    });
  });
});

test.each([
  [['R.md', '-o', './R.md'], 'is the template'],
  [['--write', '--strip-markers', 'R.md'], 'cannot work in place'],
  [['--watch', 'R.md'], 'with -o or --write'],
  [['R.md', 'a.txt'], 'one template makes one output'],
  [['--check'], 'nothing to work on'],
  [['--check', 'none/*.md'], 'no file matches'],
  [['T.adoc', '-o', 'R.md'], 'is not converted'],
  [['--chekc'], 'unknown flag "--chekc"; did you mean "--check"? --help lists them all\n'],
  [['--strip'], 'did you mean "--strip-markers"?'],
  [['--quux'], 'unknown flag "--quux"; --help lists the flags\n'],
  [['R.md', '-o'], '-o needs a value'],
  [['R.md', '-o', '--check'], '-o needs a value before --check'],
  [['--write=yes', 'R.md'], '--write takes no value'],
  [['R.md/a.md'], 'R.md/a.md'],
  [['R.md', '--encoding', 'klingon'], 'unknown encoding'],
])('refuses %j', (args, message) => {
  const { md, read } = setUp({ 'T.adoc': '' });
  expect(md(args)).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
  expect(read('R.md')).toBe(STALE);
});

describe('--write', () => {
  test('takes globs, skips what is fresh, and sums up', () => {
    const { md, read, path } = setUp({ 'S.md': FRESH, 'node_modules/N.md': markerPair('gone') });
    const { ino } = fs.statSync(path('S.md'));
    expect(md(['--write', '**/*.md'])).toEqual({
      status: 0,
      stdout: '',
      stderr: 'ruut-md: 1 file updated, 1 up to date\n',
    });
    expect([read('R.md'), fs.statSync(path('S.md')).ino]).toEqual([FRESH, ino]);
  });

  test('writes nothing if any file has an error', () => {
    const { md, read } = setUp({ 'S.md': markerPair('gone') });
    expect(md(['--write', '*.md'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('1 error, nothing written'),
    });
    expect(read('R.md')).toBe(STALE);
  });

  test('keeps the mode and a link, and follows none out of the project', () => {
    const { md, read, path } = setUp({ '../outside.md': STALE });
    fs.chmodSync(path('R.md'), 0o764);
    fs.symlinkSync('R.md', path('in.md'));
    fs.symlinkSync('../outside.md', path('out.md'));
    expect([md(['--write', 'in.md']).status, md(['--write', 'out.md']).status]).toEqual([0, 2]);
    expect([read('R.md'), read('../outside.md')]).toEqual([FRESH, STALE]);
    expect([fs.statSync(path('R.md')).mode & 0o777, fs.readlinkSync(path('in.md'))]).toEqual([0o764, 'R.md']);
  });

  test('settles files that include each other in one run', () => {
    const { md, read } = setUp({ 'A.md': markerPair('R.md | code') });
    md(['--write', 'A.md', 'R.md']);
    expect(read('A.md')).toContain(FRESH);
  });

  test('leaves a file that is fresh once the file that it includes is', () => {
    const { md } = setUp({ 'A.md': markerPair('R.md | line: 2 | code', fence('', 'new')) });
    expect(md(['--write', 'A.md', 'R.md']).stderr).toBe('ruut-md: 1 file updated, 1 up to date\n');
  });

  test('refuses a file that grows by its own output', () => {
    const page = markerPair('A.md | code');
    const { md, read } = project({ 'A.md': page });
    expect(md(['--write', 'A.md'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('would change on every run'),
    });
    expect(read('A.md')).toBe(page);
  });

  test('leaves the old file when the write fails midway', () => {
    const { root, read } = setUp({ 'a.txt': 'line\n'.repeat(10_000) });
    expect(shell(root, 'ulimit -f 8; "$0" "$1" --write R.md')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('cannot write R.md'),
    });
    expect([read('R.md'), fs.readdirSync(root).sort()]).toEqual([STALE, ['.git', 'R.md', 'a.txt']]);
  });

  // util-linux's `script` gives a command a terminal.
  test.runIf(has('script'))('counts the files of a long run on a terminal, and nowhere else', () => {
    const { root, md } = setUp({ 'A.md': markerPair('exec: "sleep 0.3; echo a"') });
    const args = ['--write', '--allow-exec', 'A.md', 'R.md'];
    const { stdout } = shell(root, `script -qec "'$0' '$1' ${args.join(' ')}" /dev/null`);
    expect(stdout).toContain('1 of 2 files\r\x1b[Kruut-md: 2 files updated');
    expect(md(args).stderr).toBe('ruut-md: 0 files updated, 2 up to date\n');
  });

  test('leaves the old file or the new when it is killed', async () => {
    const content = 'line\n'.repeat(4_000_000);
    const { root, read } = setUp({ 'a.txt': content });
    const child = spawn(process.execPath, [bin('ruut-md'), '--write', 'R.md'], { cwd: root });
    const watcher = fs.watch(root, () => child.kill('SIGKILL'));
    await once(child, 'close');
    watcher.close();
    expect([STALE, markerPair('a.txt', content)].includes(read('R.md'))).toBe(true);
  });
});

describe('--check', () => {
  test('prints a diff that git applies, and the command that mends', () => {
    const { md, git, read, write } = setUp();
    const { status, stdout, stderr } = md(['--check', '*.md']);
    expect([status, stderr, read('R.md')]).toEqual([
      1,
      expect.stringMatching(/^ruut-md: 1 file stale, 0 up to date; to mend, run: .* --write '\*\.md'\n$/),
      STALE,
    ]);
    write({ patch: stdout });
    git('init');
    git('apply', 'patch');
    expect(md(['--check', '*.md'])).toEqual({ status: 0, stdout: '', stderr: 'ruut-md: 1 file up to date\n' });
  });

  test.each([[[]], [['T.md', '-o', 'R.md']]])('names the template of a page that was edited, with %j', (args) => {
    const config = '{ templates: { "T.md": "R.md" } }';
    const { md } = project({ 'T.md': '# T\n', 'R.md': '# T\n\nMine.\n', 'ruut.config.json': config });
    expect(md(['--check', ...args]).stderr).toContain('R.md is built from T.md, so move any edit of yours there first');
  });

  test('says where a diff starts that is too long to show', () => {
    expect(setUp({ 'a.txt': 'line\n'.repeat(2001) }).md(['--check', 'R.md'])).toMatchObject({
      status: 1,
      stdout: '--- a/R.md\n+++ b/R.md\n(more than 2000 lines differ, from line 2 on)\n',
    });
  });

  test('takes an output that is no valid text for stale', () => {
    const { md } = project({ 'T.md': 'café\n', 'R.md': Buffer.from('café\n', 'latin1') });
    expect(md(['--check', 'T.md', '-o', 'R.md'])).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('+café'),
    });
  });

  test('evaluates blocks, and warns of a file with nothing to check', () => {
    const { md } = setUp({ 'V.md': fence('ruut verify', 'b.txt'), 'P.md': 'Prose\n' });
    expect(md(['--check', 'V.md']).status).toBe(2);
    expect(md(['--check', 'P.md'])).toMatchObject({ status: 0, stderr: expect.stringContaining('-o P.md --check') });
  });

  test('warns when no page of a glob has anything to check', () => {
    const { md } = setUp({ 'P.md': 'Prose\n', 'Q.md': 'Prose\n', 'R.md': FRESH });
    expect(md(['--check', '[PQ].md'])).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/warning: none of these pages/),
    });
    expect(md(['--check', '*.md']).stderr).toBe('ruut-md: 3 files up to date\n');
  });

  test('annotates under GitHub Actions', () => {
    const { md, root } = setUp({ 'a,b.md': markerPair('100%') });
    const env = { GITHUB_ACTIONS: 'true', GITHUB_WORKSPACE: root };
    expect(md(['--check', 'R.md'], { env }).stderr).toContain('::error file=R.md,line=2::this file is stale');
    expect(md(['--check', 'a,b.md'], { env }).stderr).toContain(
      '::error file=a%2Cb.md,line=1,col=7::cannot read 100%25',
    );
  });
});

describe('encodings', () => {
  const utf16 = (text) => Buffer.from(text, 'utf16le');
  test.each([
    ['UTF-8 with a BOM', (text) => Buffer.from(`\ufeff${text}`), []],
    ['UTF-16LE with CRLF', (text) => utf16(`\ufeff${text.replaceAll('\n', '\r\n')}`), []],
    ['UTF-16BE with no BOM', (text) => utf16(text).swap16(), []],
    ['Latin-1 with CR', (text) => Buffer.from(text.replaceAll('\n', '\r'), 'latin1'), ['--encoding', 'latin1']],
  ])('reads %s, and writes a document back in it', (_, saved, flags) => {
    const included = 'café\nau lait\n';
    const { md, path } = project({ 'a.txt': saved(included), 'R.md': saved(`é\n${STALE}`), 'U.md': STALE });
    md(['--write', 'R.md', 'U.md', ...flags]);
    expect(fs.readFileSync(path('R.md'))).toEqual(saved(`é\n${markerPair('a.txt', included)}`));
    expect(fs.readFileSync(path('U.md'), 'utf8')).toBe(markerPair('a.txt', included));
  });

  test('refuses text that the encoding of the document has no room for', () => {
    const { md } = project({ 'a.txt': '└', 'R.md': Buffer.from(`é\n${STALE}`, 'latin1') });
    expect(md(['--write', 'R.md', '--encoding', 'latin1'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('has no "└"'),
    });
  });
});

test('what a .md template includes is written as MDX if the output is .mdx', () => {
  const { md, read } = project({ 'T.md': 'include::a.md[]\n', 'a.md': 'a<br>{b}\n' });
  for (const output of ['O.md', 'O.mdx']) md(['T.md', '-o', output]);
  expect([read('O.md'), read('O.mdx')]).toEqual(['a<br>{b}\n', 'a<br />\\{b\\}\n']);
});

test('the contents of a .md template use the anchors of MDX if the output is .mdx', () => {
  const { md, read } = project({ 'T.md': ':toc:\n\n## Install {#setup}\n' });
  md(['T.md', '-o', 'O.mdx']);
  expect(read('O.mdx')).toContain('- [Install](#setup)');
});
