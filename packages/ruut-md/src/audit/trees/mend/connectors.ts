// Redraws the lines that join the rows of a drawing. In
//
//     │   ├── a.js
//     │   └── b.js
//
// each `│` is a guide, and `├──` and `└──` are connectors: the first starts with a tee, and the last with a corner.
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
export function marginLike(lines: Lines, node: Entry, glyphs: Glyphs | undefined, isLast: boolean): string {
  const typed = lines.typed[lines.startOf(node)] as string;
  // A `+` or `-` at the start marks that row as added or removed, which the new one is not.
  const margin = typed.slice(0, lines.columnOf(node)).replace(/^[+-](?= .*\S)/, ' ');
  const [index, connector] = lines.tree.connectorOf(node);
  if (!connector) return margin;
  return withoutFork(lines, node, glyphs ? replaceAt(margin, index, isLast ? glyphs.corner : glyphs.tee) : margin);
}

/** The line of a row, with the `├─┬` from which children hang turned into `├──`. */
export function withoutFork(lines: Lines, node: Entry, text: string): string {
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
 * The lines of a row and its descendants, redrawn for the list that the row moves to.
 *
 * @param margin is the guides and connector that the row gets there.
 * @param guide is the character to draw below its connector, beside its descendants.
 */
export function movedLines(
  lines: Lines,
  node: Entry,
  [first = '', ...below]: string[],
  margin: string,
  guide = '|',
): string[] {
  const isDrawing = lines.tree.format === 'tree';
  const [oldIndex, oldConnector] = lines.tree.connectorOf(node);
  const [newIndex, newConnector] = isDrawing ? findConnector(margin) : [0, ''];

  // A row from which children hang, as in `├─┬`, still needs that sign.
  const fork = findConnector(first)[1].search(FORK);
  const forked = fork < 0 || !newConnector ? margin : replaceAt(margin, newIndex + fork, oldConnector.charAt(fork));
  const head = forked + first.slice(lines.columnOf(node));

  // The lines below lose all that is left of the row's children, and get the new guides in its place.
  const oldWidth = childrenIndexOf(lines, node);
  const level = oldConnector ? oldWidth - oldIndex : margin.length - newIndex;
  const newGuides = newConnector ? margin.slice(0, newIndex) + guide.padEnd(level) : indentOf(margin);
  const rest = below.map((line) => {
    const text = newGuides + line.slice(Math.min(oldWidth, guidesLength(line)));
    if (isAllGuides(text)) return text.trimEnd();
    return lines.descriptions.keep(line, text, isDrawing && findConnector(line)[1] === '');
  });
  return [lines.descriptions.keep(lines.typed[lines.startOf(node)] as string, head), ...rest];
}

/** The index in a line at which the row's own guide ends, and what belongs to its children starts. */
function childrenIndexOf(lines: Lines, node: Entry): number {
  const { tree } = lines;
  if (!tree.hasConnector(node)) return indentOf(lines.typed[lines.startOf(node)] as string).length;
  const child = node.children?.find((entry) => tree.hasConnector(entry));
  return Math.min(lines.columnOf(node), child ? tree.connectorOf(child)[0] : Infinity);
}

function indentOf(text: string): string {
  return text.slice(0, text.length - text.trimStart().length);
}

function withoutGuide(text: string, column: number): string {
  const index = indexAt(text, column);
  // The `|` of `|-- name` is a connector.
  if (!/\S/.test(text.charAt(index)) || !isAllGuides(text.slice(index, index + 2))) return text;
  const changed = replaceAt(text, index, ' ');
  return isAllGuides(changed) ? changed.trimEnd() : changed;
}

/** Where the column holds a tab, the guide goes before it, so that the text after it does not shift. */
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
