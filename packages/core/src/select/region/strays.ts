// A file may have more ends than regions, as when an opener was deleted or an end was pasted twice.
import type { Boundary } from './comments.ts';

/** A linked list of the spare ends below a place, nearest first. An end is spare if no opener below there needs it. */
interface SpareEnds {
  end: Boundary;
  rest: SpareEnds | undefined;
  length: number;
}

/** No more ends than this are compared for each region, or a file of stray ends would take quadratic time. */
const MOST_WEIGHED = 50;

/**
 * Makes a function that tells whether an end is a stray, which would close its region too early. It is one if enough
 * ends follow to close all the open regions, and one of those suits this region better.
 */
export function strayTest(boundaries: Boundary[]): (index: number, opener: Boundary, openCount: number) => boolean {
  const spareAfter = new Array<SpareEnds | undefined>(boundaries.length);
  let spare: SpareEnds | undefined;
  for (let index = boundaries.length; index-- > 0; ) {
    spareAfter[index] = spare;
    const boundary = boundaries[index] as Boundary;
    spare = boundary.opens ? spare?.rest : { end: boundary, rest: spare, length: (spare?.length ?? 0) + 1 };
  }

  return (index, opener, openCount) => {
    const own = suitability(boundaries[index] as Boundary, opener);
    let later = spareAfter[index];
    for (let count = 0; later && later.length >= openCount && count < MOST_WEIGHED; later = later.rest, count++) {
      if (suitability(later.end, opener) > own) return true;
    }
    return false;
  };
}

/**
 * How well an end suits an opener. From best to worst, it has the same name, no name and the same indentation, no name,
 * or another name.
 */
function suitability(end: Boundary, opener: Boundary): number {
  if (end.name === '') return end.indent === opener.indent ? 2 : 1;
  // Some write `#endregion // Name`.
  return bare(end.name) === bare(opener.name) ? 3 : 0;
}

function bare(name: string): string {
  return name.replace(/^[\s/#*'"-]+|["']$/g, '').toLowerCase();
}
