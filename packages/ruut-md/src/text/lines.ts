import { endOfLine, lineStartsOf, withLineFeeds } from '@ruut/core/internal';

// A line may end in `\n`, `\r\n` or `\r`, here as in core.
export { endOfLine, lineStartsOf, withLineFeeds };

export function startOfLine(text: string, offset: number): number {
  let start = offset;
  while (start > 0 && text[start - 1] !== '\n' && text[start - 1] !== '\r') start--;
  return start;
}

export function startOfNextLine(text: string, offset: number): number {
  const end = endOfLine(text, offset);
  return Math.min(end + (text.startsWith('\r\n', end) ? 2 : 1), text.length);
}

/** The line end that new text gets at an offset: that of its line, or on a last line the document's first. */
export function lineEndAt(text: string, offset: number): string {
  const own = endOfLine(text, offset);
  const at = own < text.length ? own : endOfLine(text, 0);
  return text.startsWith('\r\n', at) ? '\r\n' : text.charAt(at) || '\n';
}

/** Counts lines that end in `\n`. Both `a\nb` and `a\nb\n` have two. */
export function lineCount(text: string): number {
  let count = text === '' || text.endsWith('\n') ? 0 : 1;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

/** The text with a `\n` after its last line, if it has any line. */
export function ended(text: string): string {
  return text === '' || text.endsWith('\n') ? text : `${text}\n`;
}
