// A page is not stale just because an earlier release wrote the same thing in another, equally correct way.
import { keepStoredFigures } from '@ruut/core/internal/blocks';
import { lacksOnlyDots } from '../markdown/included/dots.ts';

/**
 * The new text of a page, with two old spellings kept where the stored page has them: the HTML of a tree as the first
 * release wrote it, and `src="parts/a.png"` where we now write `./parts/a.png`. The second is kept only if nothing
 * else has changed.
 *
 * @param read gives the stored page.
 */
export function withStoredSpelling(text: string, dottedUrls: ReadonlySet<string>, read: () => string): string {
  const hasFigures = text.includes('<figure class="ruut">');
  if (!hasFigures && dottedUrls.size === 0) return text;
  const stored = read();
  const kept = hasFigures ? keepStoredFigures(text, stored) : text;
  return dottedUrls.size > 0 && lacksOnlyDots(stored, kept, dottedUrls) ? stored : kept;
}
