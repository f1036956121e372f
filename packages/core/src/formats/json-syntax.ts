import JSON5 from 'json5';
import { printable } from '../error.ts';
import type { Source } from '../source.ts';
import type { Cut, Scan } from './json-tokens.ts';

/** `json5` builds a string a character at a time, at some 30 bytes each, so longer ones bypass it. */
const LONG_STRING = 24;

/**
 * Throws unless the source is JSON5. A parser holds all that it has read in memory, so a long text is checked in
 * pieces. Each piece is made valid by adding the brackets that are open at its start and at its end.
 */
export function checkSyntax(source: Source, { tokens, cuts }: Scan): void {
  const { text } = source;
  let blanked: string | undefined;
  let from: Cut = { offset: 0, open: [] };
  for (const to of [...cuts, { offset: text.length, open: [] }]) {
    const before = from.open.map((bracket) => (bracket === '{' ? '{"":' : bracket)).join('');
    const next = text.charAt(to.offset);
    const after = next && next + closing([...to.open, next]);
    try {
      // This is some 30 times faster than json5, and most sources are plain JSON.
      JSON.parse(before + text.slice(from.offset, to.offset) + after);
    } catch {
      blanked ??= withoutLongStrings(text, tokens).replace(/[\u2028\u2029]/g, '\t');
      checkJson5(source, before + blanked.slice(from.offset, to.offset) + after, from.offset - before.length);
    }
    from = to;
  }
}

function closing(brackets: string[]): string {
  return brackets
    .map((bracket) => (bracket === '{' ? '}' : ']'))
    .reverse()
    .join('');
}

/** @param shift turns an offset in the piece into one in the source. */
function checkJson5(source: Source, piece: string, shift: number): void {
  try {
    JSON5.parse(piece);
  } catch (error) {
    const { message, lineNumber, columnNumber } = error as Error & { lineNumber: number; columnNumber: number };
    let lineStart = 0;
    for (let line = 1; line < lineNumber; line++) lineStart = piece.indexOf('\n', lineStart) + 1;
    const offset = Math.min(lineStart + columnNumber - 1, piece.trimEnd().length);
    const reason = printable(message.replace(/^JSON5: | at \d+:\d+$/g, ''));
    throw source.errorAt(
      offset + shift,
      'syntax',
      `this is not valid JSON: ${reason.replace(/^invalid/, 'unexpected')}`,
    );
  }
}

/** Blanks the long strings that are plainly valid. Every offset stays as it was. */
function withoutLongStrings(text: string, tokens: Int32Array): string {
  const parts: string[] = [];
  let copied = 0;
  for (let index = 0; index < tokens.length; index += 3) {
    const start = tokens[index] as number;
    const end = tokens[index + 1] as number;
    const quote = text[start];
    if (end - start < LONG_STRING || (quote !== '"' && quote !== "'") || text[end - 1] !== quote) continue;
    if (/[\\\r\n]/.test(text.slice(start + 1, end - 1).replace(/\\["'\\/bfnrt]/g, ''))) continue;
    parts.push(text.slice(copied, start), '""'.padEnd(end - start));
    copied = end;
  }
  return parts.join('') + text.slice(copied);
}
