import { Draft } from '../text/draft.ts';
import type { Heading } from './heading-anchors.ts';
import { shownHeadings } from './toc.ts';

export type { Heading };

export function headingsOf(markdown: string, file?: string): Heading[] {
  return shownHeadings(new Draft(markdown, file));
}
