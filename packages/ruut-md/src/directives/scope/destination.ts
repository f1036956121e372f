import { isWrittenAsMdx } from '../../markdown/mdx/dialect.ts';
import { isMdx } from '../../text/file-types.ts';
import type { Document } from './document.ts';

/** Where new text goes, which decides how it must be written. */
export interface Destination {
  mdx: boolean;
  /** Among the text of a paragraph or a table cell. */
  inline: boolean;
}

/** Whether the page that this text ends up in is MDX, however many includes lie between them. */
export function endsUpInMdx({ source, includedBy, output, compilesAsMdx }: Document): boolean {
  return compilesAsMdx || (includedBy ? endsUpInMdx(includedBy) : isMdx(source.file) || isMdx(output));
}

/**
 * Whether new text in this document must be written as MDX. That is not so for a plain `part.md` that an MDX page
 * includes, because all of `part.md` is converted afterwards.
 */
export function writesMdx(document: Document): boolean {
  const { source, includedBy, compilesAsMdx } = document;
  if (!includedBy || compilesAsMdx) return endsUpInMdx(document);
  return writesMdx(includedBy) && isWrittenAsMdx(source.text, source.file);
}
