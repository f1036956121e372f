import { RuutError } from '@ruut/core';
import { type Excerpt, excerptOf, integer } from '@ruut/core/internal/select';
import { contents } from '../../markdown/contents.ts';
import type { Expander } from '../scope/document.ts';

/** `toc: [from to] [below]`. In the first pass, it gives a stand-in. */
export function tableOfContents(expander: Expander, args: string[]): Excerpt {
  const below = args.at(-1) === 'below';
  const levels = below ? args.slice(0, -1) : args;
  if (levels.length > 2) throw new RuutError('marker', 'toc has too many arguments; write toc: [from to] [below]');
  const from = integer(levels[0] ?? '2', 'the first level', 1, 6);
  const to = integer(levels[1] ?? String(Math.max(from, 3)), 'the last level', from, 6);

  const bookmark = below ? expander.bookmark() : undefined;
  const headings = expander.headings();
  if (!headings) return excerptOf(bookmark?.text ?? '', 'stand-in');
  const listed = bookmark ? headings.filter(({ offset }) => offset > bookmark.offset) : headings;
  return excerptOf(contents(listed, from, to), 'markdown');
}
