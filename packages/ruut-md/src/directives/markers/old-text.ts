// What new marked text takes over from the old, so that `--write` does not undo the layout that a formatter gave it.
import { endOfLine, startOfLine, startOfNextLine } from '@ruut/core/internal/text';
import { isBlank } from '../../markdown/containers.ts';

/**
 * The blank lines at the start and at the end of marked text. Text that is all blank lines gives half of them to each
 * end, and a single blank line counts for both.
 */
export function paddingOf(old: string, prefix: string): [before: string, after: string] {
  if (old[0] === '`' && old.endsWith('`\n')) return ['', '']; // The usual text, a fence, is quick to tell.
  const quotes = prefix.replace(/\s/g, '').length;
  const isPadding = (line: string): boolean => isBlank(line) && line.replace(/\s/g, '').length <= quotes;

  let from = 0;
  const ends: number[] = [];
  while (from < old.length && isPadding(old.slice(from, endOfLine(old, from)))) {
    from = startOfNextLine(old, from);
    ends.push(from);
  }
  if (from === old.length) {
    const middle = ends[Math.ceil(ends.length / 2) - 1] ?? 0;
    return [old.slice(0, middle), old.slice(middle) || old];
  }
  let to = old.length;
  for (;;) {
    const start = startOfLine(old, to - (old.endsWith('\r\n', to) ? 2 : 1));
    if (!isPadding(old.slice(start, to))) return [old.slice(0, from), old.slice(to)];
    to = start;
  }
}

/**
 * What the lines of marked text start with: the marker's prefix, or less of its indentation if the old text has less.
 * Inside `<Demo>`, Prettier leaves the marker indented, and moves all that follows a blank line to the margin.
 *
 * @param firstLine starts the first block of the old text, so it has all that its list item or quote needs.
 */
export function outdented(prefix: string, firstLine: string): string {
  const kept = prefix.slice(0, firstLine.search(/[^ \t>]|$/));
  const dropsOnlyIndentation = prefix.slice(kept.length).trim() === '' && !kept.endsWith('>');
  return dropsOnlyIndentation && firstLine.startsWith(kept) ? kept : prefix;
}

/**
 * Whether the old text is the new one, except that some lines have lost the spaces at their end, as Prettier leaves it.
 * Outside a fence only blank lines may differ, since two spaces after text break the line.
 */
export function lacksOnlySpaces(old: string, text: string, isFence: boolean): boolean {
  if (old.length >= text.length) return false;
  let inOld = 0;
  for (let inText = 0; inText < text.length; inText = startOfNextLine(text, inText)) {
    const line = text.slice(inText, endOfLine(text, inText));
    const oldLine = old.slice(inOld, endOfLine(old, inOld));
    const isTrimmed = line.startsWith(oldLine) && !/[^ \t]/.test(line.slice(oldLine.length));
    if (inOld === old.length || !isTrimmed || (line !== oldLine && !isFence && !isBlank(line))) return false;
    inOld = startOfNextLine(old, inOld);
  }
  return inOld === old.length;
}
