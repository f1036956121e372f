// What the author has told the audit to skip, with `<!-- ruut-ignore -->` or `{/* ruut-ignore */}`.
import { firstPassing, type Source } from '@ruut/core/internal/text';
import { liveText } from '../markdown/code-spans.ts';
import { type Leaf, parseLeaves } from '../markdown/leaves.ts';
import { frontMatterEnd, scan } from '../markdown/scan.ts';
import type { Range } from '../text/ranges.ts';

/** The comment may go on to give a reason, as in `<!-- ruut-ignore: the layout of version 1 -->`. */
const OPENER = /(?:<!--|\{\s*\/\*)[\s>]*ruut-ignore(?![\w-])/g;
const PAGE_OPENER = /(?:<!--|\{\s*\/\*)[\s>]*ruut-ignore-page(?![\w-])/;
/** A comment, and the space up to whatever follows it. */
const COMMENT = /(?:<!--.*?-->|\{\s*\/\*.*?\*\/\s*\})[\s>]*/sy;

/** Whether a page has the comment `ruut-ignore-page`, other than in an example. */
export function isPageIgnored(source: Source): boolean {
  const isLive = (leaf: Leaf): boolean => leaf.kind !== 'fence' && PAGE_OPENER.test(liveText(source.text, leaf));
  return scan(source, /ruut-ignore-page/g).some(isLive);
}

/** From each `ruut-ignore` to the end of the block below it, in order. Other comments may stand between the two. */
export function ignoredRanges(source: Source): Range[] {
  const { text } = source;
  if (!text.includes('ruut-ignore')) return [];
  const leaves = parseLeaves(source, frontMatterEnd(text), text.length, () => true);
  const ranges: Range[] = [];
  for (const leaf of leaves.filter(({ kind }) => kind !== 'fence' && kind !== 'code')) {
    for (const { index } of liveText(text, leaf).matchAll(OPENER)) {
      const start = leaf.start + index;
      const below = afterComments(text, start);
      if (below === start) return ranges; // It is never closed, and so no later one is.
      if (start >= (ranges.at(-1)?.[1] ?? 0)) ranges.push([start, endOfBlock(leaves, below, leaf)]);
    }
  }
  return ranges;
}

function afterComments(text: string, start: number): number {
  let end = start;
  for (COMMENT.lastIndex = start; COMMENT.test(text); ) end = COMMENT.lastIndex;
  return end;
}

/** A list or a quote is one block: it goes on while its leaves are nested deeper than the comment is. */
function endOfBlock(leaves: Leaf[], offset: number, comment: Leaf): number {
  const isDeeper = (leaf: Leaf | undefined): boolean => (leaf?.prefix.length ?? 0) > comment.prefix.length;
  let last = firstPassing(leaves, ({ end }) => end > offset);
  const opensContainer = leaves[last]?.containerEnd !== comment.containerEnd;
  while (opensContainer && isDeeper(leaves[last]) && isDeeper(leaves[last + 1])) last++;
  return leaves[last]?.end ?? offset;
}
