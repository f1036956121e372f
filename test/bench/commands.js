// Whole processes, from start to exit.
import assert from 'node:assert';
import fs from 'node:fs';
import path from 'node:path';
import { bin, fence, markerPair, writeFiles } from '../support/files.js';
import { section, times, treeOf, WRITERS } from './inputs.js';
import { compare, peakMemory, peer, run, workFolder } from './measure.js';

const node = process.execPath;
const samples = times(12, (file) =>
  times(30, (line) => `export const value${file}_${line} = compute(${line});`).join('\n'),
);

const INTRODUCTION = '## Usage\n\nCall it with `options`, as [the guide](https://example.com) explains.\n\n';

/** How each tool is asked for a file, and how it is run. */
const TOOLS = {
  ours: {
    include: (file) => markerPair(`${file} | code: ts`),
    write: () => [bin('ruut-md'), '--write'],
    check: () => [bin('ruut-md'), '--check'],
  },
  embedme: {
    include: (file) => fence('ts', `// ${file}`),
    write: () => [peer('embedme/dist/embedme.js'), '--silent'],
    check: () => [peer('embedme/dist/embedme.js'), '--silent', '--verify'],
  },
  automd: {
    include: (file) => `<!-- automd:file src="${file}" code -->\n<!-- /automd -->\n`,
    write: () => [peer('automd/dist/cli.mjs'), '--input'],
  },
};

/**
 * Pages with 12 empty includes, made anew before each run, so that every run has to write them all.
 * Before each stand a heading and a paragraph, or else that many `sections`. With `shared`, the pages include the
 * same 12 files, and else each its own.
 *
 * With `fresh`, the pages are filled once and stay so, and the run timed is the tool's `check` or `write`.
 */
function refresh(tool, { count = 1, sections, shared = true, fresh, flags = [] }) {
  const { include, write, ...commands } = TOOLS[tool];
  const source = (page, file) => `src/${shared ? 0 : page}/${file}.ts`;
  const prose = sections ? times(sections, section).join('') : INTRODUCTION;
  const pages = Object.fromEntries(
    times(count, (page) => [
      `page${page}.md`,
      times(12, (file) => `${prose}${include(source(page, file))}\n`).join(''),
    ]),
  );
  const names = Object.keys(pages);
  const folder = workFolder(
    Object.fromEntries(names.flatMap((_, page) => samples.map((text, file) => [source(page, file), `${text}\n`]))),
  );
  const command = [...flags, ...(commands[fresh] ?? write)(), ...names];
  if (fresh) {
    writeFiles(folder, pages);
    if (fresh === 'check') assert.throws(() => run(folder, node, ...command), `${tool} passed stale pages`);
    run(folder, node, ...write(), ...names);
  }
  return {
    prepare: () => fresh || writeFiles(folder, pages),
    work: () => run(folder, node, ...command),
    check() {
      for (const name of names) {
        const text = fs.readFileSync(path.join(folder, name), 'utf8');
        assert(
          samples.every((sample) => text.includes(sample)),
          `${tool} left an include empty`,
        );
      }
    },
  };
}

const LONG_PAGE = Math.ceil(2e6 / 12 / section(100).length);
const race = (rounds, other, work) => () => compare(rounds, refresh('ours', work), refresh(other, work));
const onFresh = (fresh, shared) => race(21, 'embedme', { count: 500, fresh, shared });

function drawFolder() {
  const files = times(100_000, (index) => [
    `src/d${index % 50}/d${index % 2000}/file${index}.${index % 10 ? 'ts' : 'js'}`,
    '',
  ]);
  const folder = workFolder({
    ...Object.fromEntries(files),
    '.gitignore': 'node_modules/\n*.log\n/dist\n*.map\n.cache/\n',
    'src/a.log': '',
  });
  const check = ({ stdout }) =>
    assert.deepEqual([String(stdout).match(/file\d/g).length, stdout.includes('a.log')], [100_000, false]);
  return compare(
    9,
    { work: () => run(folder, node, bin('ruut'), '--dir', '.'), check },
    { work: () => run(folder, 'tree', '--gitignore'), check },
  );
}

function pageMemory() {
  return peakMemory((flags) => {
    const contender = refresh('ours', { sections: LONG_PAGE, flags });
    contender.prepare();
    return contender;
  });
}

function treeMemory() {
  const root = treeOf(1e6);
  const peaks = Object.entries(WRITERS).map(([format, write]) => {
    const { result } = peakMemory((flags) => ({
      work: () => run(workFolder({ source: write(root) }), node, ...flags, bin('ruut'), '--file', 'source'),
      check: ({ stdout }) => assert.equal(String(stdout).match(/n\d+\n/g).length, 1e6),
    }));
    return { detail: `peak MiB, most for ${format}`, result };
  });
  return peaks.sort((a, b) => b.result - a.result)[0];
}

export const commandRows = [
  { name: 'one README, over embedme', must: 0.95, goal: 0.8, measure: race(61, 'embedme', {}) },
  { name: '500 READMEs, over embedme', must: 1, goal: 0.5, measure: race(11, 'embedme', { count: 500 }) },
  {
    name: '500 READMEs, each with its own files, over embedme',
    measure: race(11, 'embedme', { count: 500, shared: false }),
  },
  { name: '--check of 500 fresh READMEs, over embedme', must: 0.85, goal: 0.5, measure: onFresh('check', true) },
  { name: '--check of 500, each with its own files', must: 1.35, goal: 0.9, measure: onFresh('check', false) },
  { name: '--write of 500 fresh READMEs, over embedme', measure: onFresh('write', true) },
  { name: 'a 2 MB page, over automd', must: 1, goal: 0.5, measure: race(21, 'automd', { sections: LONG_PAGE }) },
  { name: 'a folder of 100,000 files, over tree', must: 2, measure: drawFolder },
  { name: 'memory for the 2 MB page', must: 150, measure: pageMemory },
  { name: 'memory for a million nodes', must: 600, measure: treeMemory },
];
