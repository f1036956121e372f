// `pnpm bench [WORD…]` runs the rows whose names hold one of the words, or all. Exits with 1 if a "must" is missed.
import os from 'node:os';
import { auditRows } from './audit.js';
import { commandRows } from './commands.js';
import { growthRows } from './growth.js';
import { historyRows } from './history.js';
import { libraryRows } from './libraries.js';
import { passageRows } from './passages.js';
import { symbolRows } from './symbols.js';

const words = process.argv.slice(2);
const rows = [
  ...commandRows,
  ...auditRows,
  ...historyRows,
  ...symbolRows,
  ...passageRows,
  ...libraryRows,
  ...growthRows,
].filter(({ name }) => words.length === 0 || words.some((word) => name.includes(word)));
if (rows.length === 0) throw new Error(`No row has ${words.join(' or ')} in its name.`);

console.log(`Node ${process.version}, ${os.availableParallelism()} cores of ${os.cpus()[0].model}\n`);
console.log('| work | measured | result | must | goal |\n| --- | --- | --- | --- | --- |');
for (const { name, must = '', goal = '', measure } of rows) {
  const { detail, result } = await measure();
  const missed = must !== '' && !(result <= must);
  if (missed) process.exitCode = 1;
  const shown = result.toFixed(result < 2 ? 2 : result < 50 ? 1 : 0);
  console.log(`| ${name} | ${detail} | ${shown}${missed ? ' MISSED' : ''} | ${must} | ${goal} |`);
}
