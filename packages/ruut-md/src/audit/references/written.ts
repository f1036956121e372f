// The first question about a reference: when was it written?
import { firstPassing, type Source, withLineFeeds } from '@ruut/core/internal/text';
import type { Range } from '../../text/ranges.ts';
import type { Asking, History, Written } from '../git/history.ts';

const WORD = /[^\s()<>[\]{}"'`=,;:#?|]+/g;
/** An address up to its path. A link is no younger because `master` became `main`, or the repository was renamed. */
const BEFORE_PATH = /\/\/[\w./-]{1,200}?\/(?:main|master|HEAD)(?=\/)/g;
/** What a mend changes in a line: numbers, and the targets of links. */
const MENDABLE = /\d+|(?<=\]\(|\]: |="|=')[^)"'\s]*/g;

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
   * although the next line said `ch2.md` all along.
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
    const alike = this.#today.linesOfShape(shape);
    const ordinal = firstPassing(alike, (index) => index >= line - 1);

    return yield* history.whenWritten(this.#page, (text) => {
      const version = this.#versions.get(text) ?? new PageVersion(text);
      this.#versions.set(text, version);
      if (!version.has(own)) return false;
      const twins = version.linesOfShape(shape);
      const twin = twins.length === alike.length ? version.line(twins[ordinal] as number).words : [];
      return twin.length !== words.length || own.every((word, index) => twin[first + index] === word);
    });
  }
}

function shapeOf(line: string): string {
  return line.replace(MENDABLE, '');
}

interface Line {
  words: string[];
  /** The column of each word, from 0. */
  starts: number[];
  /** The line without what a mend may change. */
  shape: string;
}

/** A text that answers in constant time, as a page may have thousands of dead links. */
class PageVersion {
  readonly #texts: string[];
  readonly #words: Set<string>;
  readonly #allWords: string;
  readonly #lines = new Map<number, Line>();
  #shapes: Map<string, number[]> | undefined;

  constructor(typed: string) {
    const text = typed.replace(BEFORE_PATH, ({ length }) => ' '.repeat(length));
    const words = text.match(WORD) ?? [];
    this.#texts = text.split('\n');
    this.#words = new Set(words);
    this.#allWords = ` ${words.join(' ')} `;
  }

  /** Whether these words stand in a row. */
  has(words: string[]): boolean {
    if (!words.every((word) => this.#words.has(word))) return false;
    return words.length === 1 || this.#allWords.includes(` ${words.join(' ')} `);
  }

  line(index: number): Line {
    if (!this.#lines.has(index)) {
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
      for (const [index, text] of this.#texts.entries()) {
        const own = shapeOf(text);
        if (!this.#shapes.get(own)?.push(index)) this.#shapes.set(own, [index]);
      }
    }
    return this.#shapes.get(shape) ?? [];
  }
}
