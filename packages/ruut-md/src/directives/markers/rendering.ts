// A marker that stays in a page is read by the page's renderer too. These are warnings for two cases where that harms.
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

/** Warns if an `.mdx` page has markers that are HTML comments. One warning, at the first of them, is enough. */
export function warnOfCommentsInMdx({ source, expander, output, stripMarkers }: Document, pairs: MarkerPair[]): void {
  if (stripMarkers || !isMdx(output ?? source.file)) return;
  const first = pairs.find(({ open }) => open.tags.open.startsWith('<!--'));
  if (first) expander.warn(source.errorAt(first.start, 'marker', COMMENT_IN_MDX));
}

/**
 * Warns if a one-line pair of markers starts its line, which makes the whole line raw HTML. The link is not rendered in
 * `- <!--{ a }-->12<!--{ end }--> rules, see [the list](r.md)`. A plain value alone on its line looks the same either
 * way, and gets no warning.
 */
export function warnIfLineIsRaw({ source, expander, stripMarkers }: Document, pair: MarkerPair, value: string): void {
  const { open, close, layout } = pair;
  const startsHtmlBlock = open.leaf.kind === 'html' && !open.leaf.mdx && open.leaf.start === open.start;
  if (layout === 'block' || stripMarkers || !startsHtmlBlock) return;
  const rest = source.text.slice(close.end, endOfLine(source.text, close.end));
  if (/\S/.test(rest.replace(TAG, '')) || INLINE_MARKDOWN.test(value.replace(TAG, '')))
    expander.warn(source.errorAt(open.start, 'marker', STARTS_LINE));
}
