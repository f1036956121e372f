// The filters that select by the text of a line, and so work in any language.
import { quote, RuutError } from '../../error.ts';
import { type Excerpt, isBlank, type Line, withLines } from '../excerpt.ts';
import { checkIsUnchanged, integer, nameOf } from '../filter.ts';
import { notSelected, readRange } from '../lines.ts';
import { LINE_NUMBERS } from '../marked-lines.ts';
import { boundariesOf, CERTAINTY } from '../region/comments.ts';
import { blocksAround, bodyOf } from './blocks.ts';
import { findPassage, hasEllipsis, linesWith, notFound, type Searched, searchIn, unlessInDoubt } from './find.ts';
import type { Row } from './outline.ts';
import { fold, foldBetween, withDedentedParts } from './parts.ts';
import type { Range } from './statement.ts';

/** `show: passage… [body]`. */
export function show(excerpt: Excerpt, passages: string[], onlyBody = false): Excerpt {
  const searched = searchIn(excerpt);
  const ranges = passages.map((passage) => {
    const whole = findPassage(searched, passage);
    const range = onlyBody ? bodyOf(searched.rows, whole) : whole;
    if (!range) throw new RuutError('missing', `${quote(passage)} has no lines inside it; leave out the word "body"`);
    checkIsWhole(searched, passage, range);
    return range;
  });
  if (ranges.length > 1) return withDedentedParts(excerpt, foldBetween(excerpt, searched.lines, isInAny(ranges)));
  return withDedentedParts(excerpt, { lines: linesIn(searched, ranges[0] as Range), folds: excerpt.folds });
}

/** A range or a region may end in the middle of a statement, which would then be shown cut off. */
function checkIsWhole({ excerpt, lines, rows }: Searched, passage: string, { first, last }: Range): void {
  if (lines === rows) return;
  const lastCode = rows.slice(first, last + 1).findLast(({ code }) => code !== '')?.number ?? 0;
  const bottom = lines.findLast((line) => !isBlank(line)) as Line;
  if (lastCode <= bottom.number || excerpt.folds?.has(bottom.number)) return;
  const place = `${nameOf(excerpt)}:${lastCode}`;
  throw new RuutError('missing', `${quote(passage)} runs to ${place}, past the end of the part that is selected`);
}

/** `hide: passage…`. */
export function hide(excerpt: Excerpt, passages: string[]): Excerpt {
  const searched = searchIn(excerpt);
  const isHidden = isInAny(passages.map((passage) => findPassage(searched, passage)));
  const folded = fold(excerpt, searched.lines, (line) => !isHidden(line));
  // The rows of a file end with the empty one after its last line end.
  if (searched.lines === searched.rows) folded.lines.pop();
  return withLines(excerpt, folded.lines, folded.folds);
}

/** `highlight: passage…`. A lone text marks each line that has it, and `text ...` marks its statement. */
export function highlight(excerpt: Excerpt, passages: string[]): Excerpt {
  const searched = searchIn(excerpt);
  const lines = passages.flatMap((passage) => {
    const list = LINE_NUMBERS.exec(passage)?.[1];
    if (list) throw new RuutError('marker', `for lines by their numbers, write {${list}} after the language`);
    const found = hasEllipsis(searched, passage)
      ? linesIn(searched, findPassage(searched, passage))
      : linesWith(searched, passage);
    if (found.length === 0) throw notFound(searched, passage);
    return found;
  });
  return { ...excerpt, marked: new Set([...(excerpt.marked ?? []), ...lines.map(({ number }) => number)]) };
}

/** `lines: 1-2,6-7`. As with one range, the lines keep their indentation. */
export function selectRanges(excerpt: Excerpt, list: string): Excerpt {
  const { lines } = searchIn(excerpt);
  const ranges = list.split(',').map((range) => {
    const [from, to = from] = range.replaceAll('L', '').split(/-(.*)/);
    const { first, last } = readRange(excerpt, from, to === '' ? undefined : to);
    if (!lines.some(({ number }) => number >= first && number <= last)) throw notSelected(first);
    return { first: first - 1, last: last - 1 };
  });
  const folded = foldBetween(excerpt, lines, isInAny(ranges));
  return withLines(excerpt, folded.lines, folded.folds);
}

/** `context: [n]`. It adds lines, so unlike the other filters it looks outside of what was selected before it. */
export function context(excerpt: Excerpt, [levels]: string[]): Excerpt {
  const most = levels === undefined ? Infinity : integer(levels, 'the context', 0);
  const { lines, rows } = searchIn(excerpt);
  const shown = lines.filter((line) => !isBlank(line) && !excerpt.folds?.has(line.number));
  checkIsUnchanged(excerpt, shown, 'context');

  const selected = new Set(shown.map(({ number }) => number - 1));
  const kept = new Set(selected);
  let last = lines.reduce((lowest, { number }) => Math.max(lowest, number - 1), 0);
  for (const part of partsOf(rows, selected)) {
    const around = blocksAround(rows, part.first).slice(0, most);
    // A part may also end inside a block that it opens.
    const opened = blocksAround(rows, part.last).filter(({ first }) => first >= part.first);
    for (const block of [...around, ...opened]) {
      for (const index of unlessInDoubt(block, excerpt).frame) kept.add(index);
      last = Math.max(last, block.last);
    }
  }
  const top = rows.findIndex((_, index) => kept.has(index));
  const span = rows.slice(top, last + 1).filter((row) => kept.has(row.number - 1) || !isRegionComment(row));
  const folded = fold({ ...excerpt, folds: undefined }, span, ({ number }) => kept.has(number - 1));
  return withDedentedParts(excerpt, folded);
}

/** The runs of selected rows that only blank lines part, each from its first row of code to its last. */
function partsOf(rows: Row[], selected: Set<number>): Range[] {
  const runs: Row[][] = [[]];
  for (const [index, row] of rows.entries()) {
    if (selected.has(index)) runs.at(-1)?.push(row);
    else if (row.kind !== 'blank' && runs.at(-1)?.length) runs.push([]);
  }
  return runs.flatMap((run) => {
    const code = run.filter(({ kind }) => kind === 'code');
    const [top, bottom] = [code[0] ?? run[0], code.at(-1) ?? run[0]];
    return top && bottom ? { first: top.number - 1, last: bottom.number - 1 } : [];
  });
}

function isRegionComment({ kind, text }: Row): boolean {
  if (kind !== 'comment' && kind !== 'directive') return false;
  return boundariesOf(text).some(({ certainty }) => certainty > CERTAINTY.doubtful);
}

function linesIn({ lines, rows }: Searched, range: Range): Line[] {
  return lines === rows ? rows.slice(range.first, range.last + 1) : lines.filter(isInAny([range]));
}

function isInAny(ranges: Range[]): (line: Line) => boolean {
  return ({ number }) => ranges.some(({ first, last }) => number > first && number <= last + 1);
}
