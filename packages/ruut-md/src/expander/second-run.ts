import type { RuutError } from '@ruut/core';
import { firstPassing } from '@ruut/core/internal/text';
import { findDirectives } from '../directives/find.ts';
import type { MarkerPair } from '../directives/markers/pairs.ts';
import type { Document } from '../directives/scope/document.ts';
import { frontMatterEnd } from '../markdown/scan.ts';
import { Draft } from '../text/draft.ts';
import { type Edit, offsetsAfter } from '../text/edits.ts';

/**
 * Reads the result as the next run will. Returns an error for the first pair of markers that is no longer
 * found there, because its new text holds a marker, or opens a fence that hides its end marker.
 */
export function checkSecondRun(
  document: Document,
  pairs: MarkerPair[],
  edits: Edit[],
  result: string,
): RuutError | undefined {
  if (edits.every(({ sealed }) => sealed) && frontMatterEnd(result) === frontMatterEnd(document.source.text))
    return undefined;
  const { directives } = findDirectives(new Draft(result, document.source.file), document.expander.tags);
  const closes = new Map(
    directives.flatMap((found) => (found.type === 'pair' ? [[found.open.start, found.close.start]] : [])),
  );

  const ends = offsetsAfter(edits);
  /** Where an offset is in the result. */
  function moved(offset: number): number {
    const before = ends[firstPassing(ends, ([{ end }]) => end > offset) - 1];
    return before ? offset + before[1] - before[0].end : offset;
  }

  const lost = pairs.find(({ open, close }) => closes.get(moved(open.start)) !== moved(close.start));
  const reason =
    'the new text holds a marker or hides the end marker; add "| code", and indent markers in HTML by less than 4 spaces';
  return (
    lost && document.source.errorAt(lost.start, 'marker', `these markers would not survive a second run: ${reason}`)
  );
}
