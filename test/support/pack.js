import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { PACKAGES, repo } from './files.js';

/** Makes a git repository in a folder, with what ours would have if the working tree were committed now. */
export function commitWorkingTree(folder) {
  const files = execFileSync('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], { cwd: repo });
  for (const file of String(files).split('\0'))
    if (file && fs.existsSync(repo + file)) fs.cpSync(repo + file, path.join(folder, file));
  for (const args of [['init'], ['add', '.'], ['commit', '-m', 'All']])
    execFileSync('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.com', ...args], {
      cwd: folder,
      stdio: 'pipe',
    });
}

/** Packs the built packages into a folder, and returns the paths of the tarballs. */
export function pack(folder, names = PACKAGES) {
  fs.rmSync(folder, { recursive: true, force: true });
  for (const name of names) {
    execFileSync('pnpm', ['pack', '--pack-destination', folder], {
      cwd: path.join(repo, 'packages', name),
      stdio: 'pipe',
    });
  }
  return fs.readdirSync(folder).map((file) => path.join(folder, file));
}

/** The environment of a user's shell, without the settings that pnpm hands down to its scripts. */
export function userEnvironment() {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(?:npm_config_(?!registry|cache|userconfig)|pnpm_config_)/.test(name),
  );
  return { ...Object.fromEntries(inherited), YARN_ENABLE_TELEMETRY: '0', GITHUB_ACTIONS: '' };
}

export function runAsUser(cwd, [program, ...args]) {
  return execFileSync(program, args, { cwd, env: userEnvironment(), encoding: 'utf8', stdio: 'pipe' });
}

export function npm(cwd, ...args) {
  return runAsUser(cwd, ['npm', ...args, '--no-audit', '--no-fund', '--prefer-offline']);
}
