// A table whose columns were lined up stays so when a mend makes a cell longer or shorter.
import { type Source, stringWidth } from '@ruut/core/internal/text';
import { applyEdits, type Edit } from '../../text/edits.ts';

const PIPE = /(?<!\\)\|/;
const RULE = /^[\s>]*\|?(?:\s*:?-+:?\s*\|)+[\s:-]*$/;

/** Replaces the edits in each lined-up table by edits of its whole rows. They must be in order. */
export function keepingTables(edits: Edit[], source: Source): Edit[] {
  const result: Edit[] = [];
  for (let index = 0; index < edits.length; ) {
    const lines = linesWithPipes(source.lineOf((edits[index] as Edit).start), source);
    const end = source.offsetOf((lines.at(-1) ?? 0) + 1);
    const first = index++;
    while (index < edits.length && (edits[index] as Edit).start < end) index++;
    const own = edits.slice(first, index);
    for (const edit of realigned(lines, own, source) ?? own) result.push(edit);
  }
  return result;
}

/** The numbers of a line and its neighbours, as far as they all have a `|`. */
function linesWithPipes(line: number, source: Source): number[] {
  const hasPipe = (number: number): boolean => number > 0 && PIPE.test(source.lineText(number));
  if (!hasPipe(line)) return [];
  let [first, last] = [line, line];
  while (hasPipe(first - 1)) first--;
  while (hasPipe(last + 1)) last++;
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}

/** Undefined if the lines are no table, or were not lined up. */
function realigned(lines: number[], edits: Edit[], source: Source): Edit[] | undefined {
  const texts = lines.map((line) => source.lineText(line));
  if (!RULE.test(texts[1] ?? '')) return undefined;
  const before = texts.map((text) => text.split(PIPE));
  const widthsOf = (cells: string[]): string =>
    cells
      .slice(0, -1)
      .map((cell) => stringWidth(cell))
      .join();
  if (new Set(before.map(widthsOf)).size > 1) return undefined;

  const start = source.offsetOf(lines[0] as number);
  const table = source.text.slice(start, source.offsetOf((lines.at(-1) as number) + 1));
  const mended = applyEdits(
    table,
    edits.map((edit) => ({ ...edit, start: edit.start - start, end: edit.end - start })),
  );
  const after = mended.split(/\r\n?|\n/, lines.length).map((text) => text.split(PIPE));
  if (after.some((cells, row) => cells.length !== before[row]?.length)) return undefined;

  const columnOf = (rows: string[][], index: number): string[] => rows.map((cells) => cells[index] as string);
  const columns = (before[0] as string[]).map((_, index, { length }) =>
    index === length - 1 ? columnOf(after, index) : padded(columnOf(before, index), columnOf(after, index)),
  );
  return lines.map((line, row) => {
    const from = source.offsetOf(line);
    return {
      start: from,
      end: from + (texts[row] as string).length,
      text: columns.map((cells) => cells[row]).join('|'),
    };
  });
}

/** The cells of one column, of which the second is its rule. A column that had room to spare keeps its width. */
function padded(before: string[], after: string[]): string[] {
  if (before.every((cell, row) => cell === after[row])) return after;
  const rule = before[1] as string;
  const widest = (cells: string[]): number =>
    cells.reduce((most, cell, row) => Math.max(most, row === 1 ? 3 : stringWidth(cell.trim())), 0);
  const margin = Math.min(rule.length - widest(before), 2);
  const isTight = rule.length === widest(before) + margin;
  const width = Math.max(widest(after) + margin, isTight ? 0 : rule.length);
  const [isRight, isCentred] = [/^\s*-+:/.test(rule), /:-+:/.test(rule)];

  return after.map((cell, row) => {
    if (row === 1) return rule.replace(/-+/, (dashes) => '-'.repeat(Math.max(dashes.length + width - rule.length, 1)));
    const room = width - stringWidth(cell.trim());
    const left = isCentred
      ? room >> 1
      : isRight
        ? room - (margin >> 1)
        : Math.min((before[row] as string).search(/\S|$/), room);
    return ' '.repeat(left) + cell.trim() + ' '.repeat(room - left);
  });
}
