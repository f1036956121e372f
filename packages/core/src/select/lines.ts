// The filters that go by lines alone, and know nothing of what is on them.
import { RuutError } from '../error.ts';
import { lineCount } from '../lines.ts';
import { type Excerpt, type Line, linesOf, mapLines, withLines } from './excerpt.ts';
import { integer, nameOf } from './filter.ts';

/** With no `last`, it runs to the end of the file. */
export interface LineRange {
  first: number;
  last: number | undefined;
}

/** `lines: first [last]`, by the file's own numbers. */
export function selectRange(excerpt: Excerpt, [from, to]: string[]): Excerpt {
  const { first, last } = readRange(excerpt, from, to);
  const selection = mapLines(excerpt, ({ text, number }) => (number >= first && number <= last ? text : undefined));
  if (selection.text === '') throw notSelected(first);
  return selection;
}

/** The numbers of a range's ends, which the file must have. With no `to`, the last is infinite. */
export function readRange(excerpt: Excerpt, from?: string, to?: string): { first: number; last: number } {
  const first = integer(from, 'the first line', 1);
  const last = to === undefined ? Infinity : integer(to, 'the last line', first);
  checkInRange(excerpt, to === undefined ? first : last);
  return { first, last };
}

/** `line: n…`, in the order given. */
export function selectEach(excerpt: Excerpt, words: string[]): Excerpt {
  const numbers = words.map((word) => integer(word, 'a line', 1));
  checkInRange(
    excerpt,
    numbers.reduce((a, b) => Math.max(a, b)),
  );
  const found = new Map<number, Line | undefined>(numbers.map((number) => [number, undefined]));
  for (const line of linesOf(excerpt)) if (found.has(line.number)) found.set(line.number, line);
  return withLines(
    excerpt,
    numbers.map((number) => {
      const line = found.get(number);
      if (!line) throw notSelected(number);
      return line;
    }),
  );
}

/**
 * The `lines=1..3;7;10..-1` of an include line. Lines come in the file's order, each once.
 *
 * @param strict makes a line past the end an error.
 */
export function selectLines(excerpt: Excerpt, list: string, strict: boolean): Excerpt {
  const ranges = list
    .split(/[;,]/)
    .filter((range) => range.trim() !== '')
    .map((range) => {
      const [from, to = from] = range.trim().split('..');
      const first = integer(from, 'a line', 1);
      const last = to === '' || to === '-1' ? Infinity : integer(to, 'the last line', first);
      if (strict) checkInRange(excerpt, last === Infinity ? first : last);
      return { first, last };
    });
  ranges.sort((a, b) => b.first - a.first);
  let until = 0;
  return mapLines(excerpt, ({ text, number }) => {
    while ((ranges.at(-1)?.first ?? Infinity) <= number) until = Math.max(until, ranges.pop()?.last ?? 0);
    return number <= until ? text : undefined;
  });
}

/**
 * Removes the indentation that all lines with text have in common, and puts `indent` in its place. A `...` of ours that
 * stands further left, as one for a region at the margin does, does not stop that.
 */
export function reindent(excerpt: Excerpt, indent = ''): Excerpt {
  function* unfolded(): Generator<Line> {
    for (const line of linesOf(excerpt)) if (!excerpt.folds?.has(line.number)) yield line;
  }
  const width = sharedIndent(unfolded());
  return mapLines(excerpt, ({ text }) => (text.trim() === '' ? '' : indent + outdented(text, width)));
}

/** The length of the indentation that all lines with text have in common, which is infinite if there are none. */
export function sharedIndent(lines: Iterable<Line>): number {
  let common: string | undefined;
  for (const { text } of lines) {
    const width = text.search(/[^ \t]/);
    if (width < 0) continue;
    let shared = 0;
    while (shared < width && text[shared] === (common ?? text)[shared]) shared++;
    if (shared === 0) return 0;
    common = text.slice(0, shared);
  }
  return common?.length ?? Infinity;
}

/** The line without that much of its indentation, or without all of it if it has less. */
export function outdented(line: string, width: number): string {
  return line.slice(Math.min(width, indentOf(line).length));
}

export function indentOf(line: string): string {
  return line.slice(0, line.search(/[^ \t]|$/));
}

/** Gives each line back the indentation that it has in the file. */
export function withFileIndents(excerpt: Excerpt): Excerpt {
  const written = excerpt.whole.split('\n');
  return mapLines(excerpt, ({ text, number }) => text && indentOf(written[number - 1] ?? '') + text.trimStart());
}

function checkInRange(excerpt: Excerpt, line: number): void {
  const count = lineCount(excerpt.whole);
  if (line <= count) return;
  throw new RuutError(
    'missing',
    `there is no line ${line}: ${nameOf(excerpt)} has ${count} line${count === 1 ? '' : 's'}`,
  );
}

export function notSelected(line: number): RuutError {
  return new RuutError(
    'missing',
    `line ${line} is not in what the filters before this one left; lines count from the top of the file`,
  );
}
