// A table of contents, and the headings that it may list.
import { firstPassing, type Source } from '@ruut/core/internal/text';
import { isBlank } from './containers.ts';
import { contentsOf } from './contents.ts';
import type { Heading } from './heading-anchors.ts';

const OMIT = /^\W+omit (?:in|from) toc\W+$/i;

/** The headings that GitHub shows. It takes those under an admonition or a tab for code. */
export function shownHeadings(source: Source): Heading[] {
  return contentsOf(source).headings.filter(({ leaf }) => !leaf.indentedUnder);
}

/** Those that have a text, and no `<!-- omit in toc -->` on their line or alone on the line above. */
export function listedHeadings(source: Source): Heading[] {
  const { text } = source;
  const omits = contentsOf(source).comments.filter((range) => OMIT.test(text.slice(...range)));

  function isOmitted({ offset, range: [start, end] }: Heading): boolean {
    const index = firstPassing(omits, ([from]) => from >= start);
    const [above, next] = [omits[index - 1], omits[index]];
    // The comment of an HTML heading may follow its end tag.
    if (next && (next[0] < end || /^[ \t]*$/.test(text.slice(end, next[0])))) return true;
    if (!above || source.lineOf(above[0]) !== source.lineOf(offset) - 1) return false;
    return isBlank(source.lineText(source.lineOf(above[0])).replace(text.slice(...above), ''));
  }
  return shownHeadings(source).filter((heading) => heading.label !== '' && !isOmitted(heading));
}

/** A nested list of links to the headings of those levels. */
export function tableOfContents(headings: Heading[], from: number, to: number): string {
  const open: number[] = [];
  return headings
    .filter(({ level }) => level >= from && level <= to)
    .map(({ level, label, anchor }) => {
      // A `####` right below a `##` goes in by one step only. Two steps would make it indented code.
      while ((open.at(-1) ?? 0) >= level) open.pop();
      return `${'  '.repeat(open.push(level) - 1)}- [${label}](#${anchor})`;
    })
    .join('\n');
}
