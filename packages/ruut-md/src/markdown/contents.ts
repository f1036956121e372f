import type { Heading } from './anchors.ts';

/** A table of contents: a nested list of links to the headings of those levels. */
export function contents(headings: Heading[], from: number, to: number): string {
  const open: number[] = [];
  return headings
    .filter(({ level, label, omitted }) => level >= from && level <= to && label !== '' && !omitted)
    .map(({ level, label, anchor }) => {
      // A `####` right below a `##` goes in by one step only. Two steps would make it indented code.
      while ((open.at(-1) ?? 0) >= level) open.pop();
      return `${'  '.repeat(open.push(level) - 1)}- [${label}](#${anchor})`;
    })
    .join('\n');
}
