import type { Source } from '@ruut/core/internal/text';
import { applyEdits } from '../../text/edits.ts';
import { contentsOf } from '../contents.ts';
import { typedHeadings } from '../heading-syntax.ts';

/** Moves every heading down by some levels, or up, as far as levels 1 to 6 allow. */
export function withHeadingsShifted(source: Source, levels: number): string {
  const all = levels === 0 ? [] : typedHeadings(contentsOf(source));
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
  return applyEdits(source.text, edits);
}
