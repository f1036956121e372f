import { firstPassing } from '@ruut/core/internal/text';

export type Range = [start: number, end: number];

/** Whether the offset is inside one of the ranges, and not at its very start. They must be in order. */
export function within(ranges: readonly Range[], offset: number): boolean {
  const range = ranges[firstPassing(ranges, ([, end]) => end > offset)];
  return range !== undefined && range[0] < offset;
}
