import { isWrittenAsMdx } from '../../markdown/mdx/dialect.ts';
import { isMdx } from '../../text/file-types.ts';
import type { Document } from './document.ts';

/** Where new text goes, which decides how it must be written. */
export interface Destination {
  mdx: boolean;
  /** Among the text of a paragraph or a table cell. */
  inline: boolean;
}

/** Whether the text of a document ends up in an MDX page, by any way. */
export function endsInMdx({ source, includedBy, output, compilesAsMdx }: Document): boolean {
  return compilesAsMdx || (includedBy ? endsInMdx(includedBy) : isMdx(source.file) || isMdx(output));
}

/** Whether it gets there as it is, so that new text must be MDX. By way of Markdown, it is converted later. */
export function writesMdx(document: Document): boolean {
  const { source, includedBy, compilesAsMdx } = document;
  if (!includedBy || compilesAsMdx) return endsInMdx(document);
  return writesMdx(includedBy) && isWrittenAsMdx(source.text, source.file);
}
