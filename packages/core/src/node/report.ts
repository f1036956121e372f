import { relative } from 'node:path';
import stringWidth from 'fast-string-width';
import { printable, type RuutError } from '../error.ts';

const EXCERPT_WIDTH = 100;

/** `path:line:column: message`, then the line itself, clipped, with a caret under the column. */
export function formatProblem(problem: RuutError, label = ''): string {
  const { file, line, column = 1, excerpt } = problem;
  const where = [file && displayPath(file), line, line && column].filter(Boolean).join(':');
  const heading = `${where && `${where}: `}${label}${problem.message}`;
  if (!excerpt?.trim()) return heading;

  const start = column > EXCERPT_WIDTH ? column - EXCERPT_WIDTH / 2 : 0;
  const before = (start > 0 ? '…' : '') + printable(excerpt.slice(start, column - 1));
  const after = printable(excerpt.slice(column - 1, start + EXCERPT_WIDTH));
  const clipped = excerpt.length > start + EXCERPT_WIDTH ? '…' : '';
  return `${heading}\n  | ${before}${after}${clipped}\n  | ${' '.repeat(stringWidth(before))}^`;
}

/** A path as the user would type it in the working folder. Names such as `<stdin>` stay. */
export function displayPath(file: string): string {
  return printable(relative('', file) || '.');
}
