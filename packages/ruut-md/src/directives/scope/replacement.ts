import type { Excerpt } from '@ruut/core/internal/select';
import type { Edit } from '../../text/edits.ts';

/** What replaces one directive. */
export interface Replacement {
  start: number;
  edits: Edit[];
  /** Set if the new text comes from a file and becomes part of the page as Markdown or MDX, not as code. */
  included?: IncludedText | undefined;
}

/** Imports and link definitions hold for a whole page, so included text may change once all of the page is known. */
export interface IncludedText {
  /** The text as it stands in the page. */
  excerpt: Excerpt;
  /** Whether the page is known to be compiled as MDX. */
  mdx: boolean;
  /** Whether an `import` can stand here. In a list item, a quote or a line of text, it would be prose. */
  takesStatements: boolean;
  /** Makes the replacement again, with other text. */
  withText(text: string): Replacement;
  /** Makes the edits again, with link definitions or footnotes after the text. Undefined for markers within a line. */
  withBlocks: ((blocks: string) => Edit[]) | undefined;
}
