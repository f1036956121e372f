import { type CheckedRow, type CheckedTree, type Entry, flatten, isStale, namesOf } from '@ruut/core/internal/rows';
import type { Lines } from './lines.ts';
import { type Addition, isGone } from './names.ts';
import { respelled, withPath, withRoot } from './spelling.ts';

/** Mends a list of paths. There, a folder has no line of its own: its name is on the line of each path below it. */
export function mendPaths(lines: Lines, checked: CheckedTree, additions: Map<CheckedRow[], Addition[]>): void {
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
  const nameOf = ({ node }: CheckedRow): string => namesOf(node).join('/');
  const typedPath = (row?: CheckedRow): string[] => (row ? [...typedPath(rowAbove.get(row)), nameOf(row)] : []);
  const topOf = (row: CheckedRow): CheckedRow => (rowAbove.has(row) ? topOf(rowAbove.get(row) as CheckedRow) : row);

  function newPath(row: CheckedRow | undefined): string[] {
    if (!row) return [];
    const above = row.movesTo ? rowListing.get(row.movesTo) : rowAbove.get(row);
    return [...newPath(above), row.lookups[0]?.correction?.spelling ?? respelled(nameOf(row), row)];
  }

  function change(text: string, node: Entry, rewrite: (rest: string) => string): string {
    const from = columnIn(text, node);
    return lines.descriptions.keep(text, text.slice(0, from) + rewrite(text.slice(from)));
  }

  // Parents come first, so if a line has several stale names, the deepest one decides what the line becomes.
  for (const row of rows.filter(isStale)) {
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
    const { node } = list.at(-1) as CheckedRow;
    const line = linesOf(node).reduce((last, next) => Math.max(last, next));
    const typed = lines.typed[line] as string;
    const start = typed
      .slice(0, columnIn(typed, topOf(list[0] as CheckedRow).node))
      .replace(/^\s*(?:\+\+ |-- |\*\*|`)/, '');
    const separator = typed.includes('\\') && !typed.includes('/') ? '\\' : '/';
    const folder = newPath(rowListing.get(list)).map((name) => name + separator);
    for (const label of added)
      if (typeof label === 'string') lines.insert('after', line, start + folder.join('') + label);
  }
  const { root, renamedRoot } = checked;
  if (root && renamedRoot)
    lines.editAll(0, lines.typed.length - 1, (text) => change(text, root, (rest) => withRoot(rest, checked)));
}
