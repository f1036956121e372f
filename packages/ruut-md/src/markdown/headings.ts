import { Draft } from '../text/draft.ts';
import { withHeadingsShifted } from './included/levels.ts';

export function shiftHeadings(markdown: string, levels: number, file?: string): string {
  return withHeadingsShifted(new Draft(markdown, file), levels);
}
