// Prints the manual's table of selecting words, from the rows that samples and markers use.
import { SELECTORS, type SelectorName } from '../packages/core/src/select/index.ts';

/** The manual starts with the words that move with the code. Samples apply them in another order. */
const FIRST: SelectorName[] = ['show', 'hide', 'context', 'highlight', 'symbol', 'region', 'omit'];

console.log('| in a sample | in a marker | gives |\n| --- | --- | --- |');
for (const name of new Set([...FIRST, ...(Object.keys(SELECTORS) as SelectorName[])])) {
  const { spelling, usage, about } = SELECTORS[name];
  console.log(`| \`${spelling}\` | \`${usage ? `${name}: ${usage}` : name}\` | ${about} |`);
}
