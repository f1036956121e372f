import type { RuutError } from '@ruut/core';
import { endOfLine, type Source, startOfLine, startOfNextLine, withLineFeeds } from '@ruut/core/internal/text';
import { isTable } from '../../markdown/code-spans.ts';
import { isBlank } from '../../markdown/containers.ts';
import type { Leaf } from '../../markdown/leaves.ts';
import type { Tags } from '../scope/document.ts';

export interface Marker {
  type: 'marker';
  start: number;
  end: number;
  /** The text between the tags, such as ` a.ts | code `. `commandStart` is its offset. */
  command: string;
  commandStart: number;
  leaf: Leaf;
  /** How it is spelt. */
  tags: Tags;
}

/** A marker, its end marker, and the text between them. */
export interface MarkerPair {
  type: 'pair';
  start: number;
  open: Marker;
  close: Marker;
  /** `inline` if both markers are on one line, `cell` if that line is a row of a table, and otherwise `block`. */
  layout: 'block' | 'inline' | 'cell';
}

/** Whether a leaf is a table. It is remembered because one table may hold very many markers. */
const tables = new WeakMap<Leaf, boolean>();

/** Joins two markers into a pair, unless replacing what is between them could harm other text. */
export function pairOf(source: Source, open: Marker, close: Marker, errors: RuutError[]): MarkerPair | undefined {
  const { text } = source;
  if (!/[\r\n]/.test(text.slice(open.end, close.start))) {
    if (!tables.has(open.leaf)) tables.set(open.leaf, isTable(text, open.leaf));
    return { type: 'pair', start: open.start, open, close, layout: tables.get(open.leaf) ? 'cell' : 'inline' };
  }

  const problem = problemOfBlock(text, open, close);
  if (!problem) return { type: 'pair', start: open.start, open, close, layout: 'block' };
  errors.push(source.errorAt(problem.offset, 'marker', problem.message));
  return undefined;
}

/** The text that is between two markers now, without the prefix of their list item or quote. */
export function markedText({ text }: Source, { open, close, layout }: MarkerPair): string {
  if (layout !== 'block') return text.slice(open.end, close.start);
  const lines = text.slice(startOfNextLine(text, open.end), startOfLine(text, close.start));
  return withLineFeeds(lines).replace(new RegExp(`^[ \\t>]{0,${open.leaf.prefix.length}}`, 'gm'), '');
}

function problemOfBlock(text: string, open: Marker, close: Marker): { offset: number; message: string } | undefined {
  const advice = 'put both markers on one line, or give each a line of its own';
  if (text.slice(open.end, endOfLine(text, open.end)).trim() !== '')
    return { offset: open.end, message: `text follows this marker, but its end is on a later line; ${advice}` };
  const offset = close.start;
  if (!isBlank(text.slice(startOfLine(text, offset), offset)))
    return { offset, message: `text precedes this end marker, but its marker is on an earlier line; ${advice}` };
  if (offset < open.leaf.containerEnd) return undefined;
  return {
    offset,
    message: 'this end marker is outside the list item or quote of its marker; give it the same indentation',
  };
}
