// Fits new text to the place where its markers stand, such as a line, a list item or an MDX page.

import type { Excerpt } from '@ruut/core/internal/select';
import { startOfLine } from '@ruut/core/internal/text';
import { appended, isBlank, isTextBelow } from '../../markdown/containers.ts';
import { asMdx, lineAsMdx } from '../../markdown/mdx/convert.ts';
import { statementBlocksOf } from '../../markdown/mdx/pieces.ts';
import type { Edit } from '../../text/edits.ts';
import { isMarkdown } from '../../text/file-types.ts';
import { type Destination, endsUpInMdx, writesMdx } from '../scope/destination.ts';
import type { Document } from '../scope/document.ts';
import { withLiveFragments } from '../scope/included.ts';
import type { Replacement } from '../scope/replacement.ts';
import type { Clause } from './command.ts';
import { fill } from './fill.ts';
import type { MarkerPair } from './pairs.ts';
import { MDX_TAGS } from './spelling.ts';

/** Where a tree that the marker's filters draw will stand. */
export function destinationOf(document: Document, pair: MarkerPair, filters: Clause[]): Destination {
  if (filters.some(({ name }) => name === 'code')) return { mdx: false, inline: false };
  const mdx = isInMdx(document, pair);
  return { mdx, inline: pair.layout !== 'block' && (mdx || pair.open.leaf.kind !== 'html') };
}

/** Text that is not fenced, with its `#fragment` links mended, and converted to MDX if the page needs that. */
export function adapted(document: Document, pair: MarkerPair, excerpt: Excerpt): Excerpt {
  const text = withLiveFragments(document, excerpt);
  // A page that keeps HTML comments is not plain MDX, and we cannot know what else its site allows.
  const keepsHtmlComments = !document.stripMarkers && pair.open.tags.open.startsWith('<!--');
  if (keepsHtmlComments || !isInMdx(document, pair)) return { ...excerpt, text };
  const convert = pair.layout === 'block' ? asMdx : lineAsMdx;
  return { ...excerpt, text: convert({ ...excerpt, text }) };
}

/**
 * Puts the content between the markers. Included Markdown may have to change once the whole page is known, for example
 * to lose an `import` that the page has, so its result has functions that redo the edits.
 */
export function replacementWith(document: Document, pair: MarkerPair, content: Excerpt): Replacement {
  const { source, stripMarkers } = document;
  const { start, open, close, layout } = pair;
  if (content.kind !== 'markdown' || !isMarkdown(content.file)) return { start, edits: fill(document, pair, content) };

  const mdx = isInMdx(document, pair) || endsUpInMdx(document);
  const startsLine = isBlank(source.text.slice(startOfLine(source.text, open.start), open.start));
  const takesStatements = layout === 'block' && startsLine && open.leaf.containerEnd === Infinity;
  const hasStatements = mdx && takesStatements && statementBlocksOf(content.text).length > 0;
  const place = hasStatements ? atMargin(pair) : pair;
  const edits = fill(document, place, content);

  function withBlocks(blocks: string): Edit[] {
    const { text } = adapted(document, pair, { ...content, text: blocks });
    if (stripMarkers && isTextBelow(source.text, close.end)) return [...edits, appended(source.text, text)];
    return fill(document, place, { ...content, text: `${content.text}\n\n${text}` });
  }
  return {
    start,
    edits,
    included: {
      excerpt: content,
      mdx,
      takesStatements,
      withText: (text) => replacementWith(document, pair, { ...content, text }),
      withBlocks: layout === 'block' ? withBlocks : undefined,
    },
  };
}

/**
 * The pair, but with its text unindented. MDX takes an indented `import` for prose, and ignores all other indentation
 * between JSX tags.
 */
function atMargin(pair: MarkerPair): MarkerPair {
  return { ...pair, open: { ...pair.open, leaf: { ...pair.open.leaf, prefix: '' } } };
}

/**
 * Whether the marked text will be compiled as MDX. A `.md` page that keeps an MDX marker must be, as in
 * Docusaurus, because plain Markdown would show that marker to the reader.
 */
function isInMdx(document: Document, { open }: MarkerPair): boolean {
  return writesMdx(document) || (open.tags === MDX_TAGS && !document.stripMarkers);
}
