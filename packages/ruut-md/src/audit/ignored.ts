// What the author has told the audit to skip, with `<!-- ruut-ignore -->` or `{/* ruut-ignore */}`.
import { firstPassing, type Source } from '@ruut/core/internal/text';
import { contentsOf } from '../markdown/contents.ts';
import { type Leaf, parseLeaves } from '../markdown/leaves.ts';
import { frontMatterEnd } from '../markdown/scan.ts';
import type { Range } from '../text/ranges.ts';

/** The comment may go on to give a reason, as in `<!-- ruut-ignore: the layout of version 1 -->`. */
const IGNORES_BLOCK = /^[^\w]*ruut-ignore(?![\w-])/;
const IGNORES_PAGE = /^[^\w]*ruut-ignore-page(?![\w-])/;
/** What may stand between a comment and the block below it. */
const SPACE = /[\s>]*/y;

/** Whether a page has the comment `ruut-ignore-page`, other than in an example. */
export function isPageIgnored(source: Source): boolean {
  const { text } = source;
  return (
    text.includes('ruut-ignore-page') &&
    contentsOf(source).comments.some((range) => IGNORES_PAGE.test(text.slice(...range)))
  );
}

/** From each `ruut-ignore` to the end of the block below it, in order. Other comments may stand between the two. */
export function ignoredRanges(source: Source): Range[] {
  const { text } = source;
  if (!text.includes('ruut-ignore')) return [];
  const leaves = parseLeaves(source, frontMatterEnd(text), text.length, () => true);
  const comments = new Map(contentsOf(source).comments);
  const ranges: Range[] = [];
  for (const [start, end] of comments) {
    if (start < (ranges.at(-1)?.[1] ?? 0) || !IGNORES_BLOCK.test(text.slice(start, end))) continue;
    let below = start;
    while (comments.has(below)) {
      SPACE.lastIndex = comments.get(below) as number;
      SPACE.test(text);
      below = SPACE.lastIndex;
    }
    const own = leaves[firstPassing(leaves, (leaf) => leaf.end > start)];
    if (own) ranges.push([start, endOfBlock(leaves, below, own)]);
  }
  return ranges;
}

/** A list or a quote is one block: it goes on while its leaves are nested deeper than the comment is. */
function endOfBlock(leaves: Leaf[], offset: number, comment: Leaf): number {
  const isDeeper = (leaf: Leaf | undefined): boolean => (leaf?.prefix.length ?? 0) > comment.prefix.length;
  let last = firstPassing(leaves, ({ end }) => end > offset);
  const opensContainer = leaves[last]?.containerEnd !== comment.containerEnd;
  while (opensContainer && isDeeper(leaves[last]) && isDeeper(leaves[last + 1])) last++;
  return leaves[last]?.end ?? offset;
}
