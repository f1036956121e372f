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
