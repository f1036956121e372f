import { keepStoredFigures } from '@ruut/core/internal/blocks';

/**
 * The new text of a page, but with each HTML tree of the first release that the stored page has and
 * that still shows the same. The look has changed since, and that alone must not make a page stale.
 */
export function withStoredFigures(text: string, stored: () => string): string {
  return text.includes('<figure class="ruut">') ? keepStoredFigures(text, stored()) : text;
}
