// The command that --check says to run must work in the user's shell, however ruut-md was started.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { bin, markerPair, project, repo } from '../../../../test/support/files.js';

function link(target, path) {
  fs.mkdirSync(dirname(path), { recursive: true });
  fs.symlinkSync(target, path);
}

const INSTALLS = {
  project(path) {
    link(join(repo, 'packages/ruut-md'), path('node_modules/ruut-md'));
    link('../ruut-md/bin/ruut-md.cjs', path('node_modules/.bin/ruut-md'));
  },
  global: (path) => link(bin('ruut-md'), path('../bin/ruut-md')),
  clone: (path) => link(join(repo, 'packages/ruut-md'), path('docs/my tools')),
};

test.each([
  ['project', 'npx --no -- ruut-md --check', 'npx --no -- ruut-md'],
  ['project', '../node_modules/.bin/ruut-md --check', 'npx --no -- ruut-md'],
  ['global', 'ruut-md --check', 'ruut-md'],
  ['clone', 'node "my tools/bin/ruut-md.cjs" --check', "node 'my tools/bin/ruut-md.cjs'"],
])('with a %s install, the hint of `%s` mends the page', { timeout: 60_000 }, (install, check, launcher) => {
  const { path, read } = project({ 'package.json': '{}', 'docs/a': 'new', 'docs/a b.md': markerPair('a', 'old\n') });
  INSTALLS[install](path);
  const PATH = [path('../bin'), dirname(process.execPath), '/usr/bin', '/bin'].join(delimiter);
  const env = { PATH, HOME: path('..'), npm_config_offline: 'true', npm_config_update_notifier: 'false' };
  const shell = (command) => spawnSync('sh', ['-c', command], { cwd: path('docs'), env, encoding: 'utf8' });

  const hint = /to mend, run: (.*)/.exec(shell(`${check} "a b.md"`).stderr)[1];
  expect(hint).toBe(`${launcher} --write 'a b.md'`);
  expect([shell(hint).status, read('docs/a b.md')]).toEqual([0, markerPair('a', 'new\n')]);
});

test.each([
  [{ 'ruut-md': '^0.3.0' }, 'npx ruut-md@0.3.0'],
  [{ 'ruut-md': '^0.3.0', '@ast-grep/napi': '^0.51.2' }, 'npx -p ruut-md@0.3.0 -p @ast-grep/napi@0.51.2 ruut-md'],
  [{ 'ruut-md-monorepo': 'git+https://me:secret@example.com/a.git#v1' }, 'npx git+https://example.com/a.git#v1'],
  [{ 'ruut-md': 'file:../../a.tgz' }, 'npx file:CACHE/a.tgz'],
])('from the cache of an npx that got %j, the hint starts with %s', (dependencies, launcher) => {
  const manifest = JSON.stringify({ dependencies });
  const { root, path } = project({ a: 'new', 'a.md': markerPair('a'), '../_npx/0a/package.json': manifest });
  const script = path('../_npx/0a/node_modules/.bin/ruut-md');
  link(bin('ruut-md'), script);
  const { stderr } = spawnSync(process.execPath, [script, '--check', 'a.md'], { cwd: root, encoding: 'utf8' });
  expect(stderr).toContain(`run: ${launcher.replace('CACHE', path('..'))} --write a.md`);
});
