import type { SgNode } from '@ast-grep/napi';
import { lineCount } from '../../lines.ts';
import type { Line } from '../excerpt.ts';
import type { SourceFile } from './source-file.ts';
import { indentAt, type Span, spanOf } from './spans.ts';

/** The dedented lines of some spans, in the file's order. A blank line stands for the code between two spans. */
export function cut(spans: Span[], file: SourceFile): Line[] {
  const joined: Span[] = [];
  for (const span of spans.toSorted((a, b) => a.start - b.start)) {
    const last = joined.at(-1);
    if (last && file.text.slice(last.end, span.start).trim() === '') last.end = Math.max(last.end, span.end);
    else joined.push({ ...span });
  }
  return joined.flatMap((span, index) => {
    const lines = dedented(span, file);
    return index === 0 ? lines : [{ text: '', number: (lines[0] as Line).number - 1 }, ...lines];
  });
}

/** The number of the line that an offset is in. */
export function lineAt(text: string, offset: number): number {
  return lineCount(`${text.slice(0, offset)}.`);
}

/** Takes the first line's indentation from every line, except from a string that has a line with less. */
function dedented({ start, end }: Span, file: SourceFile): Line[] {
  const width = indentAt(file.text, start);
  const indentation = new RegExp(`^[ \\t]{0,${width}}`);
  const hasLess = (text: string): boolean => width > 0 && new RegExp(`\\n[ \\t]{0,${width - 1}}\\S`).test(text);
  const code = file.text.slice(start, end);
  const strings = hasLess(code) ? stringsOf(file).filter((string) => hasLess(string.text())) : [];
  const untouched = strings.map((string) => spanOf(string, file.text));

  const first = lineAt(file.text, start);
  let offset = start;
  return code.split('\n').map((line, index) => {
    const stays = untouched.some((string) => string.start < offset && offset < string.end);
    offset += line.length + 1;
    return { text: stays ? line : line.replace(indentation, ''), number: first + index };
  });
}

function stringsOf({ root, syntax }: SourceFile): SgNode[] {
  return root.findAll({ rule: { any: syntax.strings.map((kind) => ({ kind })) } });
}
