import type { Source } from '@ruut/core/internal/text';
import { type Range, within } from '../text/ranges.ts';
import { collect } from './limits.ts';
import type { Link } from './links.ts';
import { liveProse, textLeaves } from './prose.ts';

/** An address takes parentheses only in pairs, so that `(see https://a.b/c)` keeps its last one. */
const ADDRESS = /(?:[^\s<>()[\]"`|]|\([^\s<>()]{0,200}\)){1,2000}/y;
/** As on GitHub, these belong to the sentence when they come last. */
const FINAL_PUNCTUATION = /[?!.,:;*_~']{1,20}$/;

/** @param wanted matches the start of each wanted address. */
export function bareUrlsOf(source: Source, wanted: RegExp, links: Link[]): Range[] {
  const leaves = textLeaves(source, wanted);
  if (leaves.length === 0) return [];
  // An image may be the text of a link, so the ranges of texts are not in order as they come.
  const inLinks = links.flatMap(({ url, text }) => (text ? [url, text] : [url]));
  const taken = outermost(inLinks.map(([start, end]) => [start - 1, end]));

  const found: Range[] = [];
  for (const leaf of leaves) {
    const live = liveProse(source.text, leaf);
    for (const { index } of live.matchAll(new RegExp(wanted))) {
      const start = leaf.start + index;
      if (start < (found.at(-1)?.[1] ?? 0) || within(taken, start)) continue;
      ADDRESS.lastIndex = index;
      const address = ADDRESS.exec(live)?.[0] ?? '';
      const { length } = live[index - 1] === '<' ? address : address.replace(FINAL_PUNCTUATION, '');
      collect(found, [start, start + length]);
    }
  }
  return found;
}

/** The ranges that no other one holds, in order. */
function outermost(ranges: Range[]): Range[] {
  const kept: Range[] = [];
  for (const range of ranges.toSorted((a, b) => a[0] - b[0])) if (range[1] > (kept.at(-1)?.[1] ?? -1)) kept.push(range);
  return kept;
}
