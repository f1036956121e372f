// What the place of a region demands of its text.

import type { Excerpt } from '@ruut/core/internal/select';
import { asMdx } from '../../markdown/mdx/convert.ts';
import { inlineAsMdx } from '../../markdown/mdx/inline.ts';
import { isMdx } from '../../text/file-types.ts';
import { type Destination, writesMdx } from '../scope/destination.ts';
import type { Document } from '../scope/document.ts';
import type { Step } from './command.ts';
import type { Region } from './regions.ts';
import { MDX_TAGS } from './spelling.ts';

/** Where a tree that the region's filters draw will stand. */
export function destinationOf(document: Document, region: Region, filters: Step[]): Destination {
  if (filters.some(({ name }) => name === 'code')) return { mdx: false, inline: false };
  const mdx = isInMdx(document, region);
  return { mdx, inline: region.layout !== 'block' && (mdx || region.open.leaf.kind !== 'html') };
}

/** Text that is not fenced, written so that an MDX page compiles. */
export function fitted(document: Document, region: Region, excerpt: Excerpt): Excerpt {
  // A page that keeps HTML comments is not plain MDX, and we cannot know what else its site allows.
  const keepsHtmlComments = !document.stripMarkers && region.open.tags.open.startsWith('<!--');
  if (keepsHtmlComments || !isInMdx(document, region)) return excerpt;
  const { text, file } = excerpt;
  if (region.layout === 'block' || isMdx(file)) return { ...excerpt, text: asMdx(text, file) };
  return { ...excerpt, text: inlineAsMdx(text) };
}

/** A `.md` page that keeps an MDX marker is compiled as MDX, as Docusaurus does. Anywhere else the marker would show. */
function isInMdx(document: Document, { open }: Region): boolean {
  return writesMdx(document) || (open.tags === MDX_TAGS && !document.stripMarkers);
}
