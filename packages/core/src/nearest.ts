import distance from 'damerau-levenshtein';
import { quote } from './error.ts';

/** A longer word is cut, as a comparison costs the product of the lengths. No file name or key is this long. */
const LONGEST = 255;

/**
 * The candidate that is the fewest edits away from `word`, if that is at most `most`.
 * A swap of two letters is one edit, as in `fromat`, and a change of letter case is none.
 */
export function nearest(word: string, candidates: Iterable<string>, most = LONGEST): string | undefined {
  const typed = word.slice(0, LONGEST).toLowerCase();
  let best: string | undefined;
  let fewest = most + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - typed.length) >= fewest) continue;
    const edits = distance(typed, candidate.toLowerCase()).steps;
    if (edits < fewest) [best, fewest] = [candidate, edits];
  }
  return best;
}

/** The end of a message about an unknown word: the likely spelling, or else all the known words. */
export function suggest(word: string, known: readonly string[]): string {
  const meant = nearest(word, known, 2);
  return meant ? `did you mean ${quote(meant)}?` : `use one of ${known.join(', ')}`;
}
