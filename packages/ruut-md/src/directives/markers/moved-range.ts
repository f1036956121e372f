// Once lines are added above it, `lines: 3 9` selects other code. Without a warning, `--write` would hide that.
import { displayPath } from '@ruut/core/internal/errors';
import { lineCount, withLineFeeds } from '@ruut/core/internal/text';
import type { Document } from '../scope/document.ts';
import { type Clause, parseCommand } from './command.ts';
import { type MarkerPair, markedText } from './pairs.ts';

/** Lines of a file, from 1. `last` is infinite for a range that runs to the end. */
interface LineRange {
  first: number;
  last: number;
}

/** The code in a fence, which `wrap` may have put other lines around. */
const FENCED = /^(?:```|~~~)[^\n]*\n(.*)\n(?:```|~~~)/ms;

/** Warns if the text between two markers is what their range of lines once selected, and is now at other lines. */
export function warnIfRangeMoved({ source, expander, base }: Document, pair: MarkerPair): void {
  const [origin, ...filters] = parseCommand(source, pair.open) as [Clause, ...Clause[]];
  const clause = filters.find(({ name, args }) => name === 'lines' || (name === 'line' && args.length === 1));
  // Several ranges, as in `lines: 1-2,6-7`, are no one stretch of the file.
  if (!clause || clause.raw.includes(',')) return;
  if (!origin.quoted && (origin.name === 'toc' || origin.name === 'exec')) return;

  const marked = unindented(markedText(source, pair));
  const old = (filters.some(({ name }) => name === 'code') ? (FENCED.exec(marked)?.[1] ?? '') : marked).trim();
  // Text such as a lone `}` stands in many places by chance.
  if (!/[\p{L}\p{N}]/u.test(old)) return;

  const { project } = expander;
  const file = project.resolve(origin.name, base);
  if (project.isFolder(file)) return;
  const range = rangeOf(clause);
  const text = unindented(withLineFeeds(project.readText(file).text));
  const found = nearestPlace(text, old, range.first);
  if (!found || !hasMoved(found, range, text)) return;

  const keepsOpenEnd = range.last === Infinity && found.last === lineCount(text.trimEnd());
  const numbers = clause.name === 'line' || keepsOpenEnd ? found.first : `${found.first} ${found.last}`;
  const message = `the text that was here is now at line ${found.first} of ${displayPath(file)}; to keep it, write "${clause.name}: ${numbers}", or select it by name with show, symbol or region`;
  expander.warn(source.errorAt(clause.offset, 'marker', message));
}

function rangeOf({ name, args }: Clause): LineRange {
  const [first, last = name === 'line' ? first : Infinity] = args.map(Number) as [number, number?];
  return { first, last };
}

/** `dedent` and formatters change the space around lines, so texts are compared without it. */
function unindented(text: string): string {
  return text
    .split('\n')
    .map((line) => line.trim())
    .join('\n');
}

/** Finds these whole lines in the text. If they occur more than once, it takes the place nearest to the line `near`. */
function nearestPlace(text: string, lines: string, near: number): LineRange | undefined {
  const [padded, wanted] = [`\n${text}\n`, `\n${lines}\n`];
  const offset = text.split('\n', near - 1).reduce((sum, line) => sum + line.length + 1, 0);
  const [nearest] = [padded.lastIndexOf(wanted, offset), padded.indexOf(wanted, offset)]
    .filter((at) => at >= 0)
    .map((at) => lineCount(padded.slice(0, at + 1)))
    .sort((a, b) => Math.abs(a - near) - Math.abs(b - near));
  return nearest === undefined ? undefined : { first: nearest, last: nearest + lineCount(lines) - 1 };
}

/** Whether the old text has moved. It has not if the author has only made the range longer or shorter. */
function hasMoved(found: LineRange, range: LineRange, text: string): boolean {
  if (found.last - found.first > range.last - range.first) return false;
  if (range.last < Infinity) return found.first < range.first || found.last > range.last;
  const before = text.split('\n', found.first - 1).slice(range.first - 1);
  return found.first < range.first || before.some((line) => line !== '');
}
