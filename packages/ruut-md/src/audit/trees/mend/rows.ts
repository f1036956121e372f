import { type Entry, flatten } from '@ruut/core/internal/rows';
import { isLeaving, needsMending, type Row, type Rows } from '../row.ts';
import { glyphsOf, marginLike, movedLines, redraw, withoutFork } from './connectors.ts';
import { Lines } from './lines.ts';
import { type Addition, namer, places } from './names.ts';
import { respelled, withRoot } from './spelling.ts';

/** Mends a drawing or an outline, where each row has lines of its own. */
export function mendRows(all: Lines, checked: Rows, additions: Map<Row[], Addition[]>): void {
  const { tree } = all;
  const nameOf = namer(flatten(checked.rows));

  function respell(lines: Lines, node: Entry, change: (text: string) => string): void {
    const from = lines.columnOf(node);
    lines.edit(lines.startOf(node), (line) =>
      lines.descriptions.keep(line, line.slice(0, from) + change(line.slice(from))),
    );
  }

  function mendRow(lines: Lines, row: Row): void {
    if (needsMending(row)) respell(lines, row.node, (text) => respelled(text, row));
    if (row.children.length === 0) return;
    mendList(lines, row.children, additions.get(row.children));
    if (row.children.every(isLeaving) && !additions.has(row.children))
      lines.edit(lines.startOf(row.node), (text) => withoutFork(lines, row.node, text));
  }

  /** Inner lists go first, so that an outer one can redraw the guides of their new rows too. */
  function mendList(lines: Lines, rows: Row[], added: Addition[] = []): void {
    for (const row of rows) {
      if (isLeaving(row)) lines.remove(lines.startOf(row.node), lines.endOf(row.node));
      else mendRow(lines, row);
    }
    if (rows.length > 0 && (added.length > 0 || rows.some(isLeaving))) closeUp(lines, rows, added);
  }

  /** The mended lines of a row that moves, and of its descendants. A copy is edited, as their old place is emptied. */
  function linesOf(row: Row): string[] {
    const apart = new Lines(tree, all);
    mendRow(apart, row);
    return apart.result(apart.startOf(row.node), apart.endOf(row.node)).flat();
  }

  /** Inserts the additions to a list, and repairs its spacers and connectors after rows have come or gone. */
  function closeUp(lines: Lines, rows: Row[], added: Addition[]): void {
    const nodes = rows.map(({ node }) => node);
    const kept = rows.filter((row) => !isLeaving(row));
    const glyphs = glyphsOf(lines, nodes);
    const connected = nodes.filter((node) => tree.hasConnector(node));
    const model = connected.at(-1) ?? (nodes.at(-1) as Entry);
    const end = lines.endOf(nodes.at(-1) as Entry);
    const placed = places(kept, added);
    const addsAtEnd = placed.some(([, before]) => !before);
    dropSpacers(lines, rows, addsAtEnd);

    const wasLast = connected.at(-1);
    const nowLast = addsAtEnd ? undefined : kept.findLast(({ node }) => tree.hasConnector(node))?.node;
    if (glyphs && wasLast !== nowLast) {
      if (wasLast) redraw(lines, wasLast, end, glyphs, false);
      if (nowLast) redraw(lines, nowLast, end, glyphs, true);
    }
    for (const [index, [addition, before]] of placed.entries()) {
      const like = before && tree.hasConnector(before.node) ? before.node : model;
      const isLast = addsAtEnd && index === placed.length - 1;
      const margin = marginLike(lines, like, glyphs, isLast);
      const texts =
        typeof addition === 'string'
          ? [margin + nameOf(addition)]
          : movedLines(
              lines,
              addition.node,
              linesOf(addition),
              margin,
              isLast ? ' ' : (glyphs?.guide ?? lines.usual.guide),
            );
      for (const text of texts) {
        if (before) lines.insert('before', lines.startOf(before.node), text);
        else lines.insert('after', end, text);
      }
    }
  }

  if (checked.root && checked.renamedRoot) respell(all, checked.root, (text) => withRoot(text, checked));
  // If the first root stands for the folder, `checked.rows` has its children and then the later roots. Those are drawn
  // as two lists, and so are mended apart.
  const roots = new Set(tree.roots);
  const later = checked.root ? checked.rows.filter(({ node }) => roots.has(node)) : [];
  mendList(all, checked.rows.slice(0, checked.rows.length - later.length), additions.get(checked.rows));
  mendList(all, later);
}

/** Removes the spacer line above a removed row, if it would end up next to another one or at the end of the list. */
function dropSpacers(lines: Lines, rows: Row[], addsAtEnd: boolean): void {
  let isNeeded = addsAtEnd;
  for (const row of rows.toReversed()) {
    // A caption stays even when the row below it goes.
    if (!isLeaving(row) || lines.topOf(row.node) < lines.startOf(row.node)) {
      isNeeded = !lines.isSpacer(lines.topOf(row.node) - 1);
      continue;
    }
    const start = lines.startOf(row.node);
    let above = start;
    while (lines.isSpacer(above - 1)) above--;
    if (!isNeeded) lines.remove(above, start);
    else if (above < start) isNeeded = false;
  }
  // At the very top of a block, a removed row has its spacer below it.
  const first = lines.now.findIndex((text) => text !== undefined);
  for (let line = first; first > 0 && lines.isSpacer(line); line++) lines.remove(line, line);
}
