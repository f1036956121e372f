import { checkLimit } from '../limits.ts';
import { lineFeedCount } from '../lines.ts';
import { Source } from '../source.ts';
import { TextBuilder } from '../text-builder.ts';

/** Included text on its way through the filters. Its lines end in `\n`. */
export interface Excerpt {
  text: string;
  /** Gives the line number in the file for a line of `text`, whose index counts from 0. */
  lineNumber(index: number): number;
  /** All the text of the file, before any selection. */
  whole: string;
  /** Absent for text that no file holds, such as a command's output. */
  file: string | undefined;
  /**
   * - `text` may be anything.
   * - `markdown` has had its markers and include lines filled.
   * - `fence` is one whole code block, as `code` makes it.
   * - `html` is a tree that we drew as HTML.
   * - `stand-in` holds the place of text that cannot be made until the page is read a second time.
   */
  kind: 'text' | 'markdown' | 'fence' | 'html' | 'stand-in';
  /** The numbers of the lines that are a comment `...` of ours, in place of lines that were left out. */
  folds?: ReadonlySet<number> | undefined;
  /** The numbers of the lines that `highlight` has marked. */
  marked?: ReadonlySet<number> | undefined;
}

export interface Line {
  text: string;
  number: number;
}

export function isBlank({ text }: Line): boolean {
  return text.trim() === '';
}

export function excerptOf(text: string, kind: Excerpt['kind'], file?: string): Excerpt {
  return { text, lineNumber: (index) => index + 1, whole: text, file, kind, folds: undefined, marked: undefined };
}

export function isMarkdown(file: string | undefined): boolean {
  return /\.(?:md|mdx|markdown|mdown|mkd)$/i.test(file ?? '');
}

/** The kind of an excerpt after its text is edited. A `fence` becomes `markdown`, as its last line may be gone. */
export function kindAfterChange({ kind }: Excerpt): Excerpt['kind'] {
  return kind === 'fence' ? 'markdown' : kind;
}

/** The excerpt as a source whose errors name the real lines of its file. */
export function sourceOf({ text, file, lineNumber }: Excerpt): Source {
  return new Source(text, file, (line) => lineNumber(line - 1));
}

export function* linesOf({ text, lineNumber }: Excerpt): Generator<Line> {
  for (let start = 0, index = 0; start < text.length; index++) {
    const found = text.indexOf('\n', start);
    const end = found < 0 ? text.length : found;
    yield { text: text.slice(start, end), number: lineNumber(index) };
    start = end + 1;
  }
}

/** The excerpt with other lines in place of its own. */
export function withLines(excerpt: Excerpt, lines: Iterable<Line>, folds = excerpt.folds): Excerpt {
  const numbers: number[] = [];
  const text = new TextBuilder();
  let size = 0;
  for (const line of lines) {
    size += line.text.length + 1;
    checkLimit('output', size);
    numbers.push(line.number);
    text.add(line.text, '\n');
  }
  const { whole, file, kind, marked } = excerpt;
  const lineNumber = (index: number): number => numbers[index] ?? (numbers.at(-1) ?? 0) + 1;
  return { text: text.text, lineNumber, whole, file, kind, folds, marked };
}

/** Changes each line, and leaves out those for which `change` gives nothing. */
export function mapLines(excerpt: Excerpt, change: (line: Line) => string | undefined): Excerpt {
  function* changed(): Generator<Line> {
    for (const line of linesOf(excerpt)) {
      const text = change(line);
      if (text !== undefined) yield { text, number: line.number };
    }
  }
  return withLines(excerpt, changed());
}

/** A range of the excerpt's text. Its lines keep their numbers. */
export function sliced(excerpt: Excerpt, start: number, end?: number): Excerpt {
  const skipped = lineFeedCount(excerpt.text.slice(0, start));
  const { whole, file, kind, folds, marked } = excerpt;
  const lineNumber =
    skipped === 0 ? excerpt.lineNumber : (index: number): number => excerpt.lineNumber(index + skipped);
  return { text: excerpt.text.slice(start, end), lineNumber, whole, file, kind, folds, marked };
}

/** Without blank lines at either end, and without a final line end. */
export function trimmed(excerpt: Excerpt): Excerpt {
  const { text } = excerpt;
  const first = text.search(/\S/);
  if (first < 0) return { ...excerpt, text: '' };
  const end = text.indexOf('\n', text.trimEnd().length);
  return sliced(excerpt, text.lastIndexOf('\n', first) + 1, end < 0 ? undefined : end);
}
