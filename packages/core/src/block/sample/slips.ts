// Advice for a sample's fence that has a typo, or uses the syntax of another tool. Such a word goes to the host, which
// passes over it, so without a warning the page would show the whole file.
import { printable, quote } from '../../error.ts';
import { nearest } from '../../nearest.ts';
import type { Word } from '../../options/meta.ts';
import { SELECTORS, type Selector } from '../../select/index.ts';

const ROWS = Object.entries<Selector>(SELECTORS);
const WORDS = ROWS.flatMap(([name, { value }]) => (value ? name : []));
/** Words of hosts that are one edit from one of ours. */
const HOST_KEYS = ['content', 'highlights', 'side', 'wide', 'slow', 'emit'];
/** `3`, `3-`, `3-9`, `L3-9`, `3..9` and `3:9`. */
const ANY_RANGE = /^L?(\d+)(?:(-|\.\.|:)L?(\d+)?)?$/i;

/** A warning, if a word that goes to the host was probably meant for us. */
export function slipIn(word: Word): string | undefined {
  const advice = adviceForWord(word);
  if (advice) return `${printable(word.raw)} selects nothing here; ${advice}`;
  const { key, value } = word;
  // A short bare word, such as `snow`, may well be the host's.
  if (HOST_KEYS.includes(key) || WORDS.includes(key) || (key.length < 5 && value === undefined)) return undefined;
  const meant = nearest(key, value === undefined ? WORDS : ['file', ...WORDS], 1);
  const isTooFar = meant === 'file' && !/^f[ile]+s?$/i.test(key);
  return meant && !isTooFar ? `${quote(key)} is not an option; did you mean ${quote(meant)}?` : undefined;
}

function adviceForWord({ raw, key, value }: Word): string | undefined {
  // A range after a space.
  if (/^(?:#|L\d|\d+[-.:])/.test(raw)) return adviceForRange(raw.replace('#', ''));
  // A marker's spelling, `symbol:name`, is read like `symbol=name`.
  const [, name = key, given = value] = /^([\w-]+):(.*)$/.exec(raw) ?? [];
  if (given === undefined) return undefined;
  const [meant, row] = ROWS.find(([each, { elsewhere }]) => each === name || elsewhere?.includes(name)) ?? [];
  if (!meant || !row || (meant === key && row.value)) return undefined;
  if (!row.value) return adviceForRange(given) ?? (given === '' ? `write ${row.spelling} after the path` : undefined);
  if (meant !== 'show' || name === 'show') return `write ${row.spelling}`;
  const range = /^\d+$/.test(given) ? `, or ${SELECTORS.lines.spelling} after the path` : '';
  return `write show="TEXT" or show="FIRST ... LAST" with the text of those lines${range}`;
}

function adviceForRange(typed: string): string | undefined {
  const range = asOurRanges(typed);
  return range && `write ${range} after the path`;
}

/** @param part is what follows the `#` in a path such as `a.ts#setup`, where only `a.ts` exists. */
export function adviceForPart(part: string): string {
  const range = asOurRanges(part);
  if (range) return `for those lines, write ${range}`;
  const name = /\s/.test(part) ? quote(part) : part;
  return `for a part of a file, write region=${name} or symbol=${name} as a word of its own`;
}

function asOurRanges(typed: string): string | undefined {
  const ranges = typed.split(/\s*[,;]\s*/).map((range) => {
    const [, first, separator, last] = ANY_RANGE.exec(range) ?? [];
    return first && `L${first}${separator ? '-' : ''}${last ? `L${last}` : ''}`;
  });
  return ranges.every(Boolean) ? `#${ranges.join(',')}` : undefined;
}

/** A warning, if a list such as `{2,40}` marks a line that the sample does not have. */
export function slipInMarkedLines(list: string, count: number): string | undefined {
  const past = list.match(/\d+/g)?.find((line) => Number(line) > count);
  const advice = `marked lines count from the first one shown, or write ${SELECTORS.highlight.spelling}`;
  return past && `{${list}} marks line ${past}, but the sample has ${count} line${count === 1 ? '' : 's'}; ${advice}`;
}
