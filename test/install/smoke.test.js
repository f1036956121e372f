// Runs smoke/smoke.js here, and under Wine. The CI workflow runs it on Windows and macOS.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { project, repo } from '../support/files.js';
import { npm, userEnvironment } from '../support/pack.js';
import { tarballs } from './support.js';

/** A folder with node.exe and npx.cmd. .ci/run installs one. */
const { WINDOWS_NODE } = process.env;
const SMOKE = ['--test-reporter=tap', 'smoke.js'];

function install(folder, ...flags) {
  fs.cpSync(`${repo}test/install/smoke`, folder, { recursive: true });
  npm(folder, 'install', ...flags, ...tarballs);
}

test('the smoke test passes on this system', () => {
  const folder = project().path('../smoke');
  install(folder);
  const { status, stdout } = spawnSync(process.execPath, SMOKE, {
    cwd: folder,
    env: userEnvironment(),
    encoding: 'utf8',
  });
  expect(status, stdout).toBe(0);
  expect(stdout).toMatch(/^# pass [1-9]/m);
});

test.runIf(WINDOWS_NODE)("the smoke test passes with Windows's Node, under Wine", () => {
  const { path, read } = project();
  const folder = path('../wine/drive_c/smoke');
  const env = {
    PATH: process.env.PATH,
    HOME: path('..'),
    WINEPREFIX: path('../wine'),
    WINEPATH: 'C:\\node',
    WINEDEBUG: '-all',
    WINEDLLOVERRIDES: 'mscoree,mshtml=', // Or Wine offers to download .NET and a browser.
    npm_config_offline: 'true',
    npm_config_update_notifier: 'false',
  };
  onTestFinished(() => spawnSync('wineserver', ['--kill'], { env }));
  expect(spawnSync('wine', ['winecfg', '-v', 'win10'], { env, stdio: 'ignore' }).status).toBe(0);
  fs.cpSync(WINDOWS_NODE, path('../wine/drive_c/node'), { recursive: true });
  install(folder, '--os=win32', '--cpu=x64');
  // Linux's npm writes no such file, and the cmd.exe of Wine 8 cannot run the one that Windows's npm writes.
  fs.writeFileSync(`${folder}/node_modules/.bin/ruut-md.cmd`, '@node "%~dp0\\..\\ruut-md\\bin\\ruut-md.cjs" %*\r\n');

  // node.exe cannot write to a Unix pipe.
  const log = fs.openSync(path('log'), 'w');
  const { status } = spawnSync('wine', ['node', ...SMOKE], {
    cwd: folder,
    env,
    stdio: ['ignore', log, log],
    timeout: 300_000,
  });
  fs.closeSync(log);
  expect(status, read('log')).toBe(0);
  expect(read('log')).toMatch(/^# pass [1-9].*^# skipped 0/ms);
});
