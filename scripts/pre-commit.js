#!/usr/bin/env node
// Runs `ruut-md` for the hooks in .pre-commit-hooks.yaml, from the clone that pre-commit keeps of this repository.
//
// With `language: node`, pre-commit would have npm install all our development tools first, and npm
// cannot read pnpm's `workspace:` versions. So the first run installs just what it needs, inside the clone.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

const clone = fileURLToPath(new URL('..', import.meta.url));
const home = path.join(clone, '.hook');

// `symbol` gets its own copies of the parsers. Loading those of the checked project would run that project's code.
const { devDependencies, peerDependencies } = JSON.parse(fs.readFileSync(path.join(clone, 'package.json'), 'utf8'));
const parsers = Object.keys(peerDependencies).map((name) => [name, devDependencies[name]]);
const dependencies = { 'ruut-md': 'file:..', ...Object.fromEntries(parsers) };

/** Installs into a temporary folder and then renames it, so that an interrupted install never looks complete. */
function install() {
  console.error('ruut-md: installing, once for this version');
  const draft = fs.mkdtempSync(`${home}-`);
  try {
    fs.writeFileSync(path.join(draft, 'package.json'), JSON.stringify({ dependencies }));
    const command =
      'npm install --install-links --ignore-scripts --no-audit --no-fund --prefer-offline --loglevel=error';
    const { status } = spawnSync(command, { cwd: draft, shell: true, stdio: ['ignore', 'ignore', 'inherit'] });
    // The hook of another project may have been quicker.
    if (status === 0 && !fs.existsSync(home)) fs.renameSync(draft, home);
  } finally {
    fs.rmSync(draft, { recursive: true, force: true });
  }
}

if (!fs.existsSync(home)) install();
if (fs.existsSync(home)) await import(pathToFileURL(path.join(home, 'node_modules/ruut-md/bin/ruut-md.js')));
else {
  console.error('ruut-md: npm could not install the command');
  process.exitCode = 2;
}
