import { isMdx } from '../../text/file-types.ts';
import type { Document } from './document.ts';

/** Where new text goes, which decides how it must be written. */
export interface Destination {
  mdx: boolean;
  /** Among the text of a paragraph or a table cell. */
  inline: boolean;
}

/** Whether the text of a document ends up in an MDX page. If it gets there by way of Markdown, it is converted then. */
export function writesMdx({ source, includedBy, output }: Document): boolean {
  return includedBy ? isMdx(source.file) && writesMdx(includedBy) : isMdx(source.file) || isMdx(output);
}
