import { Draft } from '../text/draft.ts';
import { applyEdits } from '../text/edits.ts';
import { contentsOf } from './contents.ts';
import { typedHeadings } from './heading-syntax.ts';

/**
 * Moves every heading down by some levels, or up, as far as levels 1 to 6 allow.
 *
 * @param file is where the text comes from, which may be MDX.
 */
export function shiftHeadings(markdown: string, levels: number, file?: string): string {
  const all = levels === 0 ? [] : typedHeadings(contentsOf(new Draft(markdown, file)));
  const headings = all.filter(({ form, leaf }) => form !== 'html' && !leaf.indentedUnder);
  const edits = headings.map(({ form, level, content, range: [start, end] }) => {
    const hashes = '#'.repeat(Math.min(Math.max(level + levels, 1), 6));
    if (form === 'hashes') return { start, end: start + level, text: hashes };
    // An underlined heading gets hashes, as underlines have only two levels. `C#` becomes `## C# #`, to keep its `#`.
    const text = content
      .split('\n')
      .map((line) => line.trim())
      .join(' ');
    return { start, end, text: `${hashes} ${text}${text.endsWith('#') ? ' #' : ''}` };
  });
  return applyEdits(markdown, edits);
}
