import { labelEnd } from '../formats/parens.ts';
import type { Entry } from '../tree.ts';
import { type Checked, flatten, isStale } from '../verify/check.ts';
import type { Omission } from '../verify/complete.ts';
import type { Verdict } from '../verify/root.ts';
import type { Lines } from './lines.ts';
import { isGone, namer, respelled } from './names.ts';

/** Mends `src (a.ts, b.ts)`, where rows share their lines. */
export function mendParens(lines: Lines, verdict: Verdict, omitted: Omission[]): void {
  const { tree } = lines;
  const { text } = tree.source;
  const nameOf = namer(flatten(verdict.rows));
  const omittedFrom = new Map(omitted.map(({ rows, labels }) => [rows, labels]));
  /** What takes the place of each character. Line ends stay, so that the lines keep their numbers. */
  const pieces = text.split('');

  function replace(start: number, end: number, replacement = ''): void {
    for (let at = start; at < end; at++) if (text[at] !== '\n') pieces[at] = '';
    if (replacement) pieces[start] = replacement;
  }

  /** The offset after a label, or after the `)` that closes its children. */
  function endOf(node: Entry): number {
    const lastChild = node.children?.at(-1);
    if (lastChild) return text.indexOf(')', endOf(lastChild)) + 1;
    return nameEnd(node);
  }

  function nameEnd(node: Entry): number {
    const start = tree.offsetOf(node);
    return start + text.slice(start, labelEnd(text, start)).trimEnd().length;
  }

  function mendList(rows: Checked[]): void {
    const lastKept = rows.findLastIndex((row) => !isGone(row));
    for (const [index, row] of rows.entries()) {
      const [start, end] = [tree.offsetOf(row.node), endOf(row.node)];
      const previous = rows[index - 1];
      // A row takes the comma after it along; after the last row that stays, the comma before it.
      if (!isGone(row)) mendRow(row);
      else if (index > lastKept && previous) replace(endOf(previous.node), end);
      else replace(start, end + (/^ *, */.exec(text.slice(end, end + 80))?.[0].length ?? 0));
    }
    const names = (omittedFrom.get(rows) ?? [])
      .map(nameOf)
      .map((name) => (/^[^`].*[(),]|^[(),]/.test(name) ? `"${name}"` : name));
    const anchor = rows[Math.max(lastKept, 0)];
    if (anchor) pieces[endOf(anchor.node) - 1] += (lastKept < 0 ? names : ['', ...names]).join(', ');
  }

  function mendRow(row: Checked): void {
    const [start, end] = [tree.offsetOf(row.node), nameEnd(row.node)];
    if (isStale(row)) replace(start, end, respelled(text.slice(start, end), 0, row));
    const isEmptied = row.children.length > 0 && row.children.every(isGone) && !omittedFrom.has(row.children);
    if (isEmptied) replace(end, endOf(row.node));
    else mendList(row.children);
  }

  mendList(verdict.rows);
  for (const [line, mended] of pieces.join('').split('\n').entries()) {
    if (mended !== (lines.typed[line] ?? '')) lines.now[line] = mended.trim() === '' ? undefined : mended;
  }
}
