import stringWidth from 'fast-string-width';
import { checkLimit } from '../limits.ts';
import { isChange, type Mark } from '../tree.ts';

export interface Drawing {
  /** With no final newline. */
  text: string;
  /** Whether the lines have a gutter, because a node is added or removed. */
  diff: boolean;
  /** The highlighted lines, from 1. */
  highlights: number[];
}

export interface NotedRow {
  /** From 0. */
  line: number;
  comment: string | undefined;
  mark: Mark | undefined;
}

const GUTTERS = { added: '+ ', removed: '- ', highlight: '  ' };

/** Lines up the comments. If a row is added or removed, each line gets `+ `, `- ` or spaces after its prefix. */
export function applyNotes(text: string, noted: NotedRow[], prefix: string, bytes: number): Drawing {
  const highlights = noted.filter(({ mark }) => mark === 'highlight').map(({ line }) => line + 1);
  const diff = noted.some(isChange);
  const commented = noted.filter(({ comment }) => comment !== undefined);
  if (!diff && commented.length === 0) return { text, diff, highlights };

  let lines = text.split('\n');
  const widths = commented.map(({ line }) => stringWidth(lines[line] as string));
  const column = widths.reduce((widest, width) => Math.max(widest, width), 0) + 2;
  checkLimit(
    'output',
    commented.reduce(
      (sum, { comment = '' }, index) => sum + column - (widths[index] as number) + comment.length,
      bytes,
    ),
  );
  for (const [index, { line, comment }] of commented.entries()) {
    lines[line] += ' '.repeat(column - (widths[index] as number)) + `# ${comment}`.trimEnd();
  }

  if (diff) {
    const marks = new Map(noted.map(({ line, mark }) => [line, mark]));
    lines = lines.map((line, index) =>
      `${prefix}${GUTTERS[marks.get(index) ?? 'highlight']}${line.slice(prefix.length)}`.trimEnd(),
    );
  }
  return { text: lines.join('\n'), diff, highlights };
}
