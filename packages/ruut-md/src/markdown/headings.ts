import { Source } from '@ruut/core/internal';
import { applyEdits } from '../text/edits.ts';
import { scan } from './scan.ts';

/** Moves every heading down by some levels, or up, as far as levels 1 to 6 allow. */
export function shiftHeadings(markdown: string, levels: number): string {
  const headings = levels === 0 ? [] : scan(new Source(markdown), /[#=-]/g).filter(({ kind }) => kind === 'heading');
  const edits = headings.map(({ start, end, token: { tag, markup, content } }) => {
    const hashes = '#'.repeat(Math.min(Math.max(Number(tag.slice(1)) + levels, 1), 6));
    if (markup[0] === '#') return { start, end: start + markup.length, text: hashes };
    // An underlined heading gets hashes, as underlines have only two levels. `C#` becomes `## C# #`, to keep its `#`.
    const text = content
      .split('\n')
      .map((line) => line.trim())
      .join(' ');
    return { start, end, text: `${hashes} ${text}${text.endsWith('#') ? ' #' : ''}` };
  });
  return applyEdits(markdown, edits);
}
