// What the place of two markers demands of the text between them.

import type { Excerpt } from '@ruut/core/internal/select';
import { asMdx, lineAsMdx } from '../../markdown/mdx/convert.ts';
import { type Destination, writesMdx } from '../scope/destination.ts';
import type { Document } from '../scope/document.ts';
import { withLiveFragments } from '../scope/fragments.ts';
import type { Clause } from './command.ts';
import type { MarkerPair } from './pairs.ts';
import { MDX_TAGS } from './spelling.ts';

/** Where a tree that the marker's filters draw will stand. */
export function destinationOf(document: Document, pair: MarkerPair, filters: Clause[]): Destination {
  if (filters.some(({ name }) => name === 'code')) return { mdx: false, inline: false };
  const mdx = isInMdx(document, pair);
  return { mdx, inline: pair.layout !== 'block' && (mdx || pair.open.leaf.kind !== 'html') };
}

/** Text that is not fenced, written so that an MDX page compiles. */
export function fitted(document: Document, pair: MarkerPair, excerpt: Excerpt): Excerpt {
  const text = withLiveFragments(document, excerpt);
  // A page that keeps HTML comments is not plain MDX, and we cannot know what else its site allows.
  const keepsHtmlComments = !document.stripMarkers && pair.open.tags.open.startsWith('<!--');
  if (keepsHtmlComments || !isInMdx(document, pair)) return { ...excerpt, text };
  const convert = pair.layout === 'block' ? asMdx : lineAsMdx;
  return { ...excerpt, text: convert({ ...excerpt, text }) };
}

/** A `.md` page that keeps an MDX marker is compiled as MDX, as Docusaurus does. Anywhere else the marker would show. */
function isInMdx(document: Document, { open }: MarkerPair): boolean {
  return writesMdx(document) || (open.tags === MDX_TAGS && !document.stripMarkers);
}
