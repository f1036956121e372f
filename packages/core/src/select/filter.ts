import { quote, RuutError } from '../error.ts';
import { displayPath } from '../node/report.ts';
import type { Excerpt, Line } from './excerpt.ts';

/** Reports what is likely a mistake, at the place where the filter was asked for. */
export type Warn = (message: string) => void;

export interface Filter {
  /** The arguments, as a message shows them. */
  usage: string;
  /** The fewest and the most arguments. */
  arity: [number, number];
  /**
   * Set on a filter that picks a part of a file. It is given the file as saved: the blank lines at its ends are kept,
   * and the file's own markers are not filled.
   */
  selects?: true;
  /** It can give only what is inside the part. The word `body` asks for that, and is not one of `args`. */
  hasBody?: true;
  apply(excerpt: Excerpt, args: string[], warn?: Warn, onlyBody?: boolean): Excerpt;
}

export function integer(word: string | undefined, what: string, min: number, max = Infinity): number {
  const value = /^[+-]?\d+$/.test(word ?? '') ? Number(word) : Number.NaN;
  if (value >= min && value <= max) return value;
  throw new RuutError(
    'marker',
    `${what} cannot be ${quote(word ?? '')}; use a whole number from ${min}${max < Infinity ? ` to ${max}` : ''}`,
  );
}

/** The advice for code whose end cannot be told. */
export const USE_REGION = 'if the code is right, select it with region';

/** A filter that goes back to the file would undo a `replace` before it, so the lines must still be the file's own. */
export function checkIsUnchanged({ whole }: Excerpt, lines: Line[], filter: string): void {
  const written = whole.split('\n');
  if (lines.every(({ text, number }) => (written[number - 1] ?? '').includes(text.trim()))) return;
  throw new RuutError('marker', `${filter} must come before the filters that change the text`);
}

/** What a message calls the excerpt. */
export function nameOf({ file }: Excerpt): string {
  return file ? displayPath(file) : 'the text';
}

/**
 * Whether a filter such as `section` was given `body` as its second argument. Any other word there is an error.
 *
 * @param first is what a message calls the first argument.
 */
export function wantsBody(word: string | undefined, first: string): boolean {
  if (word === undefined || word === 'body') return word === 'body';
  throw new RuutError(
    'marker',
    `only "body" can follow the ${first}, not ${quote(word)}; put a ${first} that has spaces in double quotes`,
  );
}
