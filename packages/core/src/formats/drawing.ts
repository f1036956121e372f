import { markDetailsOfAll } from '../rows/details.ts';
import type { Entry } from '../tree.ts';
import { continueRow } from './drawing-continuation.ts';
import { depthByConnector, depthByText } from './drawing-depth.ts';
import { type DrawnRow, eachRow, isWindowsDrawing } from './drawing-rows.ts';
import { readRow } from './notes.ts';
import type { TreeReader } from './tree-reader.ts';

const ELLIPSIS = /^(?:\.{3,}|…+|⋮)(?:\s|$)/;
const NO_PLACE = 'cannot tell where this line belongs; give it a connector in line with those of its siblings';

/**
 * Reads a drawing back. Rows nest by the column of their connector, as the eye reads them, so the width of a level does
 * not matter and need not be even.
 *
 * @param readLabel turns the text of a row into its node.
 */
export function readDrawing(reader: TreeReader, readLabel: (text: string) => Entry = readRow): void {
  const windows = isWindowsDrawing(reader.source.text);
  const nodes: Entry[] = [];
  // The last row that was added and its ancestors, from the root down, with their nodes. Only they can get children.
  const openRows: DrawnRow[] = [];
  const openNodes: Entry[] = [];
  /** Rows of `...` with no connector. They wait here, because their depth depends on the row after them. */
  const ellipses: DrawnRow[] = [];

  function add(row: DrawnRow, depth: number | undefined): void {
    if (depth === undefined) throw reader.error(row.offset, NO_PLACE);
    const node = readLabel(row.text);
    if (row.mark) node.mark = row.mark;
    reader.add(node, openNodes[depth - 1], depth, row.offset);
    nodes.push(node);
    openRows.length = depth;
    openNodes.length = depth;
    openRows.push(row);
    openNodes.push(node);
  }

  /**
   * A `...` goes at the depth of its column, but is never a parent. Here its column is that of the root, and `b` would
   * be its child. So it becomes a sibling of `b`, as it also does if its column fits no depth.
   *
   *     src
   *     ├── a
   *     ...
   *     └── b
   */
  function addEllipses(next?: DrawnRow): void {
    const depthOfNext = next?.connector ? depthByConnector(openRows, next) : undefined;
    for (const row of ellipses.splice(0)) {
      const depth = depthByText(openRows, row, windows);
      if (next && depthOfNext !== undefined && (depth === undefined || wouldBeParent(row, depth, next)))
        add({ ...row, connector: next.connector, column: next.column }, depthOfNext);
      else add(row, depth);
    }
  }

  function wouldBeParent(row: DrawnRow, depth: number, next: DrawnRow): boolean {
    const withRow = [...openRows.slice(0, depth), row];
    return depthByConnector(withRow, next) === withRow.length;
  }

  function continuesLastRow(row: DrawnRow): boolean {
    const [above, node] = [openRows.at(-1), openNodes.at(-1)];
    return above !== undefined && node !== undefined && continueRow(node, above, row, windows);
  }

  eachRow(reader.source.text, windows, (row) => {
    if (!row.connector && nodes.length > 0 && ELLIPSIS.test(row.text)) {
      if (ellipses.length > 0 || !continuesLastRow(row)) ellipses.push(row);
      return;
    }
    if (ellipses.length > 0) addEllipses(row);
    if (row.connector) add(row, depthByConnector(openRows, row));
    else if (!continuesLastRow(row)) add(row, depthByText(openRows, row, windows));
  });
  addEllipses();
  markDetailsOfAll(nodes);
}
