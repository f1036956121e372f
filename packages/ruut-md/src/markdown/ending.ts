import { Draft } from '../text/draft.ts';
import { scan } from './scan.ts';

/**
 * What a piece of Markdown does to a heading on the line after it. After a closed block the heading stands.
 * An HTML block takes it in unless a blank line comes first, and an open fence takes it in regardless.
 *
 * @param file is the page that the piece goes into, which may be MDX.
 */
export function endingOf(markdown: string, file: string | undefined): 'closed' | 'needs-blank' | 'unclosed' {
  const takesIn = (gap: string): boolean => {
    const text = `\n${markdown}\n${gap}# \0\n\n`;
    return scan(new Draft(text, file), /\0\n\n$/g)[0]?.kind !== 'heading';
  };
  if (!takesIn('')) return 'closed';
  return takesIn('\n') ? 'unclosed' : 'needs-blank';
}
