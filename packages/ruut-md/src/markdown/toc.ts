// A table of contents, and the headings that it may list.
import type { Source } from '@ruut/core/internal/text';
import { contentsOf } from './contents.ts';
import type { Heading } from './heading-anchors.ts';

/** The headings that GitHub shows. It takes those under an admonition or a tab for code. */
export function shownHeadings(source: Source): Heading[] {
  return contentsOf(source).headings.filter(({ leaf }) => !leaf.indentedUnder);
}

/** A nested list of links to the headings of those levels. */
export function tableOfContents(headings: Heading[], from: number, to: number): string {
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
