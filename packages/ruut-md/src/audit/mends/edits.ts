import type { Source } from '@ruut/core/internal/text';
import type { Edit } from '../../text/edits.ts';
import { keepingTables } from './tables.ts';

/** The edits of a page's references, made ready to apply. Of two that reword the same text, the first is kept. */
export function finished(edits: Edit[], source: Source): Edit[] {
  const sorted = edits.toSorted((a, b) => a.start - b.start);
  return keepingTables(
    sorted.filter(({ start }, index) => start >= (sorted[index - 1]?.end ?? 0)),
    source,
  );
}
