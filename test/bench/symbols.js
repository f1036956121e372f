// What it costs to select by name: the same README, filled with the same code by `symbol` and by `lines`.
import assert from 'node:assert';
import fs from 'node:fs';
import path from 'node:path';
import { bin, lines, markerPair, writeFiles } from '../support/files.js';
import { section, times } from './inputs.js';
import { compare, run, workFolder } from './measure.js';

const FUNCTIONS = 10;
const WANTED = 6;

const declaration = (index) =>
  lines(
    `/** Sends the message number ${index}. */`,
    `export async function send${index}(url: string, retries = ${index}): Promise<string> {`,
    "  const response = await fetch(url, { method: 'POST' });",
    `  if (!response.ok && retries > 0) return send${index}(url, retries - 1);`,
    '  return response.text();',
    '}',
  );
const HEIGHT = declaration(0).split('\n').length;

/** A README that takes one function from each of 12 files. The files differ, so that each has to be parsed. */
function refresh(filter) {
  const page = times(12, (file) => `${section(file)}${markerPair(`src/${file}.ts | ${filter} | code: ts`)}\n`).join('');
  const source = (file) => `${times(FUNCTIONS, declaration).join('\n')}// File ${file}\n`;
  const folder = workFolder(Object.fromEntries(times(12, (file) => [`src/${file}.ts`, source(file)])));
  return {
    prepare: () => writeFiles(folder, { 'README.md': page }),
    work: () => run(folder, process.execPath, bin('ruut-md'), '--write', 'README.md'),
    check() {
      const text = fs.readFileSync(path.join(folder, 'README.md'), 'utf8');
      assert.equal(text.split(`ts\n${declaration(WANTED)}\`\`\``).length, 13, `${filter} selected other code`);
    },
  };
}

const byName = `symbol: send${WANTED}`;
const byNumber = `lines: ${WANTED * HEIGHT + 1} ${(WANTED + 1) * HEIGHT - 1}`;

export const symbolRows = [
  {
    name: 'a README with 12 symbols, over line ranges',
    must: 1.6,
    measure: () => compare(61, refresh(byName), refresh(byNumber)),
  },
];
