import { quote, RuutError } from '../../error.ts';
import { suggest } from '../../nearest.ts';
import { type Excerpt, isMarkdown, linesOf } from '../excerpt.ts';
import { nameOf } from '../filter.ts';
import { type Boundary, boundariesOf, CERTAINTY } from './comments.ts';
import { markdownTextTest } from './markdown.ts';
import { type Pairing, type Pairs, pairUp } from './pairs.ts';

/** The region comments of a text. */
export interface Regions extends Pairing {
  /** The boundaries on each line that has any, by the line's index in the text. */
  byLine: Map<number, Boundary[]>;
  /** The boundaries that open the wanted regions. */
  openers: Set<Boundary>;
  /** Whether a comment really opens or ends a region, and is not prose that looks as if it did. */
  isReal(boundary: Boundary): boolean;
}

/** Reads the regions of a text. It is an error if a wanted region is missing or never ends. */
export function regionsOf(excerpt: Excerpt, wanted: string[]): Regions {
  const byLine = boundariesFor(excerpt, wanted);
  const all = [...byLine.values()].flat();
  // If a page asks for the region "set up", then `# region set up` is hardly prose.
  for (const opener of wanted.flatMap((name) => openersCalled(name, all)))
    opener.certainty = Math.max(opener.certainty, CERTAINTY.likely);
  const { pairs, strays } = pairUp(all);
  const isReal = (boundary: Boundary): boolean =>
    boundary.certainty === CERTAINTY.sure || pairs.has(boundary) || strays.has(boundary);

  const openers = wanted.flatMap((name) => {
    const named = openersCalled(name, all);
    if (named.length === 0) throw unknownRegion(excerpt, name, all.filter(isReal));
    const real = named.filter(isReal);
    const chosen = real.some(({ primary }) => primary) ? real.filter(({ primary }) => primary) : real;
    if (chosen.length > 0 && chosen.every((opener) => isEnded(opener, pairs))) return chosen;
    throw new RuutError('missing', `the region ${quote(name)} in ${nameOf(excerpt)} is never ended`);
  });
  return { byLine, pairs, strays, openers: new Set(openers), isReal };
}

/** In Markdown, region comments inside code are text. They do count if the wanted region is found nowhere else. */
function boundariesFor(excerpt: Excerpt, wanted: string[]): Regions['byLine'] {
  const byLine = boundariesByLine(excerpt);
  if (!isMarkdown(excerpt.file)) return byLine;
  const isText = markdownTextTest();
  const outsideCode = new Map(byLine);
  let index = 0;
  for (const { text } of linesOf(excerpt)) {
    if (isText(text)) outsideCode.delete(index);
    index++;
  }
  const boundaries = [...outsideCode.values()].flat();
  const all = [...byLine.values()].flat();
  const isOnlyInText = (name: string): boolean =>
    openersCalled(name, boundaries).length === 0 && openersCalled(name, all).length > 0;
  return wanted.some(isOnlyInText) ? byLine : outsideCode;
}

function boundariesByLine(excerpt: Excerpt): Regions['byLine'] {
  const byLine = new Map<number, Boundary[]>();
  let index = 0;
  for (const { text } of linesOf(excerpt)) {
    const boundaries = boundariesOf(text);
    if (boundaries.length > 0) byLine.set(index, boundaries);
    index++;
  }
  return byLine;
}

function openersCalled(wanted: string, boundaries: Boundary[]): Boundary[] {
  return boundaries.filter(({ opens, name, inCode }) => opens && name === wanted && !inCode);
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
