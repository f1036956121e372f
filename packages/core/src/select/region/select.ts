import { quote, RuutError } from '../../error.ts';
import { suggest } from '../../nearest.ts';
import { type Excerpt, linesOf, mapLines } from '../excerpt.ts';
import { nameOf } from '../filter.ts';
import { type Boundary, boundariesOf, CERTAINTY } from './comments.ts';
import { type Pairs, pairUp } from './pairs.ts';

/**
 * `region: name`. Repeats are joined, and the comments of inner regions dropped.
 *
 * Stored pages depend on one exception. A region in a primary spelling, such as `#region a`, shows the comments
 * of the other spellings as they are, and is not joined with a `[START a]` elsewhere in the file.
 */
export function selectRegion(excerpt: Excerpt, [wanted = '']: string[]): Excerpt {
  const byLine = boundariesByLine(excerpt);
  const all = [...byLine.values()].flat();
  const named = all.filter(({ opens, name, inCode }) => opens && name === wanted && !inCode);
  // That the marker asks for a name speaks against its being prose.
  for (const opener of named) opener.certainty = Math.max(opener.certainty, CERTAINTY.likely);
  const pairs = pairUp(all);
  const isReal = (boundary: Boundary): boolean => boundary.certainty === CERTAINTY.sure || pairs.has(boundary);

  const real = named.filter(isReal);
  const openers = new Set(real.some(({ primary }) => primary) ? real.filter(({ primary }) => primary) : real);
  if (named.length === 0) throw unknownRegion(excerpt, wanted, all.filter(isReal));
  if (openers.size === 0 || [...openers].some((opener) => !isEnded(opener, pairs)))
    throw new RuutError('missing', `the region ${quote(wanted)} in ${nameOf(excerpt)} is never ended`);

  const primaryOnly = [...openers].every((opener) => opener.primary && pairs.get(opener)?.primary);
  function isDropped(boundary: Boundary): boolean {
    if (boundary.inCode) return false;
    return primaryOnly ? boundary.primary || pairs.get(boundary)?.primary === true : isReal(boundary);
  }

  let index = 0;
  let depth = 0;
  return mapLines(excerpt, ({ text }) => {
    const boundaries = byLine.get(index++) ?? [];
    for (const boundary of boundaries) {
      if (openers.has(boundary)) depth++;
      else if (openers.has(pairs.get(boundary) as Boundary)) depth--;
    }
    return depth > 0 && !boundaries.some(isDropped) ? text : undefined;
  });
}

function boundariesByLine(excerpt: Excerpt): Map<number, Boundary[]> {
  const byLine = new Map<number, Boundary[]>();
  let index = 0;
  for (const { text } of linesOf(excerpt)) {
    const boundaries = boundariesOf(text);
    if (boundaries.length > 0) byLine.set(index, boundaries);
    index++;
  }
  return byLine;
}

/** A `#docregion` may run to the end of its file. */
function isEnded(opener: Boundary, pairs: Pairs): boolean {
  return pairs.has(opener) || opener.dialect === 'docregion';
}

function unknownRegion(excerpt: Excerpt, wanted: string, boundaries: Boundary[]): RuutError {
  const names = new Set(boundaries.filter(({ opens, name }) => opens && name !== '').map(({ name }) => name));
  const advice =
    names.size > 0
      ? suggest(wanted, [...names].slice(0, 50))
      : `mark it with "#region ${wanted}" and "#endregion" comments`;
  return new RuutError('missing', `${nameOf(excerpt)} has no region ${quote(wanted)}; ${advice}`);
}
