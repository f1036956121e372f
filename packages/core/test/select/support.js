import { lines } from '../../../../test/support/files.js';
import { excerptOf, trimmed } from '../../src/select/excerpt.ts';
import { select } from '../../src/select/index.ts';

/** Rows are written on one line in these tests, with `¶` between them, and one space on either side of that. */
export const textOf = (rows) => lines(...rows.split(/ ?¶ ?/));
export const rowsOf = (text) => text.replace(/\n$/, '').replaceAll('\n', ' ¶ ').replaceAll('¶  ¶', '¶ ¶');

/** What filters leave of a file. Each is its name and its arguments, and a last argument `true` stands for `body`. */
export function selected(file, rows, ...filters) {
  const result = filters.reduce(
    (excerpt, [name, ...args]) =>
      select(
        excerpt,
        name,
        args.filter((arg) => arg !== true),
        undefined,
        args.includes(true),
      ),
    excerptOf(textOf(rows), 'text', file),
  );
  return rowsOf(trimmed(result).text);
}
