// A line may end in `\n`, `\r\n` or `\r`.
import { rememberingRecent } from './recent.ts';

const LINE_END = /[\r\n]/g;
const PIECE = 2 ** 16;
const WORTH_REMEMBERING = 4096;
const TAB_STOP = 4;

/**
 * The offset of the first match of `character` at or after `from`, or else the length of the text.
 *
 * @param character has the `g` flag, and matches one character.
 */
export function findCharacter(character: RegExp, text: string, from: number): number {
  character.lastIndex = from;
  return character.test(text) ? character.lastIndex - 1 : text.length;
}

export function endOfLine(text: string, offset: number): number {
  return findCharacter(LINE_END, text, offset);
}

function afterLineEnd(text: string, end: number): number {
  return Math.min(end + (text.startsWith('\r\n', end) ? 2 : 1), text.length);
}

/** @param base is added to every offset, for a text that is a part of a longer one. */
export function lineStartsOf(text: string, base = 0): number[] {
  const starts = [base];
  for (const lineEnd = /\r\n?|\n/g; lineEnd.test(text); ) starts.push(base + lineEnd.lastIndex);
  return starts;
}

/** Whether any line, without its line end, passes the test. It builds no array of lines, so any size is safe. */
export function someLine(text: string, test: (line: string, offset: number) => unknown): boolean {
  for (let start = 0; start < text.length; ) {
    const end = endOfLine(text, start);
    if (test(text.slice(start, end), start)) return true;
    start = afterLineEnd(text, end);
  }
  return false;
}

export function eachLine(text: string, visit: (line: string, offset: number) => void): void {
  someLine(text, (line, offset) => void visit(line, offset));
}

/** The text with `\n` for every line end. */
export function withLineFeeds(text: string): string {
  if (!text.includes('\r')) return text;
  return text.length > WORTH_REMEMBERING ? convertOnce(text) : convertLineEnds(text);
}

/** Many samples may come from one large file. */
const convertOnce = rememberingRecent(convertLineEnds);

/** It works in pieces, as one `replace` of millions runs out of memory. */
function convertLineEnds(text: string): string {
  let result = '';
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = start + PIECE + (text.startsWith('\r\n', start + PIECE - 1) ? 1 : 0);
    result += text.slice(start, end).split(/\r\n?/).join('\n');
  }
  return result;
}

/** The text without the byte order mark that some editors put at the start of a file. */
export function withoutBom(text: string): string {
  return text.charCodeAt(0) === 0xfeff ? text.slice(1) : text;
}

export function startOfLine(text: string, offset: number): number {
  let start = offset;
  while (start > 0 && text[start - 1] !== '\n' && text[start - 1] !== '\r') start--;
  return start;
}

export function startOfNextLine(text: string, offset: number): number {
  return afterLineEnd(text, endOfLine(text, offset));
}

/** The line end to use for text inserted at an offset: that of its line or, if that has none, the text's first. */
export function lineEndAt(text: string, offset: number): string {
  const own = endOfLine(text, offset);
  const at = own < text.length ? own : endOfLine(text, 0);
  return text.startsWith('\r\n', at) ? '\r\n' : text.charAt(at) || '\n';
}

/** The column, from 0, at which `line[index]` stands. Only tabs are wider than one, as in indentation and guides. */
export function columnAt(line: string, index: number): number {
  let column = 0;
  for (let at = 0; at < index; at++) column += line[at] === '\t' ? TAB_STOP - (column % TAB_STOP) : 1;
  return column;
}

/** Counts lines that end in `\n`. Both `a\nb` and `a\nb\n` have two. */
export function lineCount(text: string): number {
  return lineFeedCount(text) + (text === '' || text.endsWith('\n') ? 0 : 1);
}

export function lineFeedCount(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

/** The text with a `\n` after its last line, if it has any line. */
export function ended(text: string): string {
  return text === '' || text.endsWith('\n') ? text : `${text}\n`;
}
