import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const repo = fileURLToPath(new URL('../..', import.meta.url));
export const PACKAGES = ['core', 'remark-ruut', 'markdown-it-ruut', 'ruut-md'];

export const lines = (...rows) => `${rows.join('\n')}\n`;
export const fence = (info, ...rows) => lines(`\`\`\`${info}`, ...rows, '```');
export const markerPair = (marker, body = '') => `<!--{ ${marker} }-->\n${body}<!--{ end }-->\n`;
export const bin = (name) => path.join(repo, `packages/ruut-md/bin/${name}.cjs`);

/** Writes files by relative path. A path that ends in a slash is an empty folder. */
export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(folder, name);
    fs.mkdirSync(name.endsWith('/') ? file : path.dirname(file), { recursive: true });
    if (!name.endsWith('/')) fs.writeFileSync(file, content);
  }
}

/** A project in a temporary folder that is removed after the test. `../name` is outside its root. */
export function project(files = {}) {
  const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'ruut-')));
  onTestFinished(() => fs.rmSync(scratch, { recursive: true, force: true }));
  const root = path.join(scratch, 'project');
  writeFiles(root, { '.git/': '', ...files });

  function run(name, args, { env, node = [], ...options } = {}) {
    const settings = {
      cwd: root,
      encoding: 'utf8',
      maxBuffer: 2 ** 29,
      env: { ...process.env, GITHUB_ACTIONS: '', ...env },
    };
    const { status, stdout, stderr } = spawnSync(process.execPath, [...node, bin(name), ...args], {
      ...settings,
      ...options,
    });
    return { status, stdout, stderr };
  }

  return {
    root,
    path: (name) => path.join(root, name),
    read: (name) => fs.readFileSync(path.join(root, name), 'utf8'),
    write: (more) => writeFiles(root, more),
    git: (...args) =>
      execFileSync(
        'git',
        ['-c', 'user.name=test', '-c', 'user.email=test@example.com', '-c', 'core.excludesFile=', ...args],
        { cwd: root, encoding: 'utf8', stdio: 'pipe' },
      ),
    md: (args, options) => run('ruut-md', args, options),
    ruut: (args, options) => run('ruut', args, options),
  };
}

/** Whether a program is installed. CI installs them all, so there a missing one fails its tests. */
export function has(program) {
  return Boolean(process.env.CI) || !spawnSync(program, ['--version']).error;
}
