import { spawn } from 'node:child_process';
import fs from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { bin, fence, markerPair, project } from '../../../../test/support/files.js';

const soon = (read) => expect.poll(read, { timeout: 20_000 });

function watch(root, ...args) {
  const child = spawn(process.execPath, [bin('ruut-md'), '--watch', ...args], { cwd: root });
  onTestFinished(() => child.kill());
  let log = '';
  child.stderr.on('data', (chunk) => (log += chunk));
  return () => log;
}

test('follows a template and its includes, and survives errors', async () => {
  const { root, read, write } = project({ 'T.md': 'include::a[]\n', a: 'one', 'O.md': '' });
  const log = watch(root, 'T.md', '-o', 'O.md');
  await soon(() => read('O.md')).toBe('one\n');
  write({ a: 'two' });
  await soon(() => read('O.md')).toBe('two\n');
  write({ 'T.md': 'include::later/b[]\n' });
  await soon(log).toContain('T.md:1:1: cannot read later/b');
  write({ 'later/b': 'three' });
  await soon(() => read('O.md')).toBe('three\n');
});

test('follows the file of a sample', async () => {
  const { root, read, write } = project({ 'T.md': fence('js file=a.js'), 'a.js': 'one', 'O.md': '' });
  watch(root, '--samples', 'T.md', '-o', 'O.md');
  await soon(() => read('O.md')).toBe(fence('js', 'one'));
  write({ 'a.js': 'two' });
  await soon(() => read('O.md')).toBe(fence('js', 'two'));
});

test('follows additions, renames and deletions in a folder, and new files of a glob', async () => {
  const { root, read, write, path } = project({ 'R.md': markerPair('src | ruut'), 'src/a.ts': '' });
  watch(root, '--write', '*.md');
  await soon(() => read('R.md')).toContain('a.ts');
  write({ 'src/new/b.ts': '' });
  await soon(() => read('R.md')).toContain('b.ts');
  fs.renameSync(path('src/new/b.ts'), path('src/new/c.ts'));
  await soon(() => read('R.md')).toContain('c.ts');
  fs.rmSync(path('src/new'), { recursive: true });
  await soon(() => read('R.md')).not.toContain('new/');
  write({ 'S.md': markerPair('src | ruut') });
  await soon(() => read('S.md')).toContain('a.ts');
});

test("comes to rest after each change, though a command's output always differs, and it writes a file of the page", async () => {
  const counted = markerPair('exec: "echo run >> runs; wc -l < runs"');
  const { root, read, write } = project({ 'R.md': counted + markerPair('runs') + markerPair('a'), a: 'one', runs: '' });
  watch(root, '--write', '--allow-exec', 'R.md');
  for (const [runs, text] of ['one', 'two', 'three'].entries()) {
    if (runs > 0) write({ a: text });
    await soon(() => read('R.md')).toContain(text);
    // Time for a loop to show, if there is one.
    await setTimeout(1000);
    // The change to `runs` could be the user's, and so gets one more run.
    expect(read('runs').split('\n').length - 1).toBeLessThanOrEqual(2 * (runs + 1));
  }
  expect(read('runs')).toContain('run\nrun\n');
});

test('runs a command again for an edit that is made while it runs', async () => {
  const command = 'cat a; touch busy; while [ -e hold ]; do sleep 0.1; done';
  const { root, read, write, path } = project({ 'R.md': markerPair(`exec: "${command}"`) + markerPair('a'), a: 'one' });
  watch(root, '--write', '--allow-exec', 'R.md');
  await soon(() => read('R.md')).toMatch(/one.*one/s);
  await setTimeout(1000);
  fs.rmSync(path('busy'));
  write({ hold: '', a: 'two' });
  await soon(() => fs.existsSync(path('busy'))).toBe(true);
  write({ a: 'three' });
  fs.rmSync(path('hold'));
  await soon(() => read('R.md')).toMatch(/three.*three/s);
});
