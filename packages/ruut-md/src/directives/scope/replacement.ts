import type { Excerpt } from '@ruut/core/internal/select';
import type { Edit } from '../../text/edits.ts';

/** What replaces one directive. */
export interface Replacement {
  start: number;
  edits: Edit[];
  /** Set if that is the text of a Markdown file, or a part of it. */
  markdown?: Excerpt | undefined;
  /** Makes the edits again, with more blocks of that file after the text. Markers within a line have no room for them. */
  withBlocks?: ((blocks: string) => Edit[]) | undefined;
}
