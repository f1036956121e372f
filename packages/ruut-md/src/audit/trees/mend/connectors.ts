import { type Entry, findConnector, guidesLength, isAllGuides } from '@ruut/core/internal/rows';
import { columnAt } from '@ruut/core/internal/text';
import type { Lines } from './lines.ts';

/** For each corner, such as `└`, the tee and the guide of the same style. */
const CORNERS: Record<string, string> = {
  '└': '├│',
  '╰': '├│',
  '┗': '┣┃',
  '╚': '╠║',
  '┖': '┠┃',
  '┕': '┡│',
  '╙': '╟║',
  '╘': '╞│',
  '`': '||',
  "'": '+|',
  '\\': '+|',
};
/** The sign in `├─┬` from which the children hang. */
const FORK = /(?<=[─━═╌-])[┬┳╦,]/;

/** The characters with which one list of rows is drawn. */
export interface Glyphs {
  corner: string;
  tee: string;
  guide: string;
}

/** The characters that a list uses. It is `undefined` if its last row has no corner, as none then needs redrawing. */
export function glyphsOf(lines: Lines, rows: readonly Entry[]): Glyphs | undefined {
  const starts = rows.map((node) => lines.tree.connectorOf(node)[1].charAt(0)).filter(Boolean);
  const corner = starts.at(-1) ?? '';
  const [tee, guide] = CORNERS[corner] ?? [];
  if (!tee || !guide) return undefined;
  // A list of one row shows only its corner. The rest of the drawing tells whether to use `+--` or `|--`, `┊` or `│`.
  const { usual } = lines;
  const isAscii = guide === '|';
  return {
    corner,
    tee: starts.length > 1 ? (starts.at(-2) as string) : (isAscii && usual.asciiTee) || tee,
    guide: (!isAscii && usual.guide) || guide,
  };
}

/** The guides and connector for a new row with no children, copied from the row of `node`. */
export function leadLike(lines: Lines, node: Entry, glyphs: Glyphs | undefined, isLast: boolean): string {
  const lead = (lines.typed[lines.startOf(node)] as string)
    .slice(0, lines.columnOf(node))
    .replace(/^[+-](?= .*\S)/, ' ');
  const [index, connector] = lines.tree.connectorOf(node);
  if (!connector) return lead;
  return unforked(lines, node, glyphs ? replaceAt(lead, index, isLast ? glyphs.corner : glyphs.tee) : lead);
}

/** The line of a row, with the `├─┬` from which children hang turned into `├──`. */
export function unforked(lines: Lines, node: Entry, text: string): string {
  const [index, connector] = lines.tree.connectorOf(node);
  const fork = connector.search(FORK);
  return fork < 0 ? text : replaceAt(text, index + fork, connector.charAt(fork - 1));
}

/** Redraws a row that has become the last of its list, or no longer is, and the guide that passes below it. */
export function redraw(
  lines: Lines,
  node: Entry,
  until: number,
  { corner, tee, guide }: Glyphs,
  isLast: boolean,
): void {
  const start = lines.startOf(node);
  const [index] = lines.tree.connectorOf(node);
  const column = columnAt(lines.typed[start] as string, index);
  lines.edit(start, (text) => replaceAt(text, index, isLast ? corner : tee));
  lines.editAll(start, until, (text) => (isLast ? withoutGuide(text, column) : withGuide(text, column, guide)));
}

/**
 * Redraws the lines of a row and its descendants for the list that the row moves to.
 *
 * @param lead is the guides and connector that the row gets there.
 * @param guide is the character to draw below its connector, beside its descendants.
 */
export function rehung(
  lines: Lines,
  node: Entry,
  [first = '', ...below]: string[],
  lead: string,
  guide = '|',
): string[] {
  const from = lines.columnOf(node);
  const typed = lines.typed[lines.startOf(node)] as string;
  const [oldIndex, oldConnector] = lines.tree.connectorOf(node);
  const [newIndex, newConnector] = lines.tree.format === 'tree' ? findConnector(lead) : [0, ''];
  const indentOf = (text: string): string => /^\s*/.exec(text)?.[0] ?? '';

  // The lines below keep all that stands to the right of the row's own guide.
  const child = node.children?.find((entry) => lines.tree.hasConnector(entry));
  const childIndex = child ? lines.tree.connectorOf(child)[0] : from;
  const cut = oldConnector ? Math.min(from, childIndex) : indentOf(typed).length;
  const step = oldConnector ? cut - oldIndex : lead.length - newIndex;
  const margin = newConnector ? lead.slice(0, newIndex) + guide.padEnd(step) : indentOf(lead);
  const moved = below.map((line) => {
    const text = margin + line.slice(Math.min(cut, guidesLength(line)));
    if (isAllGuides(text)) return text.trimEnd();
    const isDescription = lines.tree.format === 'tree' && findConnector(line)[1] === '';
    return lines.descriptions.keep(line, text, isDescription);
  });
  const fork = findConnector(first)[1].search(FORK);
  const forked = fork < 0 || !newConnector ? lead : replaceAt(lead, newIndex + fork, oldConnector.charAt(fork));
  return [lines.descriptions.keep(typed, forked + first.slice(from)), ...moved];
}

function withoutGuide(text: string, column: number): string {
  const index = indexAt(text, column);
  // The `|` of `|-- name` is a connector.
  if (!/\S/.test(text.charAt(index)) || !isAllGuides(text.slice(index, index + 2))) return text;
  const changed = replaceAt(text, index, ' ');
  return isAllGuides(changed) ? changed.trimEnd() : changed;
}

function withGuide(text: string, column: number, guide: string): string {
  const index = indexAt(text, column);
  if (!/\s/.test(text.charAt(index))) return text;
  return replaceAt(text, index, text[index] === '\t' ? `${guide}\t` : guide);
}

/** The index of the character that stands in a column, if only guides precede it. Else the length of the text. */
function indexAt(text: string, column: number): number {
  const guides = guidesLength(text.replace(/^[+-] /, '  '));
  let index = Math.min(column, guides);
  while (index > 0 && columnAt(text, index) > column) index--;
  return columnAt(text, index) === column ? index : text.length;
}

function replaceAt(text: string, index: number, replacement: string): string {
  return text.slice(0, index) + replacement + text.slice(index + 1);
}
