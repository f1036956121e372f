import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { PACKAGES, repo } from './files.js';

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

/** Runs a package manager as a user would, without the settings that pnpm hands down to its scripts. */
export function runAsUser(cwd, [program, ...args]) {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^npm_config_(?!registry|cache|userconfig)/.test(name),
  );
  const env = { ...Object.fromEntries(inherited), YARN_ENABLE_TELEMETRY: '0' };
  return execFileSync(program, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });
}

export function npm(cwd, ...args) {
  return runAsUser(cwd, ['npm', ...args, '--no-audit', '--no-fund', '--prefer-offline']);
}
