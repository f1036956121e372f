// Where new text meets the text around it, two blocks may merge unless a blank line keeps them apart.

import { endOfLine, firstPassing, lineEndAt, startOfLine, startOfNextLine } from '@ruut/core/internal/text';
import { Draft, Fragment } from '../text/draft.ts';
import { applyEdits, type Edit, offsetsAfter } from '../text/edits.ts';
import { hasTableRule } from './code-spans.ts';
import { isBlank } from './containers.ts';
import type { Leaf } from './leaves.ts';
import { linkDefinitions } from './link-syntax.ts';
import { scan } from './scan.ts';

/**
 * How a piece of Markdown ends, found by putting a heading after it. It is `closed` if that is still a heading,
 * `needs-blank` if it takes a blank line first, as after HTML, and `unclosed` if even that fails, as in an open fence.
 *
 * @param file is the page that the piece goes into, which may be MDX.
 */
export function endingOf(markdown: string, file: string | undefined): 'closed' | 'needs-blank' | 'unclosed' {
  const takesIn = (gap: string): boolean => {
    const text = `${markdown}\n${gap}# \0\n\n`;
    return scan(new Fragment(text, file), /\0\n\n$/g)[0]?.kind !== 'heading';
  };
  if (!takesIn('')) return 'closed';
  return takesIn('\n') ? 'unclosed' : 'needs-blank';
}

/** Where a marker's line was, with the lines that now meet there. */
interface Seam {
  offset: number;
  prefix: string;
  above: string;
  below: string;
  twoBelow: string;
}

/**
 * Puts a blank line at each seam where two blocks would merge, as `- a` and `After` would.
 *
 * @param text is the result of the edits.
 */
export function withBlocksApart(text: string, edits: Edit[], file: string | undefined): string {
  const seams = seamsOf(text, edits);
  if (seams.length === 0) return text;
  const nextSeam = (from: number): number | undefined =>
    seams[firstPassing(seams, ({ offset }) => offset >= from)]?.offset;
  const leaves = scan(new Draft(text, file), nextSeam);

  const blanks = seams
    .filter((seam) => blocksMerge(seam, leaves[firstPassing(leaves, ({ end }) => end > seam.offset)]))
    .map(({ offset, prefix }) => ({ start: offset, end: offset, text: prefix.trimEnd() + lineEndAt(text, offset) }));
  return applyEdits(text, blanks);
}

function seamsOf(text: string, edits: Edit[]): Seam[] {
  const lineAt = (offset: number): string => text.slice(offset, endOfLine(text, offset));
  const seams: Seam[] = [];
  for (const [{ seam: prefix }, offset] of offsetsAfter(edits)) {
    if (prefix === undefined || offset === 0 || offset === seams.at(-1)?.offset) continue;
    const above = lineAt(startOfLine(text, offset - (text.endsWith('\r\n', offset) ? 2 : 1)));
    const below = lineAt(offset);
    if (isBlank(above) || isBlank(below)) continue;
    seams.push({ offset, prefix, above, below, twoBelow: lineAt(startOfNextLine(text, offset)) });
  }
  return seams;
}

/** @param leaf is the first leaf that ends after the seam. */
function blocksMerge({ offset, prefix, above, below, twoBelow }: Seam, leaf: Leaf | undefined): boolean {
  const isQuote = (line: string): boolean => line.slice(prefix.length).trimStart().startsWith('>');
  if (isQuote(above) && isQuote(below)) return true;
  if (!leaf || leaf.start >= offset) return false;
  if (leaf.kind === 'html') return true;

  // Rows that a marker adds to a table are meant to join it. A new table needs no blank line after a paragraph, and
  // neither does text after a link definition.
  if (above.includes('|') && below.includes('|')) return hasTableRule(twoBelow);
  if (below.includes('|') && hasTableRule(twoBelow) && leaf.prefix === prefix) return false;
  return linkDefinitions(above).next().done === true;
}
