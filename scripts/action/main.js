// The step of action.yml that runs the commands. It exits with the worst of their codes.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { commandsFor } from './commands.js';
import { fetchHistory } from './history.js';
import { summaryOf } from './summary.js';

const BIN = fileURLToPath(new URL('../../bin/ruut-md.js', import.meta.url));
const { INPUT_ARGS, ACTION_REPOSITORY, ACTION_REF, GITHUB_SERVER_URL, GITHUB_STEP_SUMMARY, RUNNER_TEMP } = process.env;

/** What npx would download to run this version, for the command that a stale page is told to run. `uses: ./` has none. */
const RUUT_MD_SOURCE = ACTION_REPOSITORY ? `git+${GITHUB_SERVER_URL}/${ACTION_REPOSITORY}.git#${ACTION_REF}` : '';

/** Both streams go to one file, which keeps their lines in order. */
function run(args) {
  const log = path.join(RUNNER_TEMP, 'ruut-md.log');
  const descriptor = fs.openSync(log, 'w');
  const { status } = spawnSync(process.execPath, [BIN, ...args], {
    env: { ...process.env, RUUT_MD_SOURCE },
    stdio: ['ignore', descriptor, descriptor],
  });
  fs.closeSync(descriptor);
  return { status: status ?? 2, output: fs.readFileSync(log, 'utf8') };
}

try {
  let worst = 0;
  for (const args of await commandsFor(INPUT_ARGS)) {
    if (args.includes('--audit')) fetchHistory();
    const { status, output } = run(args);
    process.stdout.write(output);
    fs.appendFileSync(GITHUB_STEP_SUMMARY, summaryOf(args, status, output));
    worst = Math.max(worst, status);
  }
  process.exitCode = worst;
} catch (error) {
  console.log(`::error::ruut-md: ${error.message.replace(/[%\r\n]/g, encodeURIComponent)}`);
  process.exitCode = 2;
}
