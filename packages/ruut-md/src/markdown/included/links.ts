import { posix } from 'node:path';
import type { Source } from '@ruut/core/internal/text';
import { applyEdits, type Edit } from '../../text/edits.ts';
import { linksOf } from '../links.ts';

/** A path and what follows it. One with a scheme, or that starts with `/`, `#`, `?` or a template's `{`, is not relative. */
const RELATIVE_URL = /^(?![a-z][a-z\d+.-]*:|[/#?{])([^#?]+)(.*)$/is;
const UNFIT_FOR_URL = /[\s%#?()<>&"'\\]/g;

/**
 * Makes the relative links and images of an included file work from the file that includes it.
 *
 * @param folder leads from the including file's folder to the included one's, with `/`.
 */
export function rebaseLinks(source: Source, folder: string): string {
  const { text } = source;
  const base = folder.replace(UNFIT_FOR_URL, percentEncoded);
  const edits = linksOf(source).flatMap(({ url: [start, end] }): Edit | [] => {
    const [, path, rest] = RELATIVE_URL.exec(text.slice(start, end)) ?? [];
    return path ? { start, end, text: posix.join(base, path) + rest } : [];
  });
  return applyEdits(text, edits);
}

/** `encodeURIComponent` leaves parentheses and `'` alone, and they would end a link. */
function percentEncoded(character: string): string {
  if (character >= '\x80') return encodeURIComponent(character);
  return `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`;
}
