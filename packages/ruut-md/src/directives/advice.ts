// What markers and include lines both say when they are unlikely to do what was meant.
import { type Excerpt, nameOf, type Warn } from '@ruut/core/internal/select';

/** A file that is empty itself may be meant to be, so only a selection that leaves out all its text gets a warning. */
export function warnIfEmpty(from: Excerpt, selection: Excerpt, warn: Warn): void {
  if (!/\S/.test(selection.text) && /\S/.test(from.text))
    warn(`this selects no text from ${nameOf(from)}, so nothing is included; check that it still fits the source`);
}
