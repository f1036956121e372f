import type { Asking, FileEdit, History } from '../git/history.ts';

/** Most changes are recent, so few versions are read at first, and then ever more at a time. */
const FIRST_ROUND = 8;
const LARGEST_ROUND = 128;

/**
 * The latest edit of a file before which its text passed a test.
 *
 * @param passes gets the name of each version too, under which it may keep what it has worked out.
 */
export function* lastEditFrom(
  file: string,
  history: History,
  passes: (text: string, blob: string) => boolean,
): Asking<FileEdit | undefined> {
  const { edits, isCut } = yield* history.editsOf(file);
  for (
    let start = 0, size = FIRST_ROUND;
    start < edits.length;
    start += size, size = Math.min(4 * size, LARGEST_ROUND)
  ) {
    const round = edits
      .slice(start, start + size)
      .flatMap((edit) => (edit.before ? { edit, before: edit.before } : []));
    const texts = yield* history.textsOf(round.map(({ before }) => before));
    const found = round.find(({ before }, index) => texts[index] !== undefined && passes(texts[index], before.blob));
    if (found) return found.edit;
  }
  if (isCut) history.noteCut(file);
  return undefined;
}
