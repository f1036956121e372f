import { addTo, remembered } from '../maps.ts';

const WORD = /[^\s()<>[\]{}"'`=,;:#?|]+/g;
/** An address up to its path. A link is no younger because `master` became `main`, or the repository was renamed. */
const BEFORE_PATH = /\/\/[\w./-]{1,200}?\/(?:main|master|HEAD)(?=\/)/g;
/** What a mend may change in a line: the target of a link, and any word with a digit, a slash or an extension. */
const MENDABLE = /(\]\(|\]: |=["'])[^)"'\s]*|(?<![\w./-])[\w.-]*?(?:\d|\/|\.\w)[\w./-]*/g;

interface Line {
  words: string[];
  /** The column of each word, from 0. */
  starts: number[];
}

/**
 * One version of a page, with indexes, as a page may have thousands of dead links. Lines count from 0. The shape of a
 * line is its text without what a mend may change.
 */
export class PageVersion {
  readonly #texts: string[];
  readonly #shapes: string[];
  readonly #linesByShape = new Map<string, number[]>();
  readonly #lines = new Map<number, Line>();
  #places: Map<string, [line: number, word: number][]> | undefined;

  constructor(typed: string) {
    const text = typed.replace(BEFORE_PATH, ({ length }) => ' '.repeat(length));
    this.#texts = text.split('\n');
    // A mend may also line a table up anew.
    this.#shapes = text.replace(MENDABLE, '$1').replaceAll(' ', '').split('\n');
    for (const [line, shape] of this.#shapes.entries()) addTo(this.#linesByShape, shape, line);
  }

  shapeOf(line: number): string {
    return this.#shapes[line] ?? '';
  }

  linesOfShape(shape: string): number[] {
    return this.#linesByShape.get(shape) ?? [];
  }

  line(line: number): Line {
    return remembered(this.#lines, line, () => {
      const matches = [...(this.#texts[line] ?? '').matchAll(WORD)];
      return { words: matches.map(([word]) => word), starts: matches.map(({ index }) => index) };
    });
  }

  /** Each line that has a word, with the word's index in it. */
  placesOf(wanted: string): [line: number, word: number][] {
    if (!this.#places) {
      this.#places = new Map();
      for (const [line, text] of this.#texts.entries())
        for (const [index, word] of (text.match(WORD) ?? []).entries()) addTo(this.#places, word, [line, index]);
    }
    return this.#places.get(wanted) ?? [];
  }
}
