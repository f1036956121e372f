import { RuutError } from '@ruut/core';
import type { Source } from '@ruut/core/internal/text';
import { Draft } from '../text/draft.ts';

/** With these, the largest source fits in a heap of 1 GiB. */
const LIMITS = {
  lines: [2_000_000, 'this list, quote or block has more lines than the limit of 2,000,000'],
  nesting: [200, 'lists and quotes are nested deeper than the limit of 100'],
  items: [500_000, 'the text has more markers, headings, links or tags than the limit of 500,000'],
  errors: [50_000, 'the text has more faulty markers than the limit of 50,000'],
  inline: [1_000_000, 'a heading, or a paragraph with HTML for MDX, is longer than the limit of 1,000,000 characters'],
} as const;

type Limit = keyof typeof LIMITS;

export function markdownLimit(limit: Limit): number {
  return LIMITS[limit][0];
}

/** The error is placed at the offset of a file. For a draft, the directive that asked for the text is blamed. */
export function checkMarkdownLimit(limit: Limit, amount: number, source?: Source, offset = 0): void {
  if (amount > LIMITS[limit][0])
    throw new RuutError('limit', LIMITS[limit][1], source instanceof Draft ? undefined : source?.placeAt(offset));
}

/** Adds to a list that grows with the text, such as that of its links. */
export function collect<T>(items: T[], item: T): void {
  checkMarkdownLimit('items', items.push(item));
}

/** A regular expression runs out of stack on a tag with millions of attributes, in markdown-it too. Other errors stay. */
export function asLimitError(error: unknown): unknown {
  if (!(error instanceof RangeError && error.message.includes('call stack'))) return error;
  return new RuutError('limit', 'the text has a tag or a line that is too long to match within the limit of the stack');
}
