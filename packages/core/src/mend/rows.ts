import type { Entry } from '../tree.ts';
import { type Checked, flatten, isStale } from '../verify/check.ts';
import type { Omission } from '../verify/complete.ts';
import type { Verdict } from '../verify/root.ts';
import { glyphsOf, leadLike, redraw, unforked } from './connectors.ts';
import type { Lines } from './lines.ts';
import { isGone, namer, places, respelled } from './names.ts';

/** Mends a drawing or an outline, where each row has lines of its own. */
export function mendRows(lines: Lines, verdict: Verdict, omitted: Omission[]): void {
  const nameOf = namer(flatten(verdict.rows));
  const omittedFrom = new Map(omitted.map(({ rows, labels }) => [rows, labels]));
  const roots = new Set(lines.tree.roots);

  /** Inner lists go first, so that an outer one can redraw the guides of their new rows too. */
  function mendList(rows: Checked[], labels: string[] = []): void {
    for (const row of rows) {
      const start = lines.startOf(row.node);
      if (isGone(row)) lines.remove(start, lines.endOf(row.node));
      else if (isStale(row)) lines.edit(start, (text) => respelled(text, lines.columnOf(row.node), row));
      if (isGone(row) || row.children.length === 0) continue;
      mendList(row.children, omittedFrom.get(row.children));
      if (row.children.every(isGone) && !omittedFrom.has(row.children))
        lines.edit(start, (text) => unforked(lines, row.node, text));
    }
    if (rows.length > 0 && (labels.length > 0 || rows.some(isGone))) closeUp(rows, labels);
  }

  function closeUp(rows: Checked[], labels: string[]): void {
    const nodes = rows.map(({ node }) => node);
    const kept = rows.filter((row) => !isGone(row));
    const glyphs = glyphsOf(lines, nodes);
    const connected = nodes.filter((node) => lines.tree.hasConnector(node));
    const model = connected.at(-1) ?? (nodes.at(-1) as Entry);
    const end = lines.endOf(nodes.at(-1) as Entry);
    const added = places(kept, labels);
    const goesOn = added.some(([, before]) => !before);
    dropSpacers(lines, rows, goesOn);

    const wasLast = connected.at(-1);
    const nowLast = goesOn ? undefined : kept.findLast(({ node }) => lines.tree.hasConnector(node))?.node;
    if (glyphs && wasLast !== nowLast) {
      if (wasLast) redraw(lines, wasLast, end, glyphs, false);
      if (nowLast) redraw(lines, nowLast, end, glyphs, true);
    }
    for (const [index, [label, before]] of added.entries()) {
      const like = before && lines.tree.hasConnector(before.node) ? before.node : model;
      const text = leadLike(lines, like, glyphs, goesOn && index === added.length - 1) + nameOf(label);
      if (before) lines.insert('before', lines.startOf(before.node), text);
      else lines.insert('after', end, text);
    }
  }

  // Under a root that stands for the folder, any later roots are a list of their own.
  const later = verdict.root ? verdict.rows.filter(({ node }) => roots.has(node)) : [];
  mendList(verdict.rows.slice(0, verdict.rows.length - later.length), omittedFrom.get(verdict.rows));
  mendList(later);
}

/** The spacer above a removed row goes too, where it would be left next to another one or lead to nothing. */
function dropSpacers(lines: Lines, rows: Checked[], goesOn: boolean): void {
  let isNeeded = goesOn;
  for (const row of rows.toReversed()) {
    if (!isGone(row)) {
      isNeeded = !lines.isSpacer(lines.startOf(row.node) - 1);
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
