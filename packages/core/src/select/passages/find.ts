// Finds the rows that a passage names: `let plan`, or `import os ... app =`.
import { quote, RuutError } from '../../error.ts';
import { nearest } from '../../nearest.ts';
import { firstPassing } from '../../source.ts';
import { type Excerpt, type Line, linesOf } from '../excerpt.ts';
import { nameOf, USE_REGION } from '../filter.ts';
import { outlineOf, type Row } from './outline.ts';
import { type Range, type Statement, statementAt } from './statement.ts';

/** An excerpt, ready to be searched. */
export interface Searched {
  excerpt: Excerpt;
  /** The lines of the excerpt. */
  lines: Line[];
  /** The rows of its whole file. */
  rows: Row[];
}

/** The ` ... ` between two texts, or the ` ...` after one. */
const UP_TO = / \.\.\.(?: |$)/;
const MOST_LISTED = 8;
/** Comparing a text with a line costs the product of their lengths, so only so many lines are tried for advice. */
const MOST_COMPARED = 50;

export function searchIn(excerpt: Excerpt): Searched {
  const rows = outlineOf(excerpt);
  return { excerpt, rows, lines: excerpt.text === excerpt.whole ? rows : [...linesOf(excerpt)] };
}

/** The lines that hold a text. A `...` of ours is not searched. */
export function linesWith({ excerpt, lines, rows }: Searched, wanted: string): Line[] {
  if (wanted.trim() === '')
    throw new RuutError('marker', 'a passage cannot be empty; give some text of its first line');
  if (lines !== rows) return lines.filter(({ text, number }) => text.includes(wanted) && !excerpt.folds?.has(number));

  // One search of a whole file is much quicker than one for each of its lines.
  const found: Line[] = [];
  for (let at = excerpt.whole.indexOf(wanted); at >= 0; ) {
    const row = rows[firstPassing(rows, ({ offset }) => offset > at) - 1] as Row;
    if (row.text.includes(wanted)) found.push(row);
    at = excerpt.whole.indexOf(wanted, row.offset + row.text.length + 1);
  }
  return found;
}

/** Whether a passage has the ` ...` that means "up to". Code may have one too, so it is first tried as plain text. */
export function hasEllipsis(searched: Searched, passage: string): boolean {
  return UP_TO.test(passage) && linesWith(searched, passage).length === 0;
}

export function findPassage(searched: Searched, passage: string): Range {
  const split = hasEllipsis(searched, passage) ? UP_TO.exec(passage) : null;
  const from = passage.slice(0, split?.index);
  const to = split ? passage.slice(split.index + split[0].length) : '';
  const { first, last } = statementOn(searched, onlyLineWith(searched, from));
  if (to.trim() === '') return { first, last };

  // The keys below a `[table]` are not indented, and so count as statements below it.
  const after = (searched.rows[first] as Row).depth < 0 ? first : last;
  const candidates = linesWith(searched, to);
  const next = candidates.find(({ number }) => number > after + 1);
  if (next) return { first, last: statementOn(searched, next).last };
  if (candidates.length === 0) throw notFound(searched, to);
  const statement = `the statement ${quote(from)}, which ends at ${nameOf(searched.excerpt)}:${last + 1}`;
  const advice = candidates.some(({ number }) => number > first + 1) ? '; to leave out a part of it, use hide' : '';
  throw new RuutError('missing', `no line has ${quote(to)} below ${statement}${advice}`);
}

function statementOn({ excerpt, rows }: Searched, { number }: Line): Range {
  return unlessInDoubt(statementAt(rows, Math.min(number, rows.length) - 1), excerpt);
}

/** The statement, unless its end is in doubt. A sample that is cut off would be worse than an error. */
export function unlessInDoubt<T extends Statement>(statement: T, excerpt: Excerpt): T {
  const { first, doubt } = statement;
  if (doubt === undefined) return statement;
  const reason = `what line ${doubt + 1} opens is not closed where its indentation says`;
  throw new RuutError(
    'syntax',
    `cannot tell where the statement at ${nameOf(excerpt)}:${first + 1} ends, as ${reason}; ${USE_REGION}`,
  );
}

function onlyLineWith(searched: Searched, wanted: string): Line {
  const holding = linesWith(searched, wanted);
  const exact = holding.filter(({ text }) => text.trim() === wanted.trim());
  const found = exact.length > 0 ? exact : holding;
  if (found.length === 1) return found[0] as Line;
  if (found.length === 0) throw notFound(searched, wanted);

  const more = found.length > MOST_LISTED ? `, and ${found.length - MOST_LISTED} more` : '';
  const listed = found.slice(0, MOST_LISTED).map(described).join(', ') + more;
  const advice = 'give more of the line, or narrow the search first with symbol or region';
  throw new RuutError(
    'ambiguous',
    `${quote(wanted)} is on ${found.length} lines of ${nameOf(searched.excerpt)}: ${listed}; ${advice}`,
  );
}

export function notFound({ excerpt, lines, rows }: Searched, wanted: string): RuutError {
  const elsewhere = rows.find(({ text }) => text.includes(wanted));
  if (elsewhere) {
    const place = `${nameOf(excerpt)}:${elsewhere.number}`;
    return new RuutError('missing', `${quote(wanted)} is at ${place}, but not in the part that is selected`);
  }
  const near = nearestLine(lines, wanted);
  const advice = near ? `; the nearest is ${described(near)}` : '';
  return new RuutError('missing', `no line of ${nameOf(excerpt)} has ${quote(wanted)}${advice}`);
}

function described({ text, number }: Line): string {
  return `line ${number} ${quote(text.trim())}`;
}

/** Of the lines that share the most pairs of letters with the text, the one with a part that is the fewest edits away. */
function nearestLine(lines: Line[], wanted: string): Line | undefined {
  const typed = wanted.slice(0, 100).toLowerCase();
  const pairs = [...typed].map((_, index) => typed.slice(index, index + 2));
  const likeliest = lines
    .filter(({ text }) => text.trim() !== '')
    .map((line) => ({ line, shared: pairs.filter((pair) => line.text.toLowerCase().includes(pair)).length }))
    .sort((a, b) => b.shared - a.shared)
    .slice(0, MOST_COMPARED);
  const byPart = new Map<string, Line>();
  for (const { line } of likeliest) {
    for (const { index } of line.text.slice(0, 200).matchAll(/\w+|\S/g)) {
      const part = line.text.slice(index, index + typed.length);
      if (!byPart.has(part)) byPart.set(part, line);
    }
  }
  return byPart.get(nearest(typed, byPart.keys()) ?? '');
}
