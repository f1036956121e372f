// Applies core's limits to a page.
import { RuutError } from '@ruut/core';
import { checkLimit, type Limit } from '@ruut/core/internal/errors';
import type { Source } from '@ruut/core/internal/text';
import { Draft } from '../text/draft.ts';

/** The error is placed at the offset of a file. No file holds a draft, so there the directive that made it is blamed. */
export function checkLimitAt(limit: Limit, amount: number, source: Source, offset: number): void {
  checkLimit(limit, amount, () => (source instanceof Draft ? undefined : source.placeAt(offset)));
}

/** Adds to a list that grows with the text, such as that of its links. */
export function collect<T>(items: T[], item: T): void {
  checkLimit('pageItems', items.push(item));
}

/** A regular expression runs out of stack on a tag with millions of attributes, in markdown-it too. Other errors stay. */
export function asLimitError(error: unknown): unknown {
  if (!(error instanceof RangeError && error.message.includes('call stack'))) return error;
  return new RuutError('limit', 'the text has a tag or a line that is too long to match within the limit of the stack');
}
