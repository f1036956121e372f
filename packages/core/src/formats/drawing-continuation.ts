// A row with no connector is often the next line of the label or the comment above it:
//
//     ├── a long    # its comment,
//     │   name        which goes on
import stringWidth from 'fast-string-width';
import { addComment, type Entry, isPlaceholder } from '../tree.ts';
import type { DrawnRow } from './drawing-rows.ts';
import { readNotes, splitComment } from './notes.ts';

/** The headings that `cargo tree` prints. */
const HEADING = /^\[(?:build|dev)-dependencies\]$/;
const COMMENT = /^#(?:\s|$)/;

/**
 * If a row continues the one above, adds its text to that one's node and returns true.
 *
 * @param windows is set for a drawing from Windows, where a row with no connector is a file.
 */
export function continueRow(node: Entry, above: DrawnRow, row: DrawnRow, windows: boolean): boolean {
  const shift = row.textColumn - above.textColumn;
  if (shift < 0 || !startsWithText(row)) return false;
  if (COMMENT.test(row.text) && (shift > 0 || node.comment !== undefined)) {
    addComment(node, row.text.slice(1).trim());
    return true;
  }
  // Below a root, or another row that has no connector itself, comes a sibling or a child.
  if (windows || startsWithText(above) || standsAlone(row)) return false;
  const startsPastItsEnd = shift > 0 && shift >= stringWidth(above.text);
  if (startsPastItsEnd) return false;

  const [text, comment] = node.comment === undefined ? [row.text] : splitBelow(above.text, row.text, shift);
  if (text) node.label += `\n${' '.repeat(shift)}${text}`;
  if (comment) addComment(node, comment);
  return true;
}

/** Splits a line below a row that has a comment. If it starts under that comment, all of it is more of the comment. */
function splitBelow(above: string, text: string, shift: number): [name: string, comment?: string] {
  const commentColumn = stringWidth(above.slice(0, above.search(/\s#\s/) + 1));
  return shift >= commentColumn ? ['', text] : splitComment(text);
}

/** Whether a row has neither a connector nor the sign that `anchor=left` draws before a root. */
function startsWithText({ column, textColumn }: DrawnRow): boolean {
  return column === textColumn;
}

/** Whether a row with no connector is an entry of its own, wherever it stands. */
export function standsAlone(row: DrawnRow): boolean {
  return isPlaceholderRow(row) || HEADING.test(row.text);
}

export function isPlaceholderRow({ text }: DrawnRow): boolean {
  return text === '⋮' || isPlaceholder(readNotes(text));
}
