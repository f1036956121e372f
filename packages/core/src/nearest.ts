import { quote } from './error.ts';

/** No name or key is longer, and the cost of a comparison is the product of the lengths. */
const LONGEST = 255;

/** The candidate that the fewest edits turn `word` into, if at most `most` do. Case is free. */
export function nearest(word: string, candidates: Iterable<string>, most = LONGEST): string | undefined {
  const typed = word.slice(0, LONGEST).toLowerCase();
  let best: string | undefined;
  let fewest = most + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - typed.length) >= fewest) continue;
    const edits = distance(typed, candidate.toLowerCase());
    if (edits < fewest) [best, fewest] = [candidate, edits];
  }
  return best;
}

/** The end of a message about an unknown word: the likely spelling, or else all the known words. */
export function suggest(word: string, known: readonly string[]): string {
  const meant = nearest(word, known, 2);
  return meant ? `did you mean ${quote(meant)}?` : `use one of ${known.join(', ')}`;
}

/** Insertions, deletions, changes and swaps of neighbours, each counted once. */
function distance(a: string, b: string): number {
  let twoAbove: number[] = [];
  let above = Array.from({ length: b.length + 1 }, (_, index) => index);
  const cell = (row: number[], index: number): number => row[index] ?? Infinity;
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++) {
      const change = cell(above, j) + (a[i] === b[j] ? 0 : 1);
      const swap = a[i] === b[j - 1] && a[i - 1] === b[j] ? cell(twoAbove, j - 1) + 1 : Infinity;
      row.push(Math.min(change, swap, cell(above, j + 1) + 1, cell(row, j) + 1));
    }
    [twoAbove, above] = [above, row];
  }
  return cell(above, b.length);
}
