import { posix } from 'node:path';
import { percentDecoded } from '../../markdown/link-syntax.ts';
import type { Range } from '../../text/ranges.ts';
import type { Asking, FileEdit, History } from '../git/history.ts';
import type { OpenPage } from '../open-page.ts';
import { editsSince } from '../references/versions.ts';

/** A file as it was when a page got some of its line numbers. */
interface FileThen {
  commit: string;
  text: string;
  /** The edits that it has had since, the latest first. */
  edits: FileEdit[];
}

/**
 * Undefined if the numbers are not committed yet, or the file came later. The numbers keep their age when the path
 * before them is mended.
 *
 * @param numbers runs from the last name of the path to the end of the numbers.
 */
export function* fileWhenNumbered(
  file: string,
  numbers: Range,
  open: OpenPage,
  history: History,
): Asking<FileThen | undefined> {
  const { edits: all } = yield* history.editsOf(file);
  const paths = [...new Set([file, ...all.flatMap(({ before }) => before?.path ?? [])])];
  const isItsPath = (word: string): boolean =>
    paths.some((path) => posix.basename(path) === posix.basename(percentDecoded(word)));
  const { commit } = yield* open.writing.of(numbers, history, isItsPath);
  if (commit === undefined) return undefined;

  const edits = editsSince(all, commit, history);
  const path = [edits.at(-1)?.before?.path ?? file, ...paths].find((each) => history.had(each, commit));
  const text = path && (yield* history.textAt(path, commit));
  return text === undefined ? undefined : { commit, text, edits };
}
