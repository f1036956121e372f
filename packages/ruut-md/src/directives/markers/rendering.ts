// A marker that stays in a page is read by the page's renderer too, and in two places that does harm.
import { endOfLine } from '@ruut/core/internal/text';
import { isMdx } from '../../text/file-types.ts';
import type { Document } from '../scope/document.ts';
import type { MarkerPair } from './pairs.ts';

const COMMENT_IN_MDX =
  'an HTML comment is a syntax error in MDX, unless the site allows it; write the markers of this page as {/* ruut: … */} and {/* ruut: end */}';
const STARTS_LINE =
  'a line that starts with a comment is raw HTML, so its Markdown shows as typed and it is no part of a paragraph; put a word or &#8203; before this marker';
/** What starts emphasis, a code span, a link or struck text. */
const INLINE_MARKDOWN = /[*`[]|\b_|~~/;
const TAG = /<[^<>]*>/g;

/** Warns of the first marker that is an HTML comment in an `.mdx` page. One warning is enough to tell of them all. */
export function warnOfCommentsInMdx({ source, expander, output, stripMarkers }: Document, pairs: MarkerPair[]): void {
  if (stripMarkers || !isMdx(output ?? source.file)) return;
  const first = pairs.find(({ open }) => open.tags.open.startsWith('<!--'));
  if (first) expander.warn(source.errorAt(first.start, 'marker', COMMENT_IN_MDX));
}

/**
 * Warns of markers within a line that they start, as in `- <!--{ a }-->12<!--{ end }--> rules, see [the list](r.md)`.
 * A plain value that has the line to itself shows the same either way.
 */
export function warnIfLineIsRaw({ source, expander, stripMarkers }: Document, pair: MarkerPair, value: string): void {
  const { open, close, layout } = pair;
  const startsHtmlBlock = open.leaf.kind === 'html' && !open.leaf.mdx && open.leaf.start === open.start;
  if (layout === 'block' || stripMarkers || !startsHtmlBlock) return;
  const rest = source.text.slice(close.end, endOfLine(source.text, close.end));
  if (/\S/.test(rest.replace(TAG, '')) || INLINE_MARKDOWN.test(value.replace(TAG, '')))
    expander.warn(source.errorAt(open.start, 'marker', STARTS_LINE));
}
