import stringWidth from 'fast-string-width';
import type { Element } from 'hast';
import type { ShownRow } from './shown-row.ts';

// Picks the columns in which the comments of an HTML tree line up. A column is a number of letters from the start of a
// root's name, and the stylesheet turns it into a width.

/** The stylesheet has a class for each multiple of `STEP` up to `LAST_COLUMN`, as JSX rejects a `style` string. */
const STEP = 4;
const LAST_COLUMN = 44;
const LEVEL_WIDTH = 2.5;
const EMOJI_WIDTH = 3;
/** The least and the most space between a name and its comment. Across a wider gap, a reader loses the row. */
const MIN_GAP = 2;
const MAX_GAP = 12;

/** The markup of a row that has a comment, and where its name ends. */
export interface CommentedRow {
  row: Element;
  nameEnd: number;
}

export function nameEndOf({ label, emoji }: ShownRow, depth: number, icons: boolean): number {
  const widestLine = label.split(/[\r\n]/).reduce((widest, line) => Math.max(widest, stringWidth(line)), 0);
  return depth * LEVEL_WIDTH + (emoji && !icons ? EMOJI_WIDTH : 0) + widestLine;
}

/**
 * Lines the comments up. The outer list gets a column just past the longest name. Rows whose names end more than
 * `MAX_GAP` before it share a column further left, and so on. A name that goes past `LAST_COLUMN` is not lined up: its
 * comment follows it directly.
 */
export function alignComments(list: Element, rows: CommentedRow[]): void {
  const longestFirst = rows
    .filter(({ nameEnd }) => nameEnd + MIN_GAP <= LAST_COLUMN)
    .sort((one, other) => other.nameEnd - one.nameEnd);
  if (!longestFirst[0]) return;
  const shared = columnAfter(longestFirst[0].nameEnd);
  setColumn(list, shared);

  let column = shared;
  for (const { row, nameEnd } of longestFirst) {
    if (column - nameEnd > MAX_GAP) column = columnAfter(nameEnd);
    if (column !== shared) setColumn(row, column);
  }
}

function columnAfter(nameEnd: number): number {
  return Math.ceil((nameEnd + MIN_GAP) / STEP) * STEP;
}

function setColumn({ properties }: Element, column: number): void {
  properties.className = [...((properties.className as string[] | undefined) ?? []), `ruut-column-${column}`];
}
