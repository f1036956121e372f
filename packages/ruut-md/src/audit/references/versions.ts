// Finds the edit that took something out of a file, by reading few of its versions.
import type { Asking, FileEdit, History, Version } from '../git/history.ts';

/** It gets the name of each version too, under which it may keep what it has worked out. */
export type VersionTest = (text: string, blob: string) => boolean;

/** The edits that a file has had since a commit, the latest first. */
export function editsSince(edits: FileEdit[], since: string | undefined, history: History): FileEdit[] {
  return edits.filter(({ commit }) => history.isLater(commit, since));
}

/**
 * An edit before which a file's text passed a test, and after which it did not. Today's text is known to fail. Ever
 * older versions are tried, up to the one before the oldest edit, and the gap after the first that passes is halved.
 *
 * @param edits are in order, the latest first.
 */
export function* editThatFailed(
  edits: FileEdit[],
  passes: VersionTest,
  history: History,
): Asking<FileEdit | undefined> {
  const last = edits.findLastIndex(({ before }) => before);
  function* passedBefore(index: number): Asking<boolean> {
    const version = edits[index]?.before as Version;
    const [text] = yield* history.textsOf([version]);
    return text !== undefined && passes(text, version.blob);
  }

  let [failing, passing] = [-1, Math.min(0, last)];
  while (passing > failing && !(yield* passedBefore(passing)))
    [failing, passing] = [passing, Math.min(2 * passing + 1, last)];
  if (passing === failing) return undefined;
  while (passing - failing > 1) {
    const middle = (failing + passing) >> 1;
    if (yield* passedBefore(middle)) passing = middle;
    else failing = middle;
  }
  return edits[passing];
}
