import { type ErrorCode, type Place, RuutError } from './error.ts';
import { lineStartsOf } from './lines.ts';

/** A text that can say where an offset lies. Lines are only counted once somebody asks. */
export class Source {
  readonly text: string;
  readonly file: string | undefined;
  readonly #realLine: (line: number) => number;
  #starts: number[] | undefined;

  /** @param realLine maps a line of `text` to its line in the file, when `text` is a part of it. */
  constructor(text: string, file?: string, realLine = (line: number): number => line) {
    this.text = text;
    this.file = file;
    this.#realLine = realLine;
  }

  /** The line of `text` that holds the offset, from 1. */
  lineOf(offset: number): number {
    return firstPassing(this.#lineStarts(), (start) => start > Math.max(offset, 0));
  }

  offsetOf(line: number): number {
    return this.#lineStarts()[line - 1] ?? this.text.length;
  }

  lineText(line: number): string {
    return this.text.slice(this.offsetOf(line), this.offsetOf(line + 1)).replace(/\r?\n?$/, '');
  }

  place(line: number, column: number): Place {
    return { file: this.file, line: this.#realLine(line), column, excerpt: this.lineText(line) };
  }

  placeAt(offset: number): Place {
    const line = this.lineOf(offset);
    return this.place(line, offset - this.offsetOf(line) + 1);
  }

  errorAt(offset: number, code: ErrorCode, message: string): RuutError {
    return new RuutError(code, message, this.placeAt(offset));
  }

  #lineStarts(): number[] {
    this.#starts ??= lineStartsOf(this.text);
    return this.#starts;
  }
}

/**
 * A binary search for the index of the first item that passes the test, or the length if none does. All the items that
 * fail must come before those that pass.
 */
export function firstPassing<T>(items: readonly T[], test: (item: T) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (test(items[middle] as T)) high = middle;
    else low = middle + 1;
  }
  return low;
}
