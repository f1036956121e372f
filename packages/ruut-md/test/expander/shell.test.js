import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { bin, markerPair, project } from '../../../../test/support/files.js';

const exec = (command, filters = '') => markerPair(`exec: #"${command}"#${filters}`);

describe("the children of a command's shell", () => {
  const page = exec('(sleep 600 & echo $! > pid; wait); echo done');
  /** A process that was killed stays a zombie until somebody waits for it. */
  const isRunning = (pid) =>
    fs.existsSync(`/proc/${pid}`) && !/\) Z /.test(fs.readFileSync(`/proc/${pid}/stat`, 'utf8'));

  test.runIf(process.platform === 'linux').each([
    ['a time-out', '2', () => {}],
    ['Ctrl-C', '600', (child) => process.kill(-child.pid, 'SIGINT')],
  ])('end with %s', async (_, seconds, interrupt) => {
    const { root, read } = project({ 'R.md': page, pid: '' });
    const args = [bin('ruut-md'), 'R.md', '--allow-exec', '--exec-timeout', seconds];
    const child = spawn(process.execPath, args, { cwd: root, detached: true, stdio: 'ignore' });
    const ended = once(child, 'exit');
    await expect.poll(() => read('pid'), { timeout: 20_000 }).toMatch(/\d\n/);
    const pid = read('pid').trim();
    expect(isRunning(pid)).toBe(true);
    interrupt(child);
    await ended;
    await expect.poll(() => isRunning(pid), { timeout: 20_000 }).toBe(false);
  });
});

test('long output arrives whole', () => {
  const { stdout } = project().md(['--allow-exec', '--strip-markers'], { input: exec('seq 300000') });
  expect(stdout.split('\n')).toHaveLength(300_001);
});

describe('colour', () => {
  const run = (page, env) => project().md(['--allow-exec', '--strip-markers'], { input: page, env }).stdout;
  const painted = String.raw`printf '\033[1;38:5:2ma\033(B\033[m \033]8;;https://example.com\033\\b\033]8;;\007\033[K'`;

  test('codes are dropped', () => expect(run(exec(painted))).toBe('a b\n'));

  test('settings of the caller do not reach the command', () => {
    const env = { FORCE_COLOR: '1', CLICOLOR_FORCE: '1', NO_COLOR: '' };
    expect(run(exec('echo "$FORCE_COLOR,$CLICOLOR_FORCE,$NO_COLOR"'), env)).toBe(',,1\n');
  });

  test('codes stay in a block of the language ansi', () => {
    expect(run(exec(String.raw`printf '\033[32mok'`, ' | code: ansi'))).toBe('```ansi\n\x1b[32mok\n```\n');
  });
});

test.each([
  ['echo usage >&2', /^<stdin>:1:7: warning: .*2>&1/],
  ['echo note >&2; echo result', /^$/],
  ['true', /^$/],
])('a warning for "%s" matches %s', (command, warning) => {
  expect(project().md(['--allow-exec'], { input: exec(command) })).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(warning),
  });
});

test('a page that is edited while its command runs is not overwritten', () => {
  const page = exec('echo typed >> R.md; echo new');
  const { md, read } = project({ 'R.md': page });
  expect(md(['--write', '--allow-exec', 'R.md'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('was changed while'),
  });
  expect(read('R.md')).toBe(`${page}typed\n`);
});
