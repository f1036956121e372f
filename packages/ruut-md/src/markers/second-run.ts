import type { RuutError } from '@ruut/core';
import { Source } from '@ruut/core/internal';
import type { Document } from '../context.ts';
import { findDirectives } from '../markdown/directives.ts';
import type { Edit } from '../markdown/edits.ts';
import { frontMatterEnd } from '../markdown/scan.ts';
import type { Region } from './regions.ts';

/**
 * Reads the result as the next run will, and refuses the first region that is not found there with
 * both its markers in place. Its content holds a marker, or hides one.
 */
export function checkSecondRun(
  document: Document,
  regions: Region[],
  edits: Edit[],
  result: string,
): RuutError | undefined {
  if (edits.every(({ sealed }) => sealed) && frontMatterEnd(result) === frontMatterEnd(document.source.text))
    return undefined;
  const { directives } = findDirectives(new Source(result), document.pass.tags);
  const closes = new Map(
    directives.flatMap((found) => (found.type === 'region' ? [[found.open.start, found.close.start]] : [])),
  );

  const pending = edits.toSorted((a, b) => b.start - a.start);
  let shift = 0;
  /** Where an offset is in the result. Must be asked in order. */
  function moved(offset: number): number {
    for (let edit = pending.at(-1); edit && edit.end <= offset; edit = pending.at(-1)) {
      shift += edit.text.length - (edit.end - edit.start);
      pending.pop();
    }
    return offset + shift;
  }

  const lost = regions.find(({ open, close }) => closes.get(moved(open.start)) !== moved(close.start));
  const reason =
    'the new text holds a marker or hides the end marker; add "| code", and indent markers in HTML by less than 4 spaces';
  return lost && document.source.errorAt(lost.start, 'marker', `this region would not survive a second run: ${reason}`);
}
