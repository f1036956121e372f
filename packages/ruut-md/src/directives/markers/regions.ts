import type { RuutError } from '@ruut/core';
import type { Source } from '@ruut/core/internal';
import { isTable, liveText } from '../../markdown/code-spans.ts';
import { isBlank } from '../../markdown/containers.ts';
import type { Leaf } from '../../markdown/leaves.ts';
import { endOfLine, startOfLine } from '../../text/lines.ts';
import type { Tags } from '../scope/document.ts';

export interface Marker {
  type: 'marker';
  start: number;
  end: number;
  /** What stands between the tags, and its offset. */
  command: string;
  commandStart: number;
  leaf: Leaf;
}

/** A marker, its end marker, and the text between them. */
export interface Region {
  type: 'region';
  start: number;
  open: Marker;
  close: Marker;
  /** Both markers are on one line; if that is a row of a table, they are in a `cell`. */
  layout: 'block' | 'inline' | 'cell';
}

/** The markers in a leaf that are not in a code span. */
export function markersIn(source: Source, leaf: Leaf, tags: Tags, errors: RuutError[]): Marker[] {
  const live = liveText(source.text, leaf, [tags.open, tags.close]);
  const markers: Marker[] = [];
  let closeAt = 0;
  for (let at = live.indexOf(tags.open); at >= 0; ) {
    const from = at + tags.open.length;
    if (closeAt >= 0 && closeAt < from) closeAt = live.indexOf(tags.close, from);
    const next = live.indexOf(tags.open, from);
    const start = leaf.start + at;
    if (closeAt < 0 || (next >= 0 && next + tags.open.length <= closeAt)) {
      errors.push(source.errorAt(start, 'marker', `this marker is not closed; end it with ${tags.close}`));
      at = next;
      continue;
    }
    // A marker may run over several lines of a quote.
    const command = live.slice(from, closeAt).replace(/[\r\n][\s>]*/g, (prefix) => ' '.repeat(prefix.length));
    markers.push({
      type: 'marker',
      start,
      end: leaf.start + closeAt + tags.close.length,
      command,
      commandStart: leaf.start + from,
      leaf,
    });
    at = live.indexOf(tags.open, closeAt + tags.close.length);
  }
  return markers;
}

const tables = new WeakMap<Leaf, boolean>();

/** Joins two markers into a region, unless replacing what is between them could harm other text. */
export function regionOf(source: Source, open: Marker, close: Marker, errors: RuutError[]): Region | undefined {
  const { text } = source;
  if (!/[\r\n]/.test(text.slice(open.end, close.start))) {
    if (!tables.has(open.leaf)) tables.set(open.leaf, isTable(text, open.leaf));
    return { type: 'region', start: open.start, open, close, layout: tables.get(open.leaf) ? 'cell' : 'inline' };
  }

  const advice = 'put both markers on one line, or give the region lines of its own';
  if (text.slice(open.end, endOfLine(text, open.end)).trim() !== '') {
    errors.push(
      source.errorAt(open.end, 'marker', `text follows this marker, but its end is on a later line; ${advice}`),
    );
  } else if (!isBlank(text.slice(startOfLine(text, close.start), close.start))) {
    errors.push(
      source.errorAt(
        close.start,
        'marker',
        `text precedes this end marker, but its region starts on an earlier line; ${advice}`,
      ),
    );
  } else if (close.start >= open.leaf.containerEnd) {
    errors.push(
      source.errorAt(
        close.start,
        'marker',
        'this end marker is outside the list item or quote of its marker; give it the same indentation',
      ),
    );
  } else return { type: 'region', start: open.start, open, close, layout: 'block' };
  return undefined;
}
