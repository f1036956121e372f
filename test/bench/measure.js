import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { writeFiles } from '../support/files.js';
import { npm } from '../support/pack.js';

const PEERS = { embedme: '1.22.1', automd: '0.4.3', 'array-treeify': '0.2.0' };
const home = path.join(fs.realpathSync(os.tmpdir()), 'ruut-bench');
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'ruut-work-'));
process.on('exit', () => fs.rmSync(scratch, { recursive: true, force: true }));
let installed = false;

/** A file of a peer. The peers are installed apart from the workspace. */
export function peer(file) {
  if (!installed) {
    writeFiles(home, { 'package.json': JSON.stringify({ dependencies: PEERS }) });
    npm(home, 'install', '--ignore-scripts');
    installed = true;
  }
  return path.join(home, 'node_modules', file);
}

/** A new project with those files, removed at exit. */
export function workFolder(files) {
  const folder = fs.mkdtempSync(`${scratch}/`);
  writeFiles(folder, { '.git/': '', ...files });
  return folder;
}

/** Runs a program that must succeed. Settings such as `NODE_EXTRA_CA_CERTS` would slow every start alike, so none is passed. */
export function run(cwd, program, ...args) {
  const result = spawnSync(program, args, { cwd, env: { PATH: process.env.PATH }, maxBuffer: 2 ** 29 });
  if (result.status !== 0) throw new Error(`${program} ${args.join(' ')} failed: ${result.error ?? result.stderr}`);
  return result;
}

/** The most memory that a run of Node took. `contender` is given the flags that make Node print it. */
export function peakMemory(contender) {
  const printPeak = `data:text/javascript,process.on('exit', () => console.error(process.resourceUsage().maxRSS))`;
  const { work, check } = contender(['--import', printPeak]);
  const result = work();
  check(result);
  return { detail: 'peak MiB', result: Number(/(\d+)\n$/.exec(result.stderr)[1]) / 1024 };
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/**
 * Times two contenders in turns, each going first in every other round, after a round to warm up.
 * Only `work` is timed; `check` is given its result every time, and so is `time`, if a contender does its own timing.
 * The result is the median of the rounds' ratios.
 */
export async function compare(rounds, ours, theirs) {
  const times = [[], []];
  for (let round = -1; round < rounds; round++) {
    for (const side of round % 2 ? [1, 0] : [0, 1]) {
      const { prepare, work, check, time } = [ours, theirs][side];
      prepare?.();
      const start = performance.now();
      const result = await work();
      if (round >= 0) times[side].push(time?.(result) ?? performance.now() - start);
      check(result);
    }
  }
  return {
    detail: times.map((list) => `${median(list).toFixed(median(list) < 20 ? 1 : 0)} ms`).join(' / '),
    result: median(times[0].map((time, round) => time / times[1][round])),
  };
}
