const TAB_STOP = 4;

/** The column, from 0, at which `line[index]` stands. What precedes it is indentation and guides. */
export function columnAt(line: string, index: number): number {
  let column = 0;
  for (let at = 0; at < index; at++) column += line[at] === '\t' ? TAB_STOP - (column % TAB_STOP) : 1;
  return column;
}
