import { limitOf } from '@ruut/core/internal/errors';
import { endOfLine, type Source, startOfNextLine } from '@ruut/core/internal/text';
import { Fragment } from '../text/draft.ts';
import { isMdx } from '../text/file-types.ts';
import { type Leaf, mayBeLive, parseLeaves } from './leaves.ts';
import { checkLimitAt } from './limits.ts';
import { endAtMargin, leafAtMargin } from './margin.ts';

/** What to look for: a pattern with the `g` flag, or a function that gives the next wanted offset from `from` on. */
type Wanted = RegExp | ((from: number) => number | undefined);

type LeafTest = (leaf: Leaf) => boolean;

/** A stretch of the page that has been parsed. */
interface Part {
  leaves: Leaf[];
  /** Where the stretch ends. No block goes on past this offset. */
  end: number;
}

/**
 * The line end before a fresh start: an unindented line after a blank one, or an unindented
 * bullet or heading. No list item, quote or paragraph goes on past it.
 */
const FRESH_START = /(?:\n|\r(?!\n))(?:[ \t]*(?:\r\n?|\n)(?=[^ \t\r\n])|(?=(?:[-*+]|#{1,6}) [^ \t\r\n]))/g;
/** The only blocks that can go on past a fresh start: fences and HTML outside every list and quote. */
const LONG_BLOCK = /^ {0,3}(?:```|~~~|<)/gm;
/** The line that closes front matter, by the line that opens it. */
const FRONT_MATTER_ENDS: Record<string, RegExp> = {
  '---': /[\r\n](?:---|\.\.\.)[ \t]*(?:\r\n?|\n|$)/,
  '+++': /[\r\n]\+\+\+[ \t]*(?:\r\n?|\n|$)/,
};
/** How far back to look for a fresh start at first. */
const WINDOW = 256;

/**
 * The leaves in which `wanted` matches, as CommonMark finds them, or MDX for an `.mdx` file. By default, indented code
 * and MDX's statements are left out.
 *
 * Most of a long page is never parsed. It falls into parts at its fresh starts, and a part matters
 * only if `wanted` matches in it, or it may open a block that runs on into later parts.
 */
export function scan(source: Source, wanted: Wanted, keep = mayBeLive): Leaf[] {
  const { text } = source;
  const found: Leaf[] = [];
  let done = source instanceof Fragment ? 0 : frontMatterEnd(text);
  let hit = search(wanted, text, done);
  // An expression may run over any line of MDX, so it has no fresh starts.
  if (hit < text.length && isMdx(source.file))
    return leavesOfMdx(source, done, wantedLeafTest(wanted, keep, text, hit));
  let opener = -1;

  while (hit < text.length) {
    if (opener < done) opener = search(LONG_BLOCK, text, done);
    const next = Math.min(hit, opener);
    const part =
      partAtMargin(source, next, hit) ??
      parsePart(source, freshStartBefore(text, next, done), next, () => wantedLeafTest(wanted, keep, text, hit));
    done = part.end;
    for (const leaf of part.leaves) {
      const start = leaf.lineStarts[0] as number;
      if (hit < start) hit = search(wanted, text, start);
      if (hit < leaf.end && keep(leaf)) checkLimitAt('pageItems', found.push(leaf), source, start);
    }
    if (hit < done) hit = search(wanted, text, done);
  }
  return found;
}

const parsedMdx = new WeakMap<Source, Leaf[]>();

/** A page is searched several times, so its leaves are kept, unless it may have too many to hold. */
function leavesOfMdx(source: Source, from: number, keep: LeafTest): Leaf[] {
  const { length } = source.text;
  if (length > limitOf('pageItems')) return parseLeaves(source, from, length, keep);
  const leaves = parsedMdx.get(source) ?? parseLeaves(source, from, length, () => true);
  parsedMdx.set(source, leaves);
  return leaves.filter(keep);
}

/** A test of whether a leaf holds something wanted. It must be given the leaves in order. */
function wantedLeafTest(wanted: Wanted, keep: LeafTest, text: string, firstHit: number): LeafTest {
  let hit = firstHit;
  return (leaf) => {
    const start = leaf.lineStarts[0] as number;
    if (hit < start) hit = search(wanted, text, start);
    return hit < leaf.end && keep(leaf);
  };
}

/** The comment or fence that starts there in the first column, if any. It gets a leaf only if the hit is in it. */
function partAtMargin({ text }: Source, start: number, hit: number): Part | undefined {
  const last = endAtMargin(text, start);
  if (last < 0) return undefined;
  const end = startOfNextLine(text, last);
  if (hit >= end) return { leaves: [], end };
  // A block that may have too many lines goes to the parser, which counts them.
  return last - start > limitOf('blockLines') ? undefined : { leaves: [leafAtMargin(text, start, last)], end };
}

/** Parses from a fresh start up to the first one after `offset` that no block runs over. */
function parsePart(source: Source, start: number, offset: number, newTest: () => LeafTest): Part {
  const { text } = source;
  for (let end = freshStartAfter(text, offset); ; end = freshStartAfter(text, 2 * end - start)) {
    // The line after the end is parsed too, to see whether the last block goes on into it.
    const isWanted = newTest();
    const leaves = parseLeaves(source, start, endOfLine(text, end), (leaf) => isWanted(leaf) || leaf.end > end);
    if (end === text.length) return { leaves, end };
    const last = leaves.at(-1);
    if (!last || last.end <= end) return { leaves, end };
    const lastStart = last.lineStarts[0] as number;
    if (lastStart > offset) return { leaves: leaves.slice(0, -1), end: lastStart };
  }
}

function freshStartAfter(text: string, offset: number): number {
  FRESH_START.lastIndex = offset;
  return FRESH_START.test(text) ? FRESH_START.lastIndex : text.length;
}

/** A fresh start shortly before the offset, or else `floor`, which is known to be one. */
function freshStartBefore(text: string, offset: number, floor: number): number {
  for (let window = WINDOW; ; window *= 4) {
    const from = Math.max(offset - window, floor);
    const part = text.slice(from, offset + 8);
    let start = floor;
    for (FRESH_START.lastIndex = 0; FRESH_START.test(part) && from + FRESH_START.lastIndex <= offset; )
      start = from + FRESH_START.lastIndex;
    if (start > floor || from === floor) return start;
  }
}

function search(wanted: Wanted, text: string, from: number): number {
  if (typeof wanted === 'function') return wanted(from) ?? text.length;
  wanted.lastIndex = from;
  const match = wanted.exec(text);
  // The caller may go on to give its pattern to `matchAll`, which starts at `lastIndex`.
  wanted.lastIndex = 0;
  return match?.index ?? text.length;
}

/** The offset after YAML or TOML front matter, or 0. */
export function frontMatterEnd(text: string): number {
  const fence = /^(---|\+\+\+)[ \t]*(?=[\r\n])/.exec(text)?.[1];
  const close = fence && FRONT_MATTER_ENDS[fence]?.exec(text);
  return close ? close.index + close[0].length : 0;
}

/** A whole page as the text of a `Fragment`, with the same offsets. */
export function withBlankFrontMatter(text: string): string {
  const end = frontMatterEnd(text);
  return text.slice(0, end).replace(/[^\r\n]+/g, (line) => ' '.repeat(line.length)) + text.slice(end);
}
