import { lineCount } from '../../lines.ts';
import { type Excerpt, excerptOf, linesOf, mapLines } from '../excerpt.ts';
import type { Boundary } from './comments.ts';
import { type Regions, regionsOf } from './regions.ts';

/**
 * `region: name`. Repeats are joined, and the comments of inner regions dropped.
 *
 * Stored pages depend on one exception. A region in a primary spelling, such as `#region a`, shows the comments
 * of the other spellings as they are, and is not joined with a `[START a]` elsewhere in the file.
 */
export function selectRegion(excerpt: Excerpt, [wanted = '']: string[]): Excerpt {
  const regions = regionsOf(excerpt, [wanted]);
  const { pairs, openers, isReal } = regions;
  const primaryOnly = [...openers].every((opener) => opener.primary && pairs.get(opener)?.primary);
  const isPrimary = (boundary: Boundary): boolean => boundary.primary || pairs.get(boundary)?.primary === true;
  return inside(excerpt, regions, primaryOnly ? isPrimary : isReal);
}

/**
 * The text with every line blank that is outside a region or is a region comment, so that the rest keep their numbers.
 * Its lines end in `\n`.
 */
export function keepRegion(text: string, name: string, file: string): string {
  const excerpt = excerptOf(text, 'text', file);
  const regions = regionsOf(excerpt, [name]);
  const kept = new Array<string>(lineCount(text)).fill('');
  for (const line of linesOf(inside(excerpt, regions, regions.isReal))) kept[line.number - 1] = line.text;
  return kept.join('\n');
}

/** The lines of the wanted regions, without those that hold only a boundary that `isDropped`. */
function inside(
  excerpt: Excerpt,
  { byLine, pairs, openers }: Regions,
  isDropped: (boundary: Boundary) => boolean,
): Excerpt {
  let index = 0;
  let depth = 0;
  return mapLines(excerpt, ({ text }) => {
    const boundaries = byLine.get(index++) ?? [];
    for (const boundary of boundaries) {
      if (openers.has(boundary)) depth++;
      else if (openers.has(pairs.get(boundary) as Boundary)) depth--;
    }
    return depth > 0 && !boundaries.some((each) => !each.inCode && isDropped(each)) ? text : undefined;
  });
}
