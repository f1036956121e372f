// What an earlier release wrote another way, and was right, does not make a page stale.
import { keepStoredFigures } from '@ruut/core/internal/blocks';
import { lacksOnlyDots } from '../markdown/included/dots.ts';

/**
 * The new text of a page, but with each HTML tree of the first release that the stored page has and that still
 * shows the same. If the two then differ only in the `./` of included images, the result is the stored page.
 */
export function withStoredSpelling(text: string, dottedUrls: ReadonlySet<string>, read: () => string): string {
  const hasFigures = text.includes('<figure class="ruut">');
  if (!hasFigures && dottedUrls.size === 0) return text;
  const stored = read();
  const kept = hasFigures ? keepStoredFigures(text, stored) : text;
  return dottedUrls.size > 0 && lacksOnlyDots(stored, kept, dottedUrls) ? stored : kept;
}
