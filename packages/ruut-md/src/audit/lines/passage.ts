import { printable } from '@ruut/core/internal/errors';
import { passageFor } from '@ruut/core/internal/select';
import type { LineRange } from './ranges.ts';

/** The words that select the same lines by their text, if there are any. */
export function withoutNumbers(ranges: LineRange[], text: string, file: string, isMarker: boolean): string | undefined {
  const passages = ranges.map(({ first, last }) =>
    passageFor(text, file, { first, last: last < Infinity ? last : undefined }),
  );
  const quoted = passages.flatMap((passage) => (passage !== undefined && quotedPassage(passage, isMarker)) || []);
  if (quoted.length < ranges.length) return undefined;
  return printable(isMarker ? `show: ${quoted.join(' ')}` : quoted.map((passage) => `show=${passage}`).join(' '));
}

/** A fence cannot have a backtick among its words, and its host may take a backslash or `&lt;` for an escape. */
function quotedPassage(passage: string, isMarker: boolean): string | undefined {
  if (isMarker) return /["\\]/.test(passage) ? `##"${passage}"##` : `"${passage}"`;
  const mark = ['"', "'"].find((each) => !passage.includes(each));
  return mark && !/[`\\]|&#?\w+;/.test(passage) ? mark + passage + mark : undefined;
}
