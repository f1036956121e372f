// Math is not CommonMark, but GitHub and most sites draw it, so nothing in it is a link or a heading.
import { type Source, withLineFeeds } from '@ruut/core/internal/text';
import { type Range, within } from '../text/ranges.ts';
import { isTable, liveText } from './code-spans.ts';
import type { Leaf } from './leaves.ts';
import { collect } from './limits.ts';
import { scan } from './scan.ts';

/** `$a$`, but neither `$5 or $6` nor `${A}/${B}`. */
const INLINE_MATH = /(?<![\w$])\$(?![\s${])[^$]{1,2000}(?<!\s)\$(?![\w$])/g;
/** The first group matches a `$$` that has a line to itself. */
const DOUBLE_DOLLAR = /(\$\$(?<=^[ \t>]*\$\$)[ \t]*$)|\$\$/gm;
const BLANK_LINE = /\n[ \t>]*\n/;

/** The end of a link that began before the `$`, as in `[$ref](a.md) and [b$](b.md)`. */
const LEAVES_LINK = /^[^[]*\]\(/;

/** A `$$`. */
interface Dollars {
  start: number;
  /** It has a line to itself. */
  alone: boolean;
  leaf: Leaf;
}

/** Where a document has `$$…$$` or `$…$`, in order. */
export function mathOf(source: Source): Range[] {
  const display: Range[] = [];
  const inline: Range[] = [];
  let open: Dollars | undefined;

  for (const leaf of scan(source, /\$/g)) {
    if (leaf.kind === 'fence' || leaf.kind === 'html') continue;
    const live = liveText(source.text, { ...leaf, mdx: false });
    const inTable = isTable(source.text, leaf);
    for (const { 1: line, index } of live.matchAll(DOUBLE_DOLLAR)) {
      const dollars = { start: leaf.start + index, alone: line !== undefined, leaf };
      if (open && closes(source.text, open, dollars, inTable)) {
        collect(display, [open.start, dollars.start + 2]);
        open = undefined;
      } else open = leaf.token.markup[0] === '#' ? undefined : dollars;
    }
    for (const { 0: math, index } of live.matchAll(INLINE_MATH))
      if (!LEAVES_LINK.test(math)) collect(inline, [leaf.start + index, leaf.start + index + math.length]);
  }
  return [...display, ...inline.filter(([start]) => !within(display, start))].sort((a, b) => a[0] - b[0]);
}

/**
 * Whether the second `$$` closes the first. A stray `$$`, such as a price in a table, must not hide the text after it.
 * So math crosses a blank line or a cell's border only if both `$$` have a line to themselves.
 */
function closes(text: string, open: Dollars, close: Dollars, inTable: boolean): boolean {
  if (open.alone && close.alone) return true;
  const between = withLineFeeds(text.slice(open.start, close.start));
  if (BLANK_LINE.test(between) || (inTable && /(?<!\\)\|/.test(between))) return false;
  return open.leaf === close.leaf || open.alone || open.start === open.leaf.start;
}
