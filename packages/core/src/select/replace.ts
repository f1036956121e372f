import { quote, RuutError } from '../error.ts';
import { checkLimit } from '../limits.ts';
import { lineFeedCount } from '../lines.ts';
import { TextBuilder } from '../text-builder.ts';
import { type Excerpt, kindAfterChange } from './excerpt.ts';
import { nameOf } from './filter.ts';

/** `replace: from to`. It is an error if `from` is not found, or a change to the source would go unnoticed. */
export function replace(excerpt: Excerpt, [from = '', to = '']: string[]): Excerpt {
  if (excerpt.text.includes(from)) return replaceAll(excerpt, from, to);
  const where = excerpt.whole.includes(from) ? 'what the filters before this one left' : nameOf(excerpt);
  throw new RuutError('missing', `there is no ${quote(from)} to replace in ${where}`);
}

/** Replaces literal text, if there is any. Each line keeps the number of the line that it starts in. */
export function replaceAll(excerpt: Excerpt, from: string, to: string): Excerpt {
  if (from === '') throw new RuutError('marker', 'the text to replace cannot be empty');
  const { text } = excerpt;
  if (!text.includes(from)) return excerpt;

  const result = new TextBuilder();
  /** For each line of the result, the index of its line in `text`. */
  const origins = [0];
  const [removedLines, addedLines] = [lineFeedCount(from), lineFeedCount(to)];
  let line = 0;
  let size = text.length;
  for (let start = 0; ; ) {
    const found = text.indexOf(from, start);
    const kept = text.slice(start, found < 0 ? undefined : found);
    result.add(kept);
    for (let count = lineFeedCount(kept); count > 0; count--) origins.push(++line);
    if (found < 0) break;

    size += to.length - from.length;
    checkLimit('output', size);
    result.add(to);
    // The last line of `to` is joined to what follows `from`, so it gets the number of the last line of `from`.
    for (let count = addedLines; count > 0; count--) origins.push(line + Math.max(removedLines - count + 1, 0));
    line += removedLines;
    start = found + from.length;
  }
  return {
    ...excerpt,
    text: result.text,
    lineNumber: (index) => excerpt.lineNumber(origins[index] ?? line + 1),
    kind: kindAfterChange(excerpt),
  };
}
