import { expect, test } from 'vitest';
import { repository, sources, to } from '../support.js';

test('--json prints the findings as one array, in place of the text and the diff', () => {
  const { md, commits, write } = repository(
    { ...sources('a.go', '##[b].go'), 'README.md': '[A](a.go)\n[B](%23%23[b].go)\n' },
    { 'a.go': to('c.go') },
    { '##[b].go': null },
  );
  const run = (...args) => md(['--audit', '--paths', '--json', ...args], { env: { GITHUB_ACTIONS: 'true' } });
  const place = { check: 'paths', file: 'README.md', column: 5 };
  const renamed = {
    ...place,
    line: 1,
    now: 'c.go',
    commit: commits[1],
    message: `"a.go" is gone; it is now c.go (${commits[1]})`,
  };
  const deleted = {
    ...place,
    line: 2,
    commit: commits[2],
    message: `"##[b].go" is gone; it was deleted in ${commits[2]}`,
  };

  const { status, stdout } = run();
  expect([status, JSON.parse(stdout)]).toEqual([1, [renamed, deleted]]);
  expect(stdout).not.toContain('##[');
  expect(JSON.parse(run('--fix').stdout)).toEqual([
    { ...renamed, mended: true },
    { ...deleted, mended: false },
  ]);
  write({ 'README.md': '' });
  expect(run()).toMatchObject({ status: 0, stdout: '[]\n' });
});
