// A table of contents, and the headings that it may list.
import { Draft } from '../text/draft.ts';
import { contentsOf } from './contents.ts';
import type { Heading } from './heading-anchors.ts';

export type { Heading };

/**
 * The headings that GitHub shows in a text. It takes those under an admonition or a tab for code.
 *
 * @param file is the document's name, which tells whether it is MDX.
 */
export function headingsOf(markdown: string, file?: string): Heading[] {
  return contentsOf(new Draft(markdown, file)).headings.filter(({ leaf }) => !leaf.indentedUnder);
}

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
