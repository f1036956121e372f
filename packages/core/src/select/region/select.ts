import { quote } from '../../error.ts';
import { lineCount } from '../../lines.ts';
import { type Excerpt, excerptOf, linesOf, mapLines } from '../excerpt.ts';
import { nameOf, type Warn } from '../filter.ts';
import type { Boundary } from './comments.ts';
import { type Regions, regionsOf } from './regions.ts';

/**
 * `region: name`. Regions with the same name are joined, and the comments of inner regions are dropped.
 *
 * There is one exception, without which existing pages would go stale. A region in a `primary` spelling, such as
 * `#region a`, keeps a `[START b]` inside it as text, and is not joined with a `[START a]` elsewhere in the file.
 */
export function selectRegion(excerpt: Excerpt, [wanted = '']: string[], warn?: Warn): Excerpt {
  const regions = regionsOf(excerpt, [wanted]);
  if (warn) warnOfEarlyEnd(excerpt, wanted, regions, warn);
  const { pairs, strays, openers, isReal } = regions;
  const primaryOnly = [...openers].every((opener) => opener.primary && pairs.get(opener)?.primary);
  const isPrimary = (boundary: Boundary): boolean =>
    boundary.primary || strays.has(boundary) || pairs.get(boundary)?.primary === true;
  return linesInside(excerpt, regions, primaryOnly ? isPrimary : isReal);
}

/**
 * Blanks every line that is outside the named region or is a region comment, so that the other lines keep their
 * numbers. The lines of `text` must end in `\n`.
 */
export function keepRegion(text: string, name: string, file: string): string {
  const excerpt = excerptOf(text, 'text', file);
  const regions = regionsOf(excerpt, [name]);
  const kept = new Array<string>(lineCount(text)).fill('');
  for (const line of linesOf(linesInside(excerpt, regions, regions.isReal))) kept[line.number - 1] = line.text;
  return kept.join('\n');
}

/** The lines of the wanted regions. A line that is only a region comment is left out if `isDropped` says so. */
function linesInside(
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

/**
 * Warns if a region has two ends that look alike. The first one counts, so the code between them may be left out by
 * mistake. There is no warning if another region opens between them, unless the first end has no name and stands right
 * below another end, as one that was pasted twice does.
 */
function warnOfEarlyEnd(excerpt: Excerpt, wanted: string, regions: Regions, warn: Warn): void {
  const { byLine, pairs, strays, openers, isReal } = regions;
  const isLeftOver = (each: Boundary): boolean => !each.opens && !pairs.has(each) && !strays.has(each);
  if (![...byLine.values()].flat().some(isLeftOver)) return;

  let doubted: { end: Boundary; number: number; isRepeat: boolean; hasCodeBelow: boolean } | undefined;
  let index = 0;
  for (const { text, number } of linesOf(excerpt)) {
    const isBelowEnd = byLine.get(index - 1)?.[0]?.opens === false;
    const [boundary] = byLine.get(index++) ?? [];
    if (!boundary) {
      if (doubted && text.trim() !== '') doubted.hasCodeBelow = true;
    } else if (boundary.opens) {
      if (isReal(boundary) && !doubted?.isRepeat) doubted = undefined;
    } else if (openers.has(pairs.get(boundary) as Boundary)) {
      doubted = { end: boundary, number, isRepeat: isBelowEnd && boundary.name === '', hasCodeBelow: false };
    } else if (doubted?.hasCodeBelow && isLeftOver(boundary) && isAlike(boundary, doubted.end)) {
      const first = `the region ${quote(wanted)} ends at ${nameOf(excerpt)}:${doubted.number}`;
      warn(`${first}, but the end at line ${number} has no region; remove the one that is too many`);
      return;
    }
  }
}

function isAlike(a: Boundary, b: Boundary): boolean {
  return a.dialect === b.dialect && a.name === b.name && a.indent === b.indent;
}
