// Puts the parts of a file together, with a comment `...` for what is left out between them.
import { type Excerpt, isBlank, type Line, linesOf, withLines } from '../excerpt.ts';
import { indentOf, outdented, sharedIndent } from '../lines.ts';
import { outlineOf, type Row } from './outline.ts';

/** Lines, and the numbers of those that are a `...`. */
interface Folded {
  lines: Line[];
  folds: Excerpt['folds'];
}

/**
 * Puts one `...` for each run of lines that are not kept, and keeps a blank line on either side of it. Blank lines
 * alone are never left out. A `...` that is there already joins its neighbours.
 */
export function fold(excerpt: Excerpt, lines: Line[], isKept: (line: Line) => boolean): Folded {
  const rows = outlineOf(excerpt);
  const result = { lines: [] as Line[], folds: new Set<number>() };
  let gap: Line[] = [];

  function closeGap(): void {
    const hidden = gap.filter((line) => !isBlank(line));
    const replaced = hidden.find(({ number }) => rows[number - 1]?.kind === 'code') ?? hidden[0];
    if (replaced) {
      const [above, below] = [gap[0], gap.at(-1)] as [Line, Line];
      const text = indentOf(replaced.text) + dotsFor(rows, replaced.number - 1);
      gap = [...[above].filter(isBlank), { text, number: replaced.number }, ...[below].filter(isBlank)];
      result.folds.add(replaced.number);
    }
    for (const line of gap) result.lines.push(line);
    gap = [];
  }

  for (const line of lines) {
    if (isBlank(line) || !isKept(line) || excerpt.folds?.has(line.number)) gap.push(line);
    else {
      if (gap.length > 0) closeGap();
      result.lines.push(line);
    }
  }
  closeGap();
  return result;
}

/** Like `fold`, but what is above the first line that is kept, and below the last, is left out without a trace. */
export function foldBetween(excerpt: Excerpt, lines: Line[], isKept: (line: Line) => boolean): Folded {
  const hasText = (line: Line): boolean => isKept(line) && !isBlank(line);
  return fold(excerpt, lines.slice(lines.findIndex(hasText), lines.findLastIndex(hasText) + 1), isKept);
}

function dotsFor(rows: Row[], index: number): string {
  const { code, language } = rows[index] ?? (rows.at(-1) as Row);
  // Among the children of a JSX element, `// ...` would be text.
  const above = language.template?.quote === '`' && rows.findLast((row, at) => at < index && row.kind === 'code');
  return above && /^[<{]/.test(code) && /(?<!=)>$|^\{.*\}$|\)\}$/.test(above.code) ? '{/* ... */}' : language.dots;
}

/**
 * The parts without the indentation that their code shares. A comment or an `#if` at the margin does not stop that.
 * Neither does a long string that reaches further left: it stays as it is, as its lines could not all move equally far.
 */
export function withDedentedParts(excerpt: Excerpt, { lines, folds }: Folded): Excerpt {
  const rows = outlineOf(excerpt);
  const kindOf = ({ number }: Line): Row['kind'] | undefined =>
    folds?.has(number) ? 'comment' : rows[number - 1]?.kind;
  const code = lines.filter((line) => kindOf(line) === 'code');
  const width = sharedIndent(code.length > 0 ? code : lines);
  if (width === 0) return withLines(excerpt, lines, folds);

  // The lines of each long string or comment move together, or not at all.
  const staying = new Set<Line>();
  let inner: Line[] = [];
  for (const line of [...lines, undefined]) {
    if (line && kindOf(line) === 'inner') inner.push(line);
    else if (inner.length > 0) {
      if (sharedIndent(inner) < width) for (const each of inner) staying.add(each);
      inner = [];
    }
  }
  const moved = lines.map((line) =>
    staying.has(line) ? line : { text: outdented(line.text, width), number: line.number },
  );
  return withLines(excerpt, moved, folds);
}

/** Joins parts that were cut from the file one by one, and have lost their indentation, as several symbols are. */
export function joinParts(excerpt: Excerpt, parts: Line[]): Excerpt {
  const rows = outlineOf(excerpt);
  const byNumber = new Map<number, Set<string>>();
  for (const { text, number } of parts.filter((line) => !isBlank(line))) {
    const written = (rows[number - 1] as Row).text;
    // A part may share its line with other code. A comma after it, as in JSON, is no such code.
    const isAlone = written.trim().replace(/,$/, '') === text.trim().replace(/,$/, '');
    byNumber.set(number, (byNumber.get(number) ?? new Set()).add(isAlone ? written : indentOf(written) + text.trim()));
  }
  const all = [...linesOf(excerpt)].flatMap(({ number }) =>
    [...(byNumber.get(number) ?? [rows[number - 1]?.text ?? ''])].map((text) => ({ text, number })),
  );
  return withDedentedParts(
    excerpt,
    foldBetween(excerpt, all, ({ number }) => byNumber.has(number)),
  );
}
