// Works out the depth of a row in a drawing from its column. `open` is the row above it and that row's ancestors, from
// the root down, so an index in `open` is a depth. The result is `undefined` if the column fits no depth.
import { isPlaceholderRow, standsAlone } from './drawing-continuation.ts';
import type { DrawnRow } from './drawing-rows.ts';

/** The width of `├───`. */
const WINDOWS_CONNECTOR = 4;

/** The depth of a row that has a connector. */
export function depthByConnector(open: DrawnRow[], row: DrawnRow): number | undefined {
  // The nearest open row that starts in this column or left of it, or else the root, is its sibling or its parent.
  const depth = Math.max(
    open.findLastIndex(({ column }) => column <= row.column),
    0,
  );
  const left = open[depth];
  if (!left) return 0;
  const [asSibling, asChild] = [depth, depth + 1];
  if (!left.connector) return asChild;

  const shift = row.column - left.column;
  if (shift <= 0) return asSibling;
  // A `└──` has no later sibling, and a `│` below a connector leads past that row's children.
  if (isLast(left) || hasGuideAt(row, left.column)) return asChild;
  // People misplace a row by one column, to the right of a sibling or to the left of one.
  if (shift === 1) return asSibling;
  const right = open[asChild];
  return !right || right.column - row.column === 1 || !isLast(right) ? asChild : undefined;
}

/** The depth of a row that has no connector. */
export function depthByText(open: DrawnRow[], row: DrawnRow, windows: boolean): number | undefined {
  const [root, above] = [open[0], open.at(-1)];
  if (!root || !above) return 0;
  const depthOfColumn = open.findLastIndex(({ column }) => column === row.column);
  if (depthOfColumn >= 0 && isPlaceholderRow(row)) return depthOfColumn;
  const isAnotherRoot = row.column <= root.column && row.guides.trim() === '';
  if (isAnotherRoot) return 0;
  if (windows) return depthOfWindowsFile(open, row);
  if (depthOfColumn > 0) return depthOfColumn;
  const isChild = row.column > above.column && (standsAlone(row) || !above.connector);
  return isChild ? open.length : undefined;
}

/** On Windows a file has no connector. Its name starts to the right of its folder's, where those of its siblings do. */
function depthOfWindowsFile(open: DrawnRow[], file: DrawnRow): number {
  const isItsFolder = ({ connector, column }: DrawnRow, depth: number): boolean =>
    connector ? column + WINDOWS_CONNECTOR < file.column : depth === 0;
  return open.findLastIndex(isItsFolder) + 1;
}

/** Whether the connector is a corner such as `└──`, which marks the last of its siblings. */
function isLast({ connector }: DrawnRow): boolean {
  return /^[└╰┗╚┖┕╙╘'`\\]/.test(connector);
}

/** Whether the row has a `│` in this column, or in one next to it. */
function hasGuideAt({ guides }: DrawnRow, column: number): boolean {
  return guides.slice(Math.max(column - 1, 0), column + 2).trim() !== '';
}
