// Prints one tree in each named style and with each adjustment, side by side.
import { prettify } from '@ruut/core';

const named = ['unicode', 'ascii', 'rounded', 'thick', 'double', 'dashed', 'compact', 'debug', 'fork'];
const gallery = [
  ...named.map((style) => [style, { style }]),
  ['indent=6', { indent: 6 }],
  ['anchor=left', { anchor: 'left' }],
  ['root-lines', { rootLines: true }],
];
const columns = gallery.map(([title, options]) => [title, ...prettify('a (b (c), d)', options).split('\n')]);

while (columns.length > 0) {
  const shelf = columns.splice(0, 6);
  for (const row of shelf[0].keys()) {
    const cells = shelf.map((column) => column[row].padEnd(15));
    console.log(cells.join('').trimEnd());
  }
  console.log();
}
