// Math is not CommonMark, but GitHub and most sites draw it, and what looks like a link or a heading in it is none.
import type { Source } from '@ruut/core/internal';
import { withLineFeeds } from '../text/lines.ts';
import { type Range, within } from '../text/ranges.ts';
import { liveText } from './code-spans.ts';
import { collect } from './limits.ts';
import { scan } from './scan.ts';

/** `$a$`, but neither `$5 or $6` nor `${A}/${B}`. */
const INLINE_MATH = /(?<![\w$])\$(?![\s${])[^$]{1,2000}(?<!\s)\$(?![\w$])/g;
/** The first group matches a `$$` that has a line to itself. */
const DOUBLE_DOLLAR = /(\$\$(?<=^[ \t>]*\$\$)[ \t]*$)|\$\$/gm;
const BLANK_LINE = /\n[ \t>]*\n/;

/** Where a document has `$$…$$` or `$…$`, in order. */
export function mathOf(source: Source): Range[] {
  const display: Range[] = [];
  const inline: Range[] = [];
  let open: { start: number; alone: boolean } | undefined;

  for (const leaf of scan(source, /\$/g)) {
    if (leaf.kind === 'fence' || leaf.kind === 'html') continue;
    const live = liveText(source.text, { ...leaf, mdx: false });
    for (const { 1: line, index } of live.matchAll(DOUBLE_DOLLAR)) {
      const [start, alone] = [leaf.start + index, line !== undefined];
      // Only math whose `$$` have lines to themselves may hold a blank line, so a stray `$$` hides nothing.
      if (open && ((open.alone && alone) || !BLANK_LINE.test(withLineFeeds(source.text.slice(open.start, start))))) {
        collect(display, [open.start, start + 2]);
        open = undefined;
      } else open = leaf.token.markup[0] === '#' ? undefined : { start, alone };
    }
    for (const { 0: math, index } of live.matchAll(INLINE_MATH))
      collect(inline, [leaf.start + index, leaf.start + index + math.length]);
  }
  return [...display, ...inline.filter(([start]) => !within(display, start))].sort((a, b) => a[0] - b[0]);
}
