export type Range = [start: number, end: number];

/** A binary search: the index of the first item that passes the test, or else the length. Later items must pass too. */
export function firstPassing<T>(items: readonly T[], test: (item: T) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (test(items[middle] as T)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Whether the offset is inside one of the ranges, and not at its very start. They must be in order. */
export function within(ranges: readonly Range[], offset: number): boolean {
  const range = ranges[firstPassing(ranges, ([, end]) => end > offset)];
  return range !== undefined && range[0] < offset;
}
