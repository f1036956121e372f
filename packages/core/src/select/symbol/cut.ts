import type { Line } from '../excerpt.ts';
import type { SourceFile } from './source-file.ts';
import { coverTest, indentAt } from './spans.ts';
import type { Span } from './table.ts';

/** The dedented lines of some spans, in the file's order. A blank line stands for the code between two spans. */
export function cut(spans: Span[], file: SourceFile): Line[] {
  const joined: Span[] = [];
  for (const span of spans.toSorted((a, b) => a.start - b.start)) {
    const last = joined.at(-1);
    if (last && file.source.text.slice(last.end, span.start).trim() === '') last.end = Math.max(last.end, span.end);
    else joined.push({ ...span });
  }
  return joined.flatMap((span, index) => {
    const lines = dedented(span, file);
    return index === 0 ? lines : [{ text: '', number: (lines[0] as Line).number - 1 }, ...lines];
  });
}

/**
 * Removes the first line's indentation from every line. A multi-line string is left alone if one of its lines is
 * indented less than that, since its lines could not all move equally far.
 */
function dedented({ start, end, indent }: Span, { source, symbols }: SourceFile): Line[] {
  const width = indent ?? indentAt(source.text, start);
  const indentation = new RegExp(`^[ \\t]{0,${width}}`);
  const hasLess = (span: Span): boolean =>
    width > 0 && new RegExp(`\\n[ \\t]{0,${width - 1}}\\S`).test(source.text.slice(span.start, span.end));
  const overlaps = (span: Span): boolean => span.start < end && span.end > start;
  const isUntouched = coverTest(hasLess({ start, end }) ? symbols.strings().filter(overlaps).filter(hasLess) : []);

  const first = source.lineOf(start);
  let offset = start;
  return source.text
    .slice(start, end)
    .split('\n')
    .map((line, index) => {
      // A line is in a string if the line end before it is.
      const stays = isUntouched(offset - 1);
      offset += line.length + 1;
      return { text: stays ? line : line.replace(indentation, ''), number: first + index };
    });
}
