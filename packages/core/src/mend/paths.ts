import type { Entry } from '../tree.ts';
import { type Checked, isStale } from '../verify/check.ts';
import type { Omission } from '../verify/complete.ts';
import type { Verdict } from '../verify/root.ts';
import type { Lines } from './lines.ts';
import { isGone, respelled } from './names.ts';

/** Mends a list of paths, where a folder has no line of its own but starts those of all below it. */
export function mendPaths(lines: Lines, verdict: Verdict, omitted: Omission[]): void {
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

  function mend(row: Checked): void {
    for (const line of isStale(row) ? new Set(linesOf(row.node)) : []) {
      if (isGone(row)) lines.remove(line, line);
      else lines.edit(line, (text) => respelled(text, columnIn(text, row.node), row));
    }
    for (const child of row.children) mend(child);
  }

  for (const row of verdict.rows) mend(row);
  for (const { rows, labels } of omitted.toReversed()) {
    const { node } = rows.at(-1) as Checked;
    const line = linesOf(node).reduce((last, next) => Math.max(last, next));
    const text = lines.now[line] ?? (lines.typed[line] as string);
    const folder = text.slice(0, columnIn(text, node)).replace(/^\s*(?:\+\+ |-- |\*\*|`)/, '');
    for (const label of labels) lines.insert('after', line, folder + label);
  }
}
