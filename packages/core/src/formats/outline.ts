import { columnAt, eachLine } from '../lines.ts';
import type { Entry } from '../tree.ts';
import { readRow } from './notes.ts';
import type { TreeReader } from './tree-reader.ts';

const BULLET = /^[-*+]\s+/;

/** One node a line. Its parent is the nearest line above that is indented less. */
export function readOutline(reader: TreeReader): void {
  const open: { node: Entry; column: number }[] = [];
  eachLine(reader.source.text, (line, offset) => {
    const start = line.search(/\S/);
    if (start < 0) return;
    const column = columnAt(line, start);
    while ((open.at(-1)?.column ?? -1) >= column) open.pop();

    const item = line.slice(start).trimEnd();
    const text = item.replace(BULLET, '');
    const node = reader.add(readRow(text), open.at(-1)?.node, open.length, offset + start + item.length - text.length);
    open.push({ node, column });
  });
}
