import { relative } from 'node:path';
import stringWidth from 'fast-string-width';
import { printable, type RuutError } from '../error.ts';
import { withSlashes } from './slashes.ts';

const EXCERPT_WIDTH = 100;
/** GitHub Actions obeys `::name` at the start of a line of the log, after any spaces, and `##[name]` anywhere. */
const WORKFLOW_COMMAND = /^[\t\v\f\x85\p{Zs}\p{Cf}]*:(?=\p{Cf}*:)|#\p{Cf}*#(?=\p{Cf}*\[)/gmu;

/** `path:line:column: message`, then the line itself, clipped, with a caret under the column. */
export function formatProblem(problem: RuutError, label = ''): string {
  const { file, line, column = 1, excerpt } = problem;
  const where = [file && displayPath(file), line, line && column].filter(Boolean).join(':');
  const heading = `${where && `${where}: `}${label}${problem.message}`;
  if (!excerpt?.trim()) return inert(heading);

  const start = column > EXCERPT_WIDTH ? column - EXCERPT_WIDTH / 2 : 0;
  const before = (start > 0 ? '…' : '') + printable(excerpt.slice(start, column - 1));
  const after = printable(excerpt.slice(column - 1, start + EXCERPT_WIDTH));
  const clipped = excerpt.length > start + EXCERPT_WIDTH ? '…' : '';
  return inert(
    `${heading}\n  | ${before}${after}${clipped}\n  | ${' '.repeat(stringWidth(inert(`| ${before}`)) - 2)}^`,
  );
}

/** A path as the user would type it in the working folder, with `/` on every system. Names such as `<stdin>` stay. */
export function displayPath(file: string): string {
  return printable(withSlashes(relative('', file)) || '.');
}

/** Under GitHub Actions, turns `::error` into `: :error`, so that text quoted from a page is not run as a command. */
export function inert(text: string): string {
  return process.env.GITHUB_ACTIONS === 'true' ? text.replace(WORKFLOW_COMMAND, '$& ') : text;
}
