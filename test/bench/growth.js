// Ten times the input, over the input. Linear work gives about 10, and quadratic work 100.
import assert from 'node:assert';
import { randomUUID } from 'node:crypto';
import { prettify } from '@ruut/core';
import { expand } from 'ruut-md';
import { fence, lines } from '../support/files.js';
import { WORST_CASES } from '../support/worst-cases.js';
import { section, times, treeOf, WRITERS } from './inputs.js';
import { compare, workFolder } from './measure.js';

/** Room for longer labels, deeper trees and the garbage collector. */
const MUST = 20;
const growth = (rounds, size, contender) => compare(rounds, contender(10 * size), contender(size));

const format = (write) => (size) => {
  const source = write(treeOf(size));
  return { work: () => prettify(source), check: (text) => assert.equal(text.split('\n').length, size) };
};

function scanner(size) {
  const page = times(size, (index) => section(index) + fence('ruut', 'a (b)')).join('');
  return { work: () => expand(page), check: ({ text }) => assert.equal(text.match(/└── b/g).length, size) };
}

/** One page that takes every region of one file. The file is new in each round, so that nothing is remembered. */
function regions(size) {
  const region = (index) => lines(`// #region r${index}`, `step(${index});`, '// #endregion');
  const page = times(size, (index) => fence(`js file=steps.js region=r${index}`)).join('\n');
  let folder;
  return {
    prepare: () => (folder = workFolder({ 'steps.js': `// ${randomUUID()}\n${times(size, region).join('')}` })),
    work: () => expand(page, { path: `${folder}/page.md`, samples: true }),
    check: ({ text }) => assert.equal(text.match(/^step\(/gm).length, size),
  };
}

async function worstCases() {
  const results = [];
  for (const [name, make] of Object.entries(WORST_CASES)) {
    const { result } = await growth(3, 20_000, (size) => {
      const page = make(size);
      return { work: () => expand(page), check: ({ errors }) => assert(errors.every(({ line }) => line > 0)) };
    });
    results.push({ detail: `most for ${name}`, result });
  }
  return results.sort((a, b) => b.result - a.result)[0];
}

export const growthRows = [
  ...Object.entries(WRITERS).map(([name, write]) => ({
    name: `growth of ${name}`,
    must: MUST,
    measure: () => growth(9, 20_000, format(write)),
  })),
  { name: 'growth of the scanner', must: MUST, measure: () => growth(9, 500, scanner) },
  { name: 'growth of regions from one file', must: MUST, measure: () => growth(9, 300, regions) },
  { name: 'growth of worst cases', must: 2 * MUST, measure: worstCases },
];
