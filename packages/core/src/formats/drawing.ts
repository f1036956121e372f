import stringWidth from 'fast-string-width';
import { markDetailsOfAll } from '../rows/details.ts';
import { addComment, type Entry, isPlaceholder } from '../tree.ts';
import { type DrawnRow, eachRow, isWindowsDrawing } from './drawing-rows.ts';
import { readNotes, readRow, splitComment } from './notes.ts';
import type { TreeReader } from './tree-reader.ts';

/** A node that may still get children from later rows, and the row that it was read from. */
interface OpenRow {
  node: Entry;
  row: DrawnRow;
}

/** Rows with no connector that are entries, and not more of the label above. `cargo tree` prints the headings. */
const STANDALONE_ENTRY = /^(?:⋮|\[(?:build|dev)-dependencies\])$/;
const ELLIPSIS = /^(?:\.{3,}|…+|⋮)(?:\s|$)/;
const COMMENT = /^#(?:\s|$)/;

/**
 * Reads a drawing back. Rows nest by the column of their connector, as the eye reads them, so the
 * width of a level does not matter and need not be even.
 *
 * @param readLabel turns the text of a row into its node.
 */
export function readDrawing(reader: TreeReader, readLabel: (text: string) => Entry = readRow): void {
  const windows = isWindowsDrawing(reader.source.text);
  const levels: OpenRow[] = [];
  const nodes: Entry[] = [];
  /** Rows of `...` with no connector, which are held back because their depth depends on the next row. */
  let waiting: DrawnRow[] = [];

  function add(row: DrawnRow, depth: number | undefined): void {
    if (depth === undefined) {
      throw reader.error(
        row.offset,
        'cannot tell where this line belongs; give it a connector in line with those of its siblings',
      );
    }
    const node = readLabel(row.text);
    if (row.mark) node.mark = row.mark;
    nodes.push(node);
    levels.length = depth;
    levels.push({ node: reader.add(node, levels.at(-1)?.node, depth, row.offset), row });
  }

  /** A `...` goes at the depth of its column. If the next row would then be its child, they become siblings. */
  function addWaiting(next?: DrawnRow): void {
    const depthOfNext = next?.connector ? depthByConnector(levels, next) : undefined;
    for (const row of waiting) {
      const depth = depthByText(levels, row, windows);
      const withEllipsis = [...levels.slice(0, depth), { node: { label: '' }, row }];
      const wouldAdoptNext = next?.connector && depthByConnector(withEllipsis, next) === withEllipsis.length;
      if (!next || depthOfNext === undefined || !(wouldAdoptNext || depth === undefined)) add(row, depth);
      else add({ ...row, connector: next.connector, column: next.column }, depthOfNext);
    }
    waiting = [];
  }

  eachRow(reader.source.text, windows, (row) => {
    const isEllipsis = !row.connector && levels.length > 0 && ELLIPSIS.test(row.text);
    if (waiting.length > 0 && !isEllipsis) addWaiting(row);
    const above = levels.at(-1);
    if (above && !row.connector && waiting.length === 0 && addToRowAbove(above, row, windows)) return;
    if (isEllipsis) waiting.push(row);
    else add(row, row.connector ? depthByConnector(levels, row) : depthByText(levels, row, windows));
  });
  addWaiting();
  markDetailsOfAll(nodes);
}

/** If a row with no connector is the next line of the label or the comment above it, adds it there and returns true. */
function addToRowAbove({ node, row: above }: OpenRow, row: DrawnRow, windows: boolean): boolean {
  const shift = row.textColumn - above.textColumn;
  if (shift < 0 || row.column !== row.textColumn) return false;
  if (COMMENT.test(row.text) && (shift > 0 || node.comment !== undefined)) {
    addComment(node, row.text.slice(1).trim());
    return true;
  }
  // A row that has no connector itself, such as a root, is never continued: what follows is a sibling or a child.
  if (windows || above.column === above.textColumn || standsAlone(row)) return false;
  if (shift > 0 && shift >= stringWidth(above.text)) return false;

  const commentColumn =
    node.comment === undefined ? Infinity : stringWidth(above.text.slice(0, above.text.search(/\s#\s/) + 1));
  const [text, comment] =
    shift >= commentColumn ? ['', row.text] : node.comment === undefined ? [row.text] : splitComment(row.text);
  if (text) node.label += `\n${' '.repeat(shift)}${text}`;
  if (comment) addComment(node, comment);
  return true;
}

function standsAlone({ text }: DrawnRow): boolean {
  return isPlaceholder(readNotes(text)) || STANDALONE_ENTRY.test(text);
}

function depthByConnector(levels: OpenRow[], row: DrawnRow): number | undefined {
  // Go up to the nearest row that starts in this column or left of it. The search ends at the root.
  let depth = levels.length - 1;
  const isLeftOf = (level: OpenRow | undefined): boolean => level !== undefined && row.column < level.row.column;
  while (depth > 0 && isLeftOf(levels[depth])) depth--;
  const outer = levels[depth]?.row;
  const inner = levels[depth + 1]?.row;
  if (!outer) return 0;
  if (!outer.connector) return depth + 1;

  const shift = row.column - outer.column;
  if (shift <= 0) return depth;
  // One column to the right is a sibling that was typed askew. But a `└──` has no later sibling, and a row that
  // has a `│` below the other's connector is its child.
  if (isLast(outer) || hasGuideAt(row, outer.column)) return depth + 1;
  if (shift === 1) return depth;
  return !inner || inner.column - row.column === 1 || !isLast(inner) ? depth + 1 : undefined;
}

function depthByText(levels: OpenRow[], row: DrawnRow, windows: boolean): number | undefined {
  const root = levels[0]?.row;
  if (!root) return 0;
  const guided = row.guides.trim() !== '';
  const inLine = levels.findLastIndex((level) => level.row.column === row.column);
  const isPlaceholderRow = isPlaceholder(readNotes(row.text)) || row.text === '⋮';
  if (inLine >= 0 && isPlaceholderRow) return inLine;
  if (row.column <= root.column && !guided) return 0;

  // In a Windows drawing a file has no connector. Its name starts where the names of its sibling folders do.
  if (windows)
    return (
      levels.findLastIndex((level, depth) => (level.row.connector ? level.row.column + 4 < row.column : depth === 0)) +
      1
    );
  if (inLine > 0) return inLine;
  const above = (levels.at(-1) as OpenRow).row;
  if (row.column > above.column && (standsAlone(row) || !above.connector)) return levels.length;
  return undefined;
}

function isLast({ connector }: DrawnRow): boolean {
  return /^[└╰┗╚┖┕╙╘'`\\]/.test(connector);
}

function hasGuideAt({ guides }: DrawnRow, column: number): boolean {
  return guides.slice(Math.max(column - 1, 0), column + 2).trim() !== '';
}
