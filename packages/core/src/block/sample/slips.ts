// Advice for a sample's fence that has a typo, or uses the syntax of another tool.
import { quote } from '../../error.ts';
import { nearest } from '../../nearest.ts';
import type { Word } from '../../options/meta.ts';

/** Only these keys are checked for typos. A word that is one edit from a short key may well be one of the host's. */
const LONG_KEYS = ['region', 'symbol', 'dedent', 'replace'];
/** `3`, `3-`, `3-9`, `L3-9`, `3..9` and `3:9`. */
const ANY_RANGE = /^L?(\d+)(?:(-|\.\.|:)L?(\d+)?)?$/i;

/** A warning, if a word that goes to the host was probably meant for us. */
export function slipIn({ key, value = '' }: Word): string | undefined {
  const range = key === 'lines' && asOurRange(value);
  if (range) return `lines=${value} selects nothing here; write ${range} after the path`;
  const meant = nearest(key, LONG_KEYS, 1);
  return meant && `${quote(key)} is not an option; did you mean ${quote(meant)}?`;
}

/** @param part is what follows the `#` in a path such as `a.ts#setup`, where only `a.ts` exists. */
export function adviceForPart(part: string): string {
  const range = asOurRange(part);
  if (range) return `for those lines, write ${range}`;
  const name = /\s/.test(part) ? quote(part) : part;
  return `for a part of a file, write region=${name} or symbol=${name} as a word of its own`;
}

function asOurRange(typed: string): string | undefined {
  const [, first, separator, last] = ANY_RANGE.exec(typed) ?? [];
  return first && `#L${first}${separator ? '-' : ''}${last ? `L${last}` : ''}`;
}
