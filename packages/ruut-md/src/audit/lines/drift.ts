// What has become of some lines of a file since an earlier version.
import { diffArrays } from 'diff';
import type { LineRange } from './ranges.ts';

/** With more differences than this, a file was rewritten, and comparing it line by line takes too long. */
const MOST_DIFFERENCES = 2000;

export type Drift =
  | { kind: 'none' }
  /** The text stands whole, and once, this many lines further down. */
  | { kind: 'moved'; distance: number }
  /** The range now has other lines, and there is no sure way to tell the right ones. */
  | { kind: 'changed' };

/** Lines are compared without the space around them, which formatters change. */
export function trimmedLines(text: string): string[] {
  return text
    .trimEnd()
    .split('\n')
    .map((line) => line.trim());
}

export class TwoVersions {
  readonly before: string[];
  readonly #after: string[];
  #places: (number | undefined)[] | undefined;

  constructor(before: string, after: string) {
    this.before = trimmedLines(before);
    this.#after = trimmedLines(after);
  }

  /** @param isShown is set if the lines are shown in the page, so that it matters where the range ends too. */
  driftOf(range: LineRange, isShown: boolean): Drift {
    const text = linesIn(this.before, range);
    if (range.first > this.before.length || text === linesIn(this.#after, range)) return { kind: 'none' };
    const [place, another] = placesOf(text, this.#after);
    // A bracket may stand anywhere by chance, and of two equal texts, the one that was meant may have been edited.
    const isSure =
      place !== undefined &&
      another === undefined &&
      /\w|\P{ASCII}/u.test(text) &&
      placesOf(text, this.before).length === 1;
    if (isSure && place !== range.first) return { kind: 'moved', distance: place - range.first };

    this.#places ??= placesAfter(this.before, this.#after);
    const ends = isShown && range.last <= this.before.length ? [range.first, range.last] : [range.first];
    return { kind: ends.every((line) => this.#places?.[line - 1] === line) ? 'none' : 'changed' };
  }
}

export function linesIn(lines: string[], { first, last }: LineRange): string {
  return lines.slice(first - 1, last).join('\n');
}

/** The first two lines at which a text of whole lines starts. */
function placesOf(text: string, lines: string[]): number[] {
  const wanted = text.split('\n');
  const places: number[] = [];
  for (
    let at = lines.indexOf(wanted[0] as string);
    at >= 0 && places.length < 2;
    at = lines.indexOf(wanted[0] as string, at + 1)
  )
    if (wanted.every((line, index) => lines[at + index] === line)) places.push(at + 1);
  return places;
}

/** The new number of each old line. One that was edited has that of the line in its place, and a deleted one has none. */
function placesAfter(before: string[], after: string[]): (number | undefined)[] {
  const parts = diffArrays(before, after, { maxEditLength: MOST_DIFFERENCES }) ?? [];
  const places: (number | undefined)[] = [];
  let line = 1;
  for (const [index, { added, removed, count }] of parts.entries()) {
    const room = !removed ? count : parts[index + 1]?.added ? (parts[index + 1]?.count ?? 0) : 0;
    if (!added) for (let at = 0; at < count; at++) places.push(at < room ? line + at : undefined);
    if (!removed) line += count;
  }
  return places;
}
