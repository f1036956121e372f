// A file may have more ends than regions, as when an opener was deleted or an end was pasted twice.
import type { Boundary } from './comments.ts';

/** A linked list of the ends below some place that no region opened below it needs, nearest first. */
interface SpareEnds {
  end: Boundary;
  rest: SpareEnds | undefined;
  length: number;
}

/** Only so many ends are weighed for each region, or a file of strays would take quadratic time. */
const MOST_WEIGHED = 50;

/**
 * Makes the test for an end that would close a region too early: the ends after it are enough for all the regions
 * that are open, and one of them suits this region better.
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
 * Best is an end with the region's name, then one with no name that is indented like the opener. Worst is another
 * name.
 */
function suitability(end: Boundary, opener: Boundary): number {
  if (end.name === '') return end.indent === opener.indent ? 2 : 1;
  // Some write `#endregion // Name`.
  return bare(end.name) === bare(opener.name) ? 3 : 0;
}

function bare(name: string): string {
  return name.replace(/^[\s/#*'"-]+|["']$/g, '').toLowerCase();
}
