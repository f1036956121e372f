// The first question about a reference: when was it written?

import { firstPassing, type Source, withLineFeeds } from '@ruut/core/internal/text';
import type { Range } from '../../text/ranges.ts';
import type { Asking, History, Written } from '../git/history.ts';
import { remembered } from '../maps.ts';
import { PageVersion } from './page-version.ts';

/** Tells when each reference came into one page. */
export class WritingHistory {
  readonly #page: string;
  readonly #source: Source;
  readonly #versions = new Map<string, PageVersion>();

  constructor(page: string, source: Source) {
    this.#page = page;
    this.#source = source;
  }

  /**
   * An old version has a reference if its line is there, with this reference in it, or if the reference stands in a
   * line that has been reworded since. An equal one in another line does not count: `ch2.md` is new once `ch1.md` was
   * mended to that, although the next line said `ch2.md` all along.
   *
   * @param isFirst accepts other spellings of the first word, such as a former path before the same line numbers.
   */
  of([start, end]: Range, history: History, isFirst?: (word: string) => boolean): Asking<Written> {
    const today = this.#version(this.#source.text);
    const number = this.#source.lineOf(start) - 1;
    const lineStart = this.#source.offsetOf(number + 1);
    const { words, starts } = today.line(number);
    const first = Math.max(firstPassing(starts, (at) => at > start - lineStart) - 1, 0);
    const own = words.slice(
      first,
      firstPassing(starts, (at) => at >= end - lineStart),
    );
    const isAt = (others: string[], at: number): boolean =>
      own.every((word, index) => others[at + index] === word || (index === 0 && isFirst?.(others[at] ?? '')));
    /** The shape of each line that has such a reference. */
    const shapesIn = (version: PageVersion): string[] =>
      version
        .placesOf(own.at(-1) ?? '')
        .filter(([line, last]) => isAt(version.line(line).words, last + 1 - own.length))
        .map(([line]) => version.shapeOf(line));

    const shape = today.shapeOf(number);
    const alike = today.linesOfShape(shape);
    const ordinal = firstPassing(alike, (line) => line >= number);
    return history.whenWritten(this.#page, (text) => {
      const version = this.#version(text);
      const twins = version.linesOfShape(shape);
      const twin = twins.length === alike.length ? version.line(twins[ordinal] as number).words : [];
      if (twin.length === words.length) return isAt(twin, first);
      const shapes = shapesIn(version);
      if (shapes.includes(shape)) return true;
      // If more lines with it have come than gone, there is no telling which of them is the reworded one.
      const gone = shapes.filter((each) => today.linesOfShape(each).length === 0);
      const come = shapesIn(today).filter((each) => each === shape || version.linesOfShape(each).length === 0);
      return gone.length >= Math.max(come.length, 1);
    });
  }

  #version(text: string): PageVersion {
    return remembered(this.#versions, text, () => new PageVersion(withLineFeeds(text)));
  }
}
