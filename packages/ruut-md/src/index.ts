// This import throws if @ruut/core has another version. The rest is loaded later, so that this clear error comes before
// any about an entry that an old core lacks.
import '@ruut/core/internal';
import type { ExpandOptions } from './expander/options.ts';
import type { ExpandResult } from './library/expand.ts';

export type { ExpandOptions, ExpandResult };

/**
 * Expands a Markdown or AsciiDoc document, as the `ruut-md` command does, and writes nothing.
 * Problems in the document are returned; bad options and a text over the size limit are thrown.
 */
export async function expand(text: string, options: ExpandOptions = {}): Promise<ExpandResult> {
  const library = await import('./library/expand.ts');
  return library.expand(text, options);
}
