// Applies core's limits to a page.
import { RuutError } from '@ruut/core';
import { checkLimit, type Limit } from '@ruut/core/internal/errors';
import type { Source } from '@ruut/core/internal/text';
import { Draft } from '../text/draft.ts';

/** Throws at the offset if the amount is over the limit. In a `Draft`, the error has no place yet. */
export function checkLimitAt(limit: Limit, amount: number, source: Source, offset: number): void {
  checkLimit(limit, amount, () => (source instanceof Draft ? undefined : source.placeAt(offset)));
}

/** Adds to a list that grows with the page, such as the list of its links, and throws if the list gets too long. */
export function collect<T>(items: T[], item: T): void {
  checkLimit('pageItems', items.push(item));
}

/**
 * Turns a stack overflow into an error for the user, and gives any other error back as it is. A tag with millions of
 * attributes overflows the stack of a regular expression, in markdown-it too.
 */
export function asLimitError(error: unknown): unknown {
  if (!(error instanceof RangeError && error.message.includes('call stack'))) return error;
  return new RuutError('limit', 'the text has a tag or a line that is too long to match within the limit of the stack');
}
