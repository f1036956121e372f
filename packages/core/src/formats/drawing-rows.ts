import { columnAt, eachLine, someLine } from '../lines.ts';
import type { Mark } from '../tree.ts';

/** A line of a drawing that has something on it. Columns count from 0. */
export interface DrawnRow {
  /** The spaces and vertical lines before the connector or the text. */
  guides: string;
  /** Empty when the row has none. */
  connector: string;
  column: number;
  text: string;
  textColumn: number;
  /** Where the text starts in the source. */
  offset: number;
  mark: Mark | undefined;
}

const NOT_A_GUIDE = /[^\s│┃║┊┆╎¦|]/;
const LINE = '─━═╌┄┈—–';
const CORNER = '├└╰┣┗╠╚┠┖┡┕╟╙╞╘';
const CONNECTOR_START = new RegExp(`[${CORNER}]|[|│+'\`\\\\][${LINE}_-]`);
const CONNECTOR = new RegExp(
  [
    // Before a space: a corner or tee, any line, and perhaps a fork or a tip, as in `├─┬` and `+-->`.
    `[${CORNER}][${LINE}_-]*(?:[>►▶]|(?:[┬┳╦][${LINE}]*)?╼?)(?=\\s|$)`,
    `[|│+'\`\\\\][${LINE}_-]*[${LINE}-][,>┬]?(?=\\s|$)`,
    '[|│\\\\]_+(?=\\s|$)',
    // With no space after it, the line may not mix dashes with box characters: in `├──-a`, the name is `-a`.
    `[├└╰┣┗╠╚](?:[${LINE}]+[┬┳╦]?|-{2,3})?`,
    `[|│+'\`\\\\](?:[${LINE}]+|-{2,})`,
    '[|│]__',
  ].join('|'),
  'y',
);
/** What `anchor=left` draws before a root. */
const ROOT = /[┌╭┏╔](?=\s|$)/y;
/** The volume's serial number, in the heading that `tree` prints on Windows. */
const SERIAL = /\b[\dA-F]{4}[-:][\dA-F]{4}\s*$/;
const FOOTER = /^(?:\s*\S+ (?:bytes )?used in )?\d+ director(?:y|ies)(?:, \d+ files?)?$/;
const GUTTERS: Record<string, Mark | undefined> = { '+': 'added', '-': 'removed' };

/** Whether a line starts with a connector, after any guides, or the text opens as `tree /F` does. */
export function looksDrawn(text: string): boolean {
  if (bannerEnd(text) > 0) return true;
  return CONNECTOR_START.test(text) && someLine(text, (line) => hasConnector(line) || isChangedRow(line));
}

/** `tree` on Windows draws folders as `├───name` and gives files no connector. */
export function isWindowsDrawing(text: string): boolean {
  return (
    bannerEnd(text) > 0 ||
    /^[A-Z]:[.\\]/.test(text.trimStart()) ||
    /^[ │|]*(?:[├└]───[^\s─┬╼>]|[+\\]---[^\s,-])/m.test(text)
  );
}

/** Visits the rows, without spacers and what `tree` prints before and after its drawing. */
export function eachRow(source: string, windows: boolean, visit: (row: DrawnRow) => void): void {
  const start = bannerEnd(source);
  const text = withoutFooter(source, windows);
  const gutter = hasGutter(text) ? 2 : 0;
  const asciiAnchor = /^\+ \S/m.test(text) && !gutter && /^[+']-+,? /m.test(text);

  eachLine(text, (whole, lineOffset) => {
    if (lineOffset < start) return;
    const line = whole.slice(gutter).trimEnd();
    const [column, drawn] = findConnector(line);
    if (column === line.length && !drawn) return;

    let connector =
      windows && /^[+\\]----/.test(drawn) && line[column + drawn.length] !== ' ' ? drawn.slice(0, 4) : drawn;
    ROOT.lastIndex = column;
    const anchored = !drawn && (ROOT.test(line) || (asciiAnchor && line.startsWith('+ ')));
    if (anchored) connector = line.charAt(column);
    const label = line.slice(column + connector.length).trimStart();
    const index = line.length - label.length;
    visit({
      guides: line.slice(0, column),
      connector: anchored ? '' : connector,
      column: columnAt(line, column),
      text: label,
      textColumn: columnAt(line, index),
      offset: lineOffset + gutter + index,
      mark: gutter ? GUTTERS[whole.charAt(0)] : undefined,
    });
  });
}

/** A line's connector and its index. What looks like the last guide may start the connector, as in `|-- name`. */
export function findConnector(line: string): [index: number, connector: string] {
  const found = line.search(NOT_A_GUIDE);
  const end = found < 0 ? line.length : found;
  for (let index = Math.max(end - 1, 0); index <= end; index++) {
    CONNECTOR.lastIndex = index;
    const connector = CONNECTOR.exec(line)?.[0];
    if (connector) return [index, connector];
  }
  return [end, ''];
}

function hasConnector(line: string): boolean {
  return findConnector(line)[1] !== '';
}

function isChangedRow(line: string): boolean {
  return /^[+-] /.test(line) && hasConnector(line.slice(2));
}

/** Whether this is our own drawing of added and removed nodes, with two columns before every line. */
function hasGutter(text: string): boolean {
  return /^[+-] /m.test(text) && !someLine(text, (line) => !/^(?:[ +-](?: |$)|$)/.test(line));
}

/** Where the heading of Windows's `tree` ends, or 0. In any language, it has a serial number above a drive letter. */
function bannerEnd(text: string): number {
  const [banner, serial = ''] = /^\s*.+(?:\r\n?|\n)(.+)(?:\r\n?|\n)(?=[A-Z]:)/.exec(text.slice(0, 500)) ?? [];
  return banner && SERIAL.test(serial) ? banner.length : 0;
}

/** The text without the count of files that `tree` prints last. */
export function withoutFooter(source: string, windows = false): string {
  const text = source.trimEnd();
  const lastLine = Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1;
  const last = text.slice(lastLine);
  return lastLine > 0 && (FOOTER.test(last.trim()) || (windows && last === 'No subfolders exist'))
    ? text.slice(0, lastLine)
    : text;
}

/** How many characters at the start of a text are guides, such as `│`, or spaces. */
export function guidesLength(text: string): number {
  const end = text.search(NOT_A_GUIDE);
  return end < 0 ? text.length : end;
}

/** Whether a text has nothing but guides and spaces. */
export function isAllGuides(text: string): boolean {
  return !NOT_A_GUIDE.test(text);
}
