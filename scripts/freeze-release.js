// Stores what a release writes for each page of fixtures/released/project.
// usage: node scripts/freeze-release.js COMMIT path/to/its/built/ruut-md.cjs
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { RUNS } from '../fixtures/released/runs.js';

const corpus = fileURLToPath(new URL('../fixtures/released', import.meta.url));
const [release, command] = process.argv.slice(2);
if (!RUNS[release] || !command) throw new Error('Name a release that runs.js lists, and its built ruut-md.');

const project = fs.mkdtempSync(path.join(os.tmpdir(), 'ruut-'));
try {
  fs.cpSync(path.join(corpus, 'project'), project, { recursive: true });
  fs.mkdirSync(path.join(project, '.git'));
  for (const { folder, output, args } of RUNS[release]) {
    execFileSync(process.execPath, [path.resolve(command), ...args], { cwd: path.join(project, folder) });
    fs.cpSync(path.join(project, folder, output), path.join(corpus, release, folder, output));
  }
} finally {
  fs.rmSync(project, { recursive: true, force: true });
}
