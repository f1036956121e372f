import { type Block, placeInContainer } from '@ruut/core/internal/blocks';
import { type Excerpt, excerptOf, sourceOf } from '@ruut/core/internal/select';
import { Source, startOfNextLine } from '@ruut/core/internal/text';
import { unescaped } from '../../markdown/code-spans.ts';
import { fenced } from '../../markdown/fences.ts';
import { parseLeaves } from '../../markdown/leaves.ts';
import type { Destination } from '../scope/destination.ts';
import type { Document } from '../scope/document.ts';
import { drawTree } from '../scope/tree.ts';
import type { Clause } from './command.ts';
import { type MarkerPair, markedText } from './pairs.ts';

const LINK_OR_BOLD = /<a href="[^"]*">|<\/a>|<\/?b>/g;
/**
 * How text is escaped in a drawn `<pre>`: `&lt;` in HTML, or `{"<"}` in MDX. In MDX, a string that ends in `\n` has a
 * real line end after it, and only one of the two counts.
 */
const ENCODED_TEXT = /&#?\w+;|\{"((?:[^"\\\p{Cc}]|\\["\\bfnrt]|\\u[\da-f]{4})*)"\}/gu;

type Body = Pick<Block, 'body' | 'placeBody'>;

/** The `ruut` filter on text. */
export function drawExcerpt(
  document: Document,
  clause: Clause,
  excerpt: Excerpt,
  to: Destination,
): Excerpt | undefined {
  const source = sourceOf(excerpt);
  return draw(document, clause, to, {
    body: excerpt.text,
    placeBody: ({ line = 1, column = 1 }) =>
      excerpt.file ? source.place(line, column) : document.source.placeAt(clause.offset),
  });
}

/** The `ruut` filter on a folder. The comments of the drawing that is between the markers now are kept. */
export function drawFolder(
  document: Document,
  clause: Clause,
  dir: string,
  pair: MarkerPair,
  to: Destination,
): Excerpt | undefined {
  return draw(document, clause, to, { ...lastDrawing(document.source, pair), options: { dir }, redraws: true });
}

function draw(document: Document, clause: Clause, to: Destination, block: Body & Partial<Block>): Excerpt | undefined {
  const placeMeta: Block['placeMeta'] = (offset) =>
    document.source.placeAt(offset === undefined ? clause.offset : clause.rawOffset + offset);
  const tree = drawTree(document, { meta: clause.raw, folder: document.base, placeMeta, ...block }, to);
  if (!tree) return undefined;
  return tree.kind === 'html' ? excerptOf(tree.text, 'html') : excerptOf(fenced(tree.text, tree.info), 'fence');
}

/** The drawing between two markers: a fence, a `<pre>` with links, or bare rows that somebody pasted. */
function lastDrawing(source: Source, pair: MarkerPair): Body {
  const start = startOfNextLine(source.text, pair.open.end);
  const text = pair.layout === 'block' ? markedText(source, pair) : '';

  const inner = new Source(text);
  const fence = /^ {0,3}(?:```|~~~)/m.exec(text);
  const [leaf] = fence ? parseLeaves(inner, fence.index, text.length) : [];
  const pre = /<pre\b[^>]*>/.exec(text);
  let body = text.includes('<figure') ? '' : text;
  let skipped = 0;
  if (leaf?.kind === 'fence') [body, skipped] = [leaf.token.content, inner.lineOf(leaf.start)];
  else if (pre) [body, skipped] = [unlinked(text.slice(pre.index + pre[0].length)), inner.lineOf(pre.index) - 1];

  return {
    body,
    placeBody: (place) => placeInContainer(source, source.lineOf(start) + skipped + (place.line ?? 1) - 1, place),
  };
}

/** The plain text of a drawn `<pre>`, given the HTML after its start tag. */
function unlinked(html: string): string {
  return (html.split('</pre>', 1)[0] as string)
    .replace(LINK_OR_BOLD, '')
    .replace(ENCODED_TEXT, (typed, string?: string) =>
      string === undefined ? unescaped(typed) : JSON.parse(`"${string}"`).replace(/\n$/, ''),
    );
}
