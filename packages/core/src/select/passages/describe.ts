// Says a range of lines as a passage, which will not drift when lines are added above it.
import { unlessRefused } from '../../error.ts';
import { withLineFeeds } from '../../lines.ts';
import { excerptOf } from '../excerpt.ts';
import type { LineRange } from '../lines.ts';
import { findPassage, type Searched, searchIn } from './find.ts';
import type { Row } from './outline.ts';
import { statementAt } from './statement.ts';

/**
 * The text for `show=` that selects just these lines of a file, blank lines at their ends aside. There is none if they
 * end in the middle of their first statement, or if their first line is not the only one with its text.
 */
export function passageFor(text: string, file: string, lines: LineRange): string | undefined {
  const searched = unlessRefused(() => searchIn(excerptOf(withLineFeeds(text), 'text', file)));
  const wanted = searched?.rows.slice(lines.first - 1, lines.last).filter(({ kind }) => kind !== 'blank') ?? [];
  const [top, bottom] = [wanted[0], wanted.at(-1)];
  if (!searched || !top || !bottom) return undefined;

  const starts = namesOf(top);
  const lastStatement = wanted.find(({ number }) => statementAt(searched.rows, number - 1).last === bottom.number - 1);
  const ends = lastStatement ? namesOf(lastStatement) : [];
  const candidates = [...starts, ...starts.flatMap((start) => ends.map((end) => `${start} ... ${end}`))];
  return candidates.find((passage) => selects(searched, passage, top, bottom));
}

/** What a row may be called. `let plan` outlives more edits than `let plan = Plan {`, so it comes first. */
function namesOf({ text }: Row): string[] {
  const whole = text.trim();
  const start = /^[^(={]{6,}?(?=\s*[(={])/.exec(whole)?.[0];
  return start ? [start, whole] : [whole];
}

function selects(searched: Searched, passage: string, top: Row, bottom: Row): boolean {
  const range = unlessRefused(() => findPassage(searched, passage));
  return range?.first === top.number - 1 && range.last === bottom.number - 1;
}
