import { type Entry, flatten, namesOf } from '@ruut/core/internal/rows';
import { isGone, needsMending, type Row, type Rows } from '../row.ts';
import type { Lines } from './lines.ts';
import type { Addition } from './names.ts';
import { respelled, withPath, withRoot } from './spelling.ts';

/** Mends a list of paths. There, a folder has no line of its own: its name is on the line of each path below it. */
export function mendPaths(lines: Lines, checked: Rows, additions: Map<Row[], Addition[]>): void {
  const parents = new Map(
    lines.tree.nodes().flatMap((node) => node.children?.map((child) => [child, node] as const) ?? []),
  );
  const linesOf = (node: Entry): number[] => [lines.startOf(node), ...(node.children ?? []).flatMap(linesOf)];

  /** Where a node's name starts in a line that leads through it. */
  function columnIn(text: string, node: Entry): number {
    const parent = parents.get(node);
    const name = text.search(/[^\s./\\]|\.[^/\\]/);
    if (!parent) return name;
    const start = columnIn(text, parent);
    return start + text.slice(start).search(/[/\\]/) + 1;
  }

  const rows = flatten(checked.rows);
  const rowAbove = new Map(rows.flatMap((row) => row.children.map((child) => [child, row] as const)));
  const rowListing = new Map(rows.map((row) => [row.children, row]));
  const rowOf = new Map<Entry | undefined, Row>(rows.map((row) => [row.node, row]));
  const nameOf = ({ node }: Row): string => namesOf(node).join('/');
  const typedPath = (row?: Row): string[] => (row ? [...typedPath(rowAbove.get(row)), nameOf(row)] : []);
  const topOf = (row: Row): Row => (rowAbove.has(row) ? topOf(rowAbove.get(row) as Row) : row);

  function newPath(row: Row | undefined): string[] {
    if (!row) return [];
    const above = row.movesTo ? rowOf.get(row.movesTo.parent) : rowAbove.get(row);
    return [...newPath(above), row.lookups[0]?.correction?.spelling ?? respelled(nameOf(row), row)];
  }

  function change(text: string, node: Entry, rewrite: (rest: string) => string): string {
    const from = columnIn(text, node);
    return lines.descriptions.keep(text, text.slice(0, from) + rewrite(text.slice(from)));
  }

  // Parents come first, so if a line has several stale names, the deepest one decides what the line becomes.
  for (const row of rows.filter(needsMending)) {
    for (const line of new Set(linesOf(row.node))) {
      const typed = lines.typed[line] as string;
      if (isGone(row)) lines.remove(line, line);
      else if (row.shorthand) lines.edit(line, (text) => change(text, row.node, (rest) => respelled(rest, row)));
      else
        lines.now[line] = change(typed, topOf(row).node, (rest) =>
          withPath(rest, typedPath(row), newPath(row).join('/')),
        );
    }
  }
  for (const [list, added] of [...additions].toReversed()) {
    const { node } = list.at(-1) as Row;
    const line = linesOf(node).reduce((last, next) => Math.max(last, next));
    const typed = lines.typed[line] as string;
    const start = typed.slice(0, columnIn(typed, topOf(list[0] as Row).node)).replace(/^\s*(?:\+\+ |-- |\*\*|`)/, '');
    const separator = typed.includes('\\') && !typed.includes('/') ? '\\' : '/';
    const folder = newPath(rowListing.get(list)).map((name) => name + separator);
    for (const label of added)
      if (typeof label === 'string') lines.insert('after', line, start + folder.join('') + label);
  }
  const { root, renamedRoot } = checked;
  if (root && renamedRoot)
    lines.editAll(0, lines.typed.length - 1, (text) => change(text, root, (rest) => withRoot(rest, checked)));
}
