import { lines } from '../../../../../test/support/files.js';
import { excerptOf, trimmed } from '../../../src/select/excerpt.ts';
import { select } from '../../../src/select/index.ts';

/** Rows are written on one line in these tests, with ` / ` between them. */
const file = (rows) => lines(...rows.split(' / '));

/** What filters such as `region: a | omit: b` leave of a file. An argument with spaces goes in double quotes. */
export function excerptAfter(filters, rows, name = 'a.txt') {
  const whole = excerptOf(file(rows), 'text', name);
  const result = filters.split(' | ').reduce((excerpt, filter) => {
    const [filterName, ...args] = filter.match(/(?<=")[^"]+(?=")|[^\s:"]+/g);
    const onlyBody = args.at(-1) === 'body';
    return select(excerpt, filterName, onlyBody ? args.slice(0, -1) : args, undefined, onlyBody);
  }, whole);
  return trimmed(result);
}

export const shown = (...args) => excerptAfter(...args).text.replaceAll('\n', ' / ');
