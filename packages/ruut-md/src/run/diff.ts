import { displayPath } from '@ruut/core/internal/errors';
import { FILE_HEADERS_ONLY, formatPatch, structuredPatch } from 'diff';
import { storedText } from '../text/encoding.ts';

/** The cost of a diff grows with the square of its changed lines. */
const MOST_CHANGES = 2000;

/** A unified diff that `git apply` takes, and the first line that differs. */
export function diffOf(
  file: string,
  before: Buffer | string | undefined,
  after: Buffer,
  encoding: string | undefined,
): { patch: string; line: number } {
  const name = displayPath(file);
  const [from, to] = [before ? `a/${name}` : '/dev/null', `b/${name}`];
  const [oldText, newText] = [before ?? Buffer.alloc(0), after].map((bytes) => storedText(bytes, encoding)) as [
    string,
    string,
  ];

  let same = 0;
  while (same < oldText.length && oldText[same] === newText[same]) same++;
  const line = oldText.slice(0, same).split('\n').length;
  const patch = structuredPatch(from, to, oldText, newText, undefined, undefined, {
    context: 3,
    maxEditLength: MOST_CHANGES,
  });
  if (patch?.hunks.length) return { patch: formatPatch(patch, FILE_HEADERS_ONLY), line };
  const reason = patch
    ? 'only the encoding differs, or the file is missing'
    : `more than ${MOST_CHANGES} lines differ, from line ${line} on`;
  return { patch: `--- ${from}\n+++ ${to}\n(${reason})\n`, line };
}
