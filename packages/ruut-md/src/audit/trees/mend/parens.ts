import { type Entry, flatten, labelEnd } from '@ruut/core/internal/rows';
import { isLeaving, needsMending, type Row, type Rows } from '../row.ts';
import type { Lines } from './lines.ts';
import { type Addition, namer } from './names.ts';
import { respelled, withRoot } from './spelling.ts';

/** What takes the place of each character of the source. Line ends stay, so that the lines keep their numbers. */
type Pieces = string[];

/** Mends `src (a.ts, b.ts)`, where rows share their lines. */
export function mendParens(lines: Lines, checked: Rows, additions: Map<Row[], Addition[]>): void {
  const { tree } = lines;
  const { text } = tree.source;
  const nameOf = namer(flatten(checked.rows));

  function replace(pieces: Pieces, start: number, end: number, replacement = ''): void {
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

  function respell(pieces: Pieces, node: Entry, change: (label: string) => string): void {
    const [start, end] = [tree.offsetOf(node), nameEnd(node)];
    replace(pieces, start, end, change(text.slice(start, end)));
  }

  /** The text to add, on one line. A row that moves is mended in a copy of the source, as its old place is emptied. */
  function textOf(addition: Addition): string {
    if (typeof addition === 'string') {
      const name = nameOf(addition);
      return /^[^`].*[(),]|^[(),]/.test(name) ? `"${name}"` : name;
    }
    const apart = text.split('');
    mendRow(apart, addition);
    const mended = apart.slice(tree.offsetOf(addition.node), endOf(addition.node)).join('');
    return mended.replace(/(?<=\()\s+|\s+(?=\))/g, '').replace(/,?\s*\n\s*/g, ', ');
  }

  function mendList(pieces: Pieces, rows: Row[]): void {
    const lastKept = rows.findLastIndex((row) => !isLeaving(row));
    for (const [index, row] of rows.entries()) {
      const [start, end] = [tree.offsetOf(row.node), endOf(row.node)];
      const previous = rows[index - 1];
      // A row that leaves is removed with the comma after it. At the end of a list, the comma before it goes instead.
      if (!isLeaving(row)) mendRow(pieces, row);
      else if (index > lastKept && previous) replace(pieces, endOf(previous.node), end);
      else replace(pieces, start, end + (/^ *, */.exec(text.slice(end, end + 80))?.[0].length ?? 0));
    }
    const added = (additions.get(rows) ?? []).map(textOf);
    const anchor = rows[Math.max(lastKept, 0)];
    if (anchor) pieces[endOf(anchor.node) - 1] += (lastKept < 0 ? added : ['', ...added]).join(', ');
  }

  function mendRow(pieces: Pieces, row: Row): void {
    if (needsMending(row)) respell(pieces, row.node, (label) => respelled(label, row));
    const isEmptied = row.children.length > 0 && row.children.every(isLeaving) && !additions.has(row.children);
    if (isEmptied) replace(pieces, nameEnd(row.node), endOf(row.node));
    else mendList(pieces, row.children);
  }

  const whole = text.split('');
  if (checked.root && checked.renamedRoot) respell(whole, checked.root, (label) => withRoot(label, checked));
  mendList(whole, checked.rows);
  for (const [line, mended] of whole.join('').split('\n').entries()) {
    if (mended !== (lines.typed[line] ?? '')) lines.now[line] = mended.trim() === '' ? undefined : mended;
  }
}
