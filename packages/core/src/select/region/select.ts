import { quote } from '../../error.ts';
import { lineCount } from '../../lines.ts';
import { type Excerpt, excerptOf, type Line, linesOf, withLines } from '../excerpt.ts';
import { nameOf, type Warn } from '../filter.ts';
import type { Boundary } from './comments.ts';
import { isReal } from './pairs.ts';
import { type Regions, regionsOf, withoutComment } from './regions.ts';

/**
 * `region: name`. Regions with the same name are joined, and the comments of inner regions are dropped.
 *
 * There is one exception, without which existing pages would go stale. A region in a `primary` spelling, such as
 * `#region a`, keeps a `[START b]` inside it as text, and is not joined with a `[START a]` elsewhere in the file.
 */
export function selectRegion(excerpt: Excerpt, [wanted = '']: string[], warn?: Warn): Excerpt {
  const regions = regionsOf(excerpt, [wanted]);
  if (warn) warnOfEarlyEnd(excerpt, wanted, regions, warn);
  const { pairs, strays, openers } = regions;
  const primaryOnly = openers.every((opener) => opener.primary && pairs.get(opener)?.primary);
  const isPrimary = (boundary: Boundary): boolean =>
    boundary.primary || strays.has(boundary) || pairs.get(boundary)?.primary === true;
  return withLines(excerpt, linesInside(excerpt, regions, primaryOnly ? isPrimary : undefined));
}

/**
 * Blanks every line that is outside the named region or is a region comment, so that the other lines keep their
 * numbers. The lines of `text` must end in `\n`.
 */
export function keepRegion(text: string, name: string, file: string): string {
  const excerpt = excerptOf(text, 'text', file);
  const kept = new Array<string>(lineCount(text)).fill('');
  for (const line of linesInside(excerpt, regionsOf(excerpt, [name]))) kept[line.number - 1] = line.text;
  return kept.join('\n');
}

/** The lines of the wanted regions. A region comment is left out if `isDropped` says so. */
function* linesInside(
  excerpt: Excerpt,
  regions: Regions,
  isDropped = (boundary: Boundary): boolean => isReal(boundary, regions),
): Generator<Line> {
  // Regions of one name may overlap. The outer one has then given its lines already.
  let previousEnd: Boundary | undefined;
  for (const opener of regions.openers) {
    const end = regions.pairs.get(opener);
    if (previousEnd && end && end.index <= previousEnd.index) continue;
    for (const [index, line] of linesFrom(
      excerpt,
      previousEnd && previousEnd.index > opener.index ? previousEnd : opener,
    )) {
      if (end && index > end.index) break;
      if (index === previousEnd?.index) continue;
      const kept = withoutComment(line, regions.byLine.get(index), isDropped);
      if (kept) yield kept;
    }
    if (!end) return;
    previousEnd = end;
  }
}

/** Each line from that of a boundary to the end of the text, with its index. */
function* linesFrom(excerpt: Excerpt, first: Boundary): Generator<[number, Line]> {
  const lineNumber = (index: number): number => excerpt.lineNumber(first.index + index);
  let index = first.index;
  for (const line of linesOf({ ...excerpt, text: excerpt.text.slice(first.offset), lineNumber })) yield [index++, line];
}

/** Warns if a region has two ends that look alike. The first one counts, so code may be left out by mistake. */
function warnOfEarlyEnd(excerpt: Excerpt, wanted: string, regions: Regions, warn: Warn): void {
  if (regions.leftOver.size === 0) return;
  const ends = new Set(regions.openers.flatMap((opener) => regions.pairs.get(opener) ?? []));
  for (const end of [...ends].sort((a, b) => a.index - b.index)) {
    const second = secondEnd(excerpt, regions, end, ends);
    if (!second) continue;
    const first = `the region ${quote(wanted)} ends at ${nameOf(excerpt)}:${excerpt.lineNumber(end.index)}`;
    warn(`${first}, but the end at line ${second.number} has no region; remove the one that is too many`);
    return;
  }
}

/**
 * The line of an end that is like this one, closes nothing, and has code between the two. The search stops where
 * another region opens, unless this end has no name and stands right below another, as one that was pasted twice does.
 */
function secondEnd(excerpt: Excerpt, regions: Regions, end: Boundary, ends: Set<Boundary>): Line | undefined {
  const { byLine, leftOver } = regions;
  const isRepeat = end.name === '' && byLine.get(end.index - 1)?.[0]?.opens === false;
  let hasCode = false;
  for (const [index, line] of linesFrom(excerpt, end)) {
    const boundary = byLine.get(index)?.[0];
    if (!boundary) hasCode ||= line.text.trim() !== '';
    else if (boundary.opens ? !isRepeat && isReal(boundary, regions) : boundary !== end && ends.has(boundary)) break;
    else if (hasCode && leftOver.has(boundary) && isAlike(boundary, end)) return line;
  }
  return undefined;
}

function isAlike(a: Boundary, b: Boundary): boolean {
  return a.dialect === b.dialect && a.name === b.name && a.indent === b.indent;
}
