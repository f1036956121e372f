// The time and the memory of `--audit`: on a large project against a plain walk, and on real ones against lychee.
import assert from 'node:assert';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { join } from 'node:path';
import { bin, fence } from '../support/files.js';
import { section, times } from './inputs.js';
import { compare, peakMemory, run, workFolder } from './measure.js';

const FILES_PER_PAGE = 100;
/** Every tenth page names a file that is gone. */
const isStale = (index) => index % 10 === 0;

/** A page has prose, a sample of code, and a drawing of its package. Half of the pages stand far from theirs. */
function packageOf(index) {
  const folder = `packages/group${index % 20}/part${index}`;
  const nameOf = (file) => (file < 2 ? 'index.ts' : `file${index}-${file}.ts`);
  const files = times(FILES_PER_PAGE, (file) => [`${folder}/${file % 2 ? 'src' : 'test'}/${nameOf(file)}`, '']);
  const rows = (first) => times(8, (row) => `${row < 7 ? '├' : '└'}── ${nameOf(2 * row + first)}  <- what it does`);
  const drawing = fence(
    'text',
    `part${index}/`,
    '├── src/',
    ...(isStale(index) ? ['│   ├── gone.ts'] : []),
    ...rows(1).map((row) => `│   ${row}`),
    '└── test/',
    ...rows(0).map((row) => `    ${row}`),
  );
  const page = `${section(0)}${fence('js', 'const part = load();', 'part.start();', 'part.stop();')}\n${drawing}\n${section(1)}`;
  return [...files, [index % 4 < 2 ? `${folder}/README.md` : `docs/part${index}.md`, page]];
}

const projects = new Map();

function projectOf(pages) {
  if (!projects.has(pages)) {
    const files = Object.fromEntries(times(pages, packageOf).flat());
    projects.set(pages, workFolder({ ...files, '.gitignore': 'node_modules/\n*.log\n/dist\n*.map\n.cache/\n' }));
  }
  return projects.get(pages);
}

function auditing(pages, ...nodeFlags) {
  const settings = { cwd: projectOf(pages), env: { PATH: process.env.PATH }, encoding: 'utf8' };
  return {
    work: () => spawnSync(process.execPath, [...nodeFlags, bin('ruut-md'), '--audit'], settings),
    check: ({ stderr }) =>
      assert.match(stderr, new RegExp(`: ${pages} trees checked, ${pages / 10} stale, 0 left alone`)),
  };
}

function overTree() {
  return compare(9, auditing(1000), {
    work: () => run(projectOf(1000), 'tree', '--gitignore'),
    check: ({ stdout }) => assert.equal(String(stdout).match(/\.ts$/gm).length, 1000 * FILES_PER_PAGE),
  });
}

/** `RUUT_BENCH_CHECKOUTS` names a folder of clones, each with its whole history. They are only read. */
function rowsOfCheckouts(folder = process.env.RUUT_BENCH_CHECKOUTS) {
  return (folder ? fs.readdirSync(folder) : []).flatMap((name) => {
    const cwd = fs.realpathSync(join(folder, name));
    const settings = { cwd, env: { PATH: process.env.PATH }, encoding: 'utf8', maxBuffer: 2 ** 28 };
    const ours = (flags, nodeFlags = []) => ({
      work: () => spawnSync(process.execPath, [...nodeFlags, bin('ruut-md'), ...flags.split(' ')], settings),
      check: ({ stderr }) => assert.match(stderr, /^ruut-md: \d+ trees? checked/m),
    });
    const lychee = {
      work: () => spawnSync('lychee', ['--offline', '--no-progress', '--root-dir', cwd, '.'], settings),
      check: ({ stdout, error }) => assert.match(error?.message ?? stdout, / [1-9]\d* Total/),
    };
    return [
      ...['--audit', '--audit --paths', '--audit --select all'].map((flags) => ({
        name: `${flags} of ${name}, over lychee --offline`,
        goal: 3,
        measure: () => compare(9, ours(flags), lychee),
      })),
      {
        name: `memory for --audit --select all of ${name}`,
        must: 400,
        measure: () => peakMemory((nodeFlags) => ours('--audit --select all', nodeFlags)),
      },
    ];
  });
}

export const auditRows = [
  { name: '--audit of 100,000 files and 1,000 pages, over tree', must: 3, measure: overTree },
  { name: 'memory for that --audit', must: 400, measure: () => peakMemory((flags) => auditing(1000, ...flags)) },
  {
    name: '--audit of twice as much, over that one',
    must: 2.5,
    measure: () => compare(5, auditing(2000), auditing(1000)),
  },
  ...rowsOfCheckouts(),
];
