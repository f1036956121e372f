// The line numbers of a link, a sample or a marker.
import { parseCommand } from '../../directives/markers/command.ts';
import type { Range } from '../../text/ranges.ts';
import type { OpenPage } from '../open-page.ts';
import type { Reference } from '../references/reference.ts';

/** Lines of a file, from 1. `last` is infinite for a range that runs to the end. */
export interface LineRange {
  first: number;
  last: number;
}

/** The numbers of one reference. */
export interface NumberedLines {
  /** Where they stand, as `L3-L9` or `3 9`. */
  typed: Range;
  ranges: LineRange[];
  /** `typed` with each range moved by its own number of lines. */
  movedBy(distances: number[]): string;
}

/** `L3`, `L3-` and `L3-L9`, GitLab's `L3-9`, and GitHub's `L3C1-L9C5` with columns. */
const IN_FRAGMENT = /L(\d+)(?:C\d+)?(?:(-)(?:L?(\d+)(?:C\d+)?)?)?/g;
/** `3` and `3 9`. */
const IN_MARKER = /(\d+)(?:(\s+)(\d+))?/g;
/** `1-2,6-7`. */
const IN_LIST = /(\d+)(?:(-)L?(\d+)?)?/g;

export function numberedLinesOf({ fragment, directive }: Reference, { source }: OpenPage): NumberedLines | undefined {
  if (fragment)
    return /^L\d[\dLC,-]*$/.test(source.text.slice(...fragment)) ? read(fragment, IN_FRAGMENT, false) : undefined;
  const filters = directive?.type === 'pair' ? parseCommand(source, directive.open).slice(1) : [];
  const clause = filters.find(({ name }) => name === 'line' || name === 'lines');
  if (!clause || !/^[\dL\s,-]+$/.test(clause.raw)) return undefined;
  const typed: Range = [clause.rawOffset + clause.raw.search(/\S/), clause.rawOffset + clause.raw.length];
  if (clause.name === 'line') return read(typed, /(\d+)/g, false);
  return /[L,-]/.test(clause.raw) ? read(typed, IN_LIST, false) : read(typed, IN_MARKER, true);

  /** @param isOpen is set if a number that stands alone means all from that line on. */
  function read(typed: Range, pattern: RegExp, isOpen: boolean): NumberedLines {
    const text = source.text.slice(...typed);
    const ranges = Array.from(text.matchAll(pattern), ([, first, dash, last]) => ({
      first: Math.max(Number(first), 1),
      last: Number(last ?? (dash || isOpen ? Infinity : first)),
    }));
    function movedBy(distances: number[]): string {
      const each = distances.values();
      return text.replace(pattern, (range) => {
        const distance = each.next().value ?? 0;
        return range.replace(/(?<![C\d])\d+/g, (number) => String(Number(number) + distance));
      });
    }
    return { typed, ranges, movedBy };
  }
}
