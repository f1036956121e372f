// Lines inside a list item or a quote start with a prefix, such as `> ` or two spaces. These functions keep it right.
import { checkLimit } from '@ruut/core/internal/errors';
import { endOfLine, lineCount, lineEndAt, startOfLine, startOfNextLine, TextBuilder } from '@ruut/core/internal/text';
import type { Edit } from '../text/edits.ts';

/** Whether a line holds nothing but spaces and the `>` of quotes. */
export function isBlank(line: string): boolean {
  return !/[^\s>]/.test(line);
}

/** Whether the line after the one at the offset has something on it. */
export function isTextBelow(text: string, offset: number): boolean {
  const next = startOfNextLine(text, offset);
  return !isBlank(text.slice(next, endOfLine(text, next)));
}

/**
 * Puts the prefix before each line but the first. In a quote, `a\nb` becomes `a\n> b`. The first line needs none,
 * because it replaces text that already stands after a prefix.
 */
export function hanging(lines: string, prefix: string, lineEnd: string): string {
  if (prefix === '' && lineEnd === '\n') return lines;
  checkLimit('output', lines.length + (lineCount(lines) - 1) * (prefix.length + lineEnd.length - 1));
  const [beforeBlank, beforeText] = [lineEnd + prefix.trimEnd(), lineEnd + prefix];
  const result = new TextBuilder();
  let copied = 0;
  for (let at = lines.indexOf('\n'); at >= 0; at = lines.indexOf('\n', copied)) {
    const isBlankNext = (lines[at + 1] ?? '\n') === '\n';
    result.add(lines.slice(copied, at), isBlankNext ? beforeBlank : beforeText);
    copied = at + 1;
  }
  return result.text + lines.slice(copied);
}

/** An edit that takes a range out. If nothing else is on its line, not even a bullet, the line goes too. */
export function removal(text: string, start: number, end: number): Edit {
  const lineStart = startOfLine(text, start);
  const alone = isBlank(text.slice(lineStart, start)) && text.slice(end, endOfLine(text, end)).trim() === '';
  return alone ? { start: lineStart, end: startOfNextLine(text, end), text: '' } : { start, end, text: '' };
}

/**
 * The prefix for the lines that follow one with this prefix: `- ` gives two spaces, and `>` gives
 * `> `, since a bare `>` would take its space from the text.
 */
export function continued(prefix: string): string {
  if (prefix === '') return prefix;
  const spaced = />(?![ \t])/.test(prefix) ? withoutTabs(prefix).replace(/>(?! )/g, '> ') : prefix;
  return spaced.replace(/[^>\t]/g, ' ');
}

function withoutTabs(prefix: string): string {
  return prefix.split('\t').reduce((done, part) => done + ' '.repeat(4 - (done.length % 4)) + part);
}

/** An edit that puts blocks at the end of a page, where they cannot cut a table or a paragraph in two. */
export function appended(text: string, blocks: string): Edit {
  const gap = /[\r\n]$/.test(text) ? '\n' : '\n\n';
  return { start: text.length, end: text.length, text: hanging(`${gap}${blocks}\n`, '', lineEndAt(text, 0)) };
}
