import { checkLimit, endOfLine, startOfLine, startOfNextLine } from '@ruut/core/internal';
import { lineCount } from '../excerpt.ts';

/** Replaces a range of a text. All else stays as it is, to the byte. */
export interface Edit {
  start: number;
  end: number;
  text: string;
  /** The text is a closed fence between two comments at the margin, and so cannot change how the rest is read. */
  sealed?: boolean;
}

/** The edits may be in any order, but must not overlap. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  let result = '';
  let copied = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
    result += text.slice(copied, edit.start) + edit.text;
    copied = edit.end;
  }
  return result + text.slice(copied);
}

/** The line end to use at an offset: that of its line, or else the document's first. */
export function lineEndAt(text: string, offset: number): string {
  const own = endOfLine(text, offset);
  const at = own < text.length ? own : endOfLine(text, 0);
  return text.startsWith('\r\n', at) ? '\r\n' : text.charAt(at) || '\n';
}

/** Whether a line holds nothing but the prefix of a quote. */
export function isBlank(line: string): boolean {
  return !/[^\s>]/.test(line);
}

/** Whether the line after the one at the offset has something on it. */
export function isTextBelow(text: string, offset: number): boolean {
  const next = startOfNextLine(text, offset);
  return !isBlank(text.slice(next, endOfLine(text, next)));
}

/** Fits lines into a list item or quote. The first is left bare, as it takes the place of other text. */
export function hanging(lines: string, prefix: string, lineEnd: string): string {
  if (prefix === '' && lineEnd === '\n') return lines;
  checkLimit('output', lines.length + (lineCount(lines) - 1) * (prefix.length + lineEnd.length - 1));
  const [beforeBlank, beforeText] = [lineEnd + prefix.trimEnd(), lineEnd + prefix];
  return lines.replace(/\n/g, (_, at: number) => ((lines[at + 1] ?? '\n') === '\n' ? beforeBlank : beforeText));
}

/** An edit that takes a line out, or only its text if a list item starts on it. */
export function removal(text: string, start: number, end: number): Edit {
  const lineStart = startOfLine(text, start);
  const alone = isBlank(text.slice(lineStart, start)) && text.slice(end, endOfLine(text, end)).trim() === '';
  return alone ? { start: lineStart, end: startOfNextLine(text, end), text: '' } : { start, end, text: '' };
}

/** A fence of the same character that nothing in the content can close. */
export function fenceAround(content: string, fence = '```'): string {
  if (!content.includes(fence)) return fence;
  let longest = 0;
  for (const [run] of content.matchAll(fence[0] === '~' ? /~+/g : /`+/g)) longest = Math.max(longest, run.length);
  return fence.charAt(0).repeat(longest + 1);
}

/** A fenced code block, with no final line end. */
export function fenced(content: string, info: string, shortest = info.includes('`') ? '~~~' : '```'): string {
  const fence = fenceAround(content, shortest);
  return `${fence}${info}\n${content}${content && '\n'}${fence}`;
}
