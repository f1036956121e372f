import { endOfLine, startOfLine, startOfNextLine } from '@ruut/core/internal/text';
import { isBlank } from '../../markdown/containers.ts';

/** The blank lines at the start and at the end of marked text. If it has nothing else, they are shared out, and a single one is both. */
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
