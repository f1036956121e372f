import type { Block } from '@ruut/core/internal/blocks';
import type { Edit } from '../../text/edits.ts';

/** A code block of any language, or a `<pre>`. */
export interface CodeBlock extends Pick<Block, 'body' | 'placeMeta' | 'placeBody' | 'decode'> {
  start: number;
  /** All that follows the opening fence. */
  info: string;
  /** The lines of the body as the page has them, with the prefix of their list item or quote. */
  typed(): string;
  /** The edits that replace each of its lines with the mended ones, or else the reason why that would harm the page. */
  editsFor(mended: string[][], addsRows: boolean): Edit[] | string;
}
