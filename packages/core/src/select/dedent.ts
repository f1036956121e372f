import { type Excerpt, linesOf, mapLines } from './excerpt.ts';

/** Removes the indentation that all lines with text have in common, and puts `indent` in its place. */
export function reindent(excerpt: Excerpt, indent = ''): Excerpt {
  let common: string | undefined;
  for (const { text } of linesOf(excerpt)) {
    const width = text.search(/[^ \t]/);
    if (width < 0) continue;
    let shared = 0;
    while (shared < width && text[shared] === (common ?? text)[shared]) shared++;
    common = text.slice(0, shared);
  }
  return mapLines(excerpt, ({ text }) => (text.trim() === '' ? '' : indent + text.slice(common?.length)));
}
