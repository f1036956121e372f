import { quote, RuutError } from '../../error.ts';
import { suggest } from '../../nearest.ts';
import type { Excerpt, Line } from '../excerpt.ts';
import { nameOf } from '../filter.ts';
import { type Boundary, CERTAINTY } from './comments.ts';
import { isReal, type Pairing, pairUp } from './pairs.ts';
import { type Boundaries, boundariesFor } from './scan.ts';

/** The region comments of a text. */
export interface Regions extends Pairing, Pick<Boundaries, 'byLine'> {
  /** The boundaries that open the wanted regions. Those of one name are in the order of the text. */
  openers: Boundary[];
}

/** Reads the regions of a text. It is an error if a wanted region is missing or never ends. */
export function regionsOf(excerpt: Excerpt, wanted: string[]): Regions {
  const boundaries = boundariesFor(excerpt, wanted);
  const pairing = pairingFor(boundaries, wanted);
  const openers = wanted.flatMap((name) => {
    const named = boundaries.openersByName.get(name);
    if (!named) throw unknownRegion(excerpt, name, boundaries);
    const real = named.filter((opener) => isReal(opener, pairing));
    const chosen = real.some(({ primary }) => primary) ? real.filter(({ primary }) => primary) : real;
    if (chosen.length > 0 && chosen.every((opener) => isEnded(opener, pairing))) return chosen;
    throw new RuutError('missing', `the region ${quote(name)} in ${nameOf(excerpt)} is never ended`);
  });
  return { ...pairing, byLine: boundaries.byLine, openers };
}

/** The line without its region comment, or nothing if it has no more than that. */
export function withoutComment(
  line: Line,
  boundaries: Boundary[] | undefined,
  isDropped: (boundary: Boundary) => boolean,
): Line | undefined {
  const dropped = boundaries?.find((boundary) => !boundary.inCode && isDropped(boundary));
  if (!dropped) return line;
  return dropped.code ? { ...line, text: dropped.code } : undefined;
}

/** If a page asks for the region "set it up", then `# region set it up` is hardly prose, and gets its end sooner. */
function pairingFor({ all, openersByName, pairing }: Boundaries, wanted: string[]): Pairing {
  const named = wanted.flatMap((name) => openersByName.get(name) ?? []);
  const isTakenForProse = (opener: Boundary): boolean =>
    opener.certainty === CERTAINTY.doubtful && !pairing.pairs.has(opener);
  return named.some(isTakenForProse) ? pairUp(all, new Set(named)) : pairing;
}

/** A `#docregion` may run to the end of its file. */
function isEnded(opener: Boundary, { pairs }: Pairing): boolean {
  return pairs.has(opener) || opener.dialect === 'docregion';
}

function unknownRegion(excerpt: Excerpt, wanted: string, { all, pairing }: Boundaries): RuutError {
  const openers = all.filter((each) => each.opens && each.name !== '' && isReal(each, pairing));
  const names = new Set(openers.map(({ name }) => name));
  const advice =
    names.size > 0
      ? suggest(wanted, [...names].slice(0, 50))
      : `mark it with "#region ${wanted}" and "#endregion" comments`;
  return new RuutError('missing', `${nameOf(excerpt)} has no region ${quote(wanted)}; ${advice}`);
}
