// The first question about a reference: when was it written?
import { firstPassing, type Source, withLineFeeds } from '@ruut/core/internal/text';
import type { Range } from '../../text/ranges.ts';
import type { Asking, History, Written } from '../git/history.ts';
import { remembered } from '../git/log.ts';

const WORD = /[^\s()<>[\]{}"'`=,;:#?|]+/g;
/** An address up to its path. A link is no younger because `master` became `main`, or the repository was renamed. */
const BEFORE_PATH = /\/\/[\w./-]{1,200}?\/(?:main|master|HEAD)(?=\/)/g;
/** What a mend changes in a line: numbers, and the targets of links. */
const MENDABLE = /\d+|(\]\(|\]: |=["'])[^)"'\s]*/g;

/** Tells when each reference came into one page. */
export class WritingHistory {
  readonly #page: string;
  readonly #source: Source;
  readonly #versions = new Map<string, PageVersion>();
  #today: PageVersion | undefined;

  constructor(page: string, source: Source) {
    this.#page = page;
    this.#source = source;
  }

  /**
   * A reference is as old as its text is in the page, however its line was reworded. But if an old version has this
   * very line with another reference in that place, it is new. So `ch2.md` is new once `ch1.md` was mended to that,
   * although the next line said `ch2.md` all along. And if the page has it more often than before, only a line that is
   * unchanged is known to be one of the old ones.
   */
  *of([start, end]: Range, history: History): Asking<Written> {
    this.#today ??= new PageVersion(withLineFeeds(this.#source.text));
    const line = this.#source.lineOf(start);
    const lineStart = this.#source.offsetOf(line);
    const { words, starts, shape } = this.#today.line(line - 1);
    const first = firstPassing(starts, (at) => at > start - lineStart) - 1;
    const own = words.slice(
      Math.max(first, 0),
      firstPassing(starts, (at) => at >= end - lineStart),
    );
    const countToday = this.#today.count(own);
    const typed = this.#source.lineText(line);
    const alike = this.#today.linesOfShape(shape);
    const ordinal = firstPassing(alike, (index) => index >= line - 1);

    return yield* history.whenWritten(this.#page, (text) => {
      const version = remembered(this.#versions, text, () => new PageVersion(text));
      const count = version.count(own);
      if (count === 0) return false;
      const twins = version.linesOfShape(shape);
      const twin = twins.length === alike.length ? version.line(twins[ordinal] as number).words : [];
      if (twin.length === words.length) return own.every((word, index) => twin[first + index] === word);
      return count >= countToday || version.hasLine(typed);
    });
  }
}

function shapeOf(text: string): string {
  return text.replace(MENDABLE, '$1');
}

interface Line {
  words: string[];
  /** The column of each word, from 0. */
  starts: number[];
  /** The line without what a mend may change. */
  shape: string;
}

/** A text that answers without a search, as a page may have thousands of dead links. */
class PageVersion {
  readonly #typed: string;
  readonly #text: string;
  readonly #words: string[];
  /** For each word, the places in `#words` where it stands. */
  readonly #places = new Map<string, number[]>();
  readonly #lines = new Map<number, Line>();
  #texts: string[] | undefined;
  #typedLines: Set<string> | undefined;
  #shapes: Map<string, number[]> | undefined;

  constructor(typed: string) {
    this.#typed = typed;
    this.#text = typed.replace(BEFORE_PATH, ({ length }) => ' '.repeat(length));
    this.#words = this.#text.match(WORD) ?? [];
    for (const [index, word] of this.#words.entries()) remembered(this.#places, word, () => []).push(index);
  }

  /** How often these words stand in a row. */
  count(words: string[]): number {
    const places = this.#places.get(words.at(-1) ?? '') ?? [];
    if (words.length === 1) return places.length;
    return places.filter((last) => words.every((word, at) => this.#words[last + 1 - words.length + at] === word))
      .length;
  }

  hasLine(text: string): boolean {
    this.#typedLines ??= new Set(this.#typed.split('\n'));
    return this.#typedLines.has(text);
  }

  line(index: number): Line {
    if (!this.#lines.has(index)) {
      this.#texts ??= this.#text.split('\n');
      const text = this.#texts[index] ?? '';
      const matches = [...text.matchAll(WORD)];
      const words = matches.map(([word]) => word);
      this.#lines.set(index, { words, starts: matches.map((match) => match.index), shape: shapeOf(text) });
    }
    return this.#lines.get(index) as Line;
  }

  /** The indexes of the lines with this shape, in order. */
  linesOfShape(shape: string): number[] {
    if (!this.#shapes) {
      this.#shapes = new Map();
      for (const [index, line] of shapeOf(this.#text).split('\n').entries())
        remembered(this.#shapes, line, () => []).push(index);
    }
    return this.#shapes.get(shape) ?? [];
  }
}
