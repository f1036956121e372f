// `tree -h`, `-p` and `-D` print an entry's details before its name, as in `[drwxr-xr-x 4.0K Dec 25 03:24]  src`.
// Brackets and two spaces are not enough to tell them by, since `[slug]  a post` is a name and its description.
import type { Entry } from '../tree.ts';

const BRACKETS = /^\[([^[\]\n]{3,200})\] {2}(?=\S)/;
/** What only `tree` would put in the brackets. `[2020]`, `[1.0.0]` and `[Step 1]` are none of these. */
const FIELDS = new RegExp(
  [
    '(?:^| )[-dlbcpsDP][-r][-w][-xsS][-r][-w][-xsS][-r][-w][-xtT]', // a mode
    String.raw`(?:^ | {2})[\d.]+[kKMGTPE]?$`, // a size or a year, with the spaces that line it up
    String.raw`(?:^| )(?:[\d.]{3,4}[kKMGTPE]|10[0-2]\d|\d{5,})$`, // a size or an inode that fills its column
    String.raw`\d \d\d:\d\d`, // a day and a time
    String.raw`^(?=.{8})\w[\w.$ -]* $`, // an owner or a group, padded to eight characters
  ].join('|'),
);

/** The details at the start of a row, with their brackets and the spaces after them, or nothing. */
export function detailsOf(row: string): string {
  const [whole = '', inside = ''] = BRACKETS.exec(row) ?? [];
  return FIELDS.test(inside) ? whole : '';
}

/**
 * Marks the details that `detailsOf` cannot tell from a name, such as `[ec2-user]` or `[2024-01-31]`. They are details
 * if all the rows of a drawing have brackets, even its root, and another row's are as wide as the root's.
 */
export function markDetailsOfAll(nodes: Entry[]): void {
  if (!nodes.every(({ label }) => BRACKETS.test(label))) return;
  const found = nodes.map(({ label }) => BRACKETS.exec(label)?.[0] as string);
  const [root = '', ...others] = found;
  if (root.length < '[12345678]  '.length || !others.some((other) => other.length === root.length)) return;
  for (const [index, node] of nodes.entries()) node.details = found[index] as string;
}

export function withoutDetails({ label, details }: Entry): string {
  return details ? label.slice(details.length) : label;
}

/** `[-rw-r--r--  314]  ` as a comment shows it: `-rw-r--r-- 314`. */
export function detailsAsText(details: string): string {
  return details.trim().slice(1, -1).trim().replace(/ +/g, ' ');
}
