// Finds the commit that last changed a drawing, by reading old versions of its page. `git blame` would need one call of
// git for each drawing.

import { withLineFeeds } from '@ruut/core/internal/text';
import { type Inquiry, runToEnd, sideBySide } from '../side-by-side.ts';
import { type Difference, readEdits } from './changes.ts';
import { type Git, isNoBlob, readBlobs } from './run.ts';

/** Some lines of a page. */
export interface Passage {
  /** The path of the page, and then those that it had before. */
  paths: string[];
  lines: string;
}

export interface LastChange {
  commit: string;
  /** A partial clone lacks the page's old versions, so this is only a commit that changed something in the page. */
  isGuess: boolean;
}

/** How many versions of a page are read at a time. Most drawings are found in the first few. */
const VERSIONS_IN_A_ROUND = 16;

/**
 * For each passage, the latest commit that brought it into its page. An uncommitted passage gets `HEAD`.
 *
 * @param commits are in order, the latest first.
 */
export function commitsOfPassages(git: Git, commits: string[], passages: Passage[]): LastChange[] {
  const edits = new Map(passages.flatMap(({ paths }) => paths.map((path) => [path, [] as Difference[]])));
  for (const edit of readEdits(git, commits, [...edits.keys()])) edits.get(edit.paths[0] as string)?.push(edit);
  const ages = new Map(commits.map((commit, age) => [commit, age]));
  let texts = new Map<string, string>();

  function* search({ paths, lines }: Passage): Inquiry<string, LastChange> {
    const wanted = withLineFeeds(lines);
    const isIn = (blob: string): boolean => texts.get(blob)?.includes(wanted) ?? false;
    const latest = paths.filter((path) => !path.includes('\n')).map((path) => `HEAD:./${path}`);
    yield latest;
    if (!latest.some(isIn)) return { commit: commits[0] as string, isGuess: false };

    const all = paths.flatMap((path) => edits.get(path) ?? []);
    const changing = [...new Set(all.map(({ commit }) => commit))].sort(
      (a, b) => Number(ages.get(a)) - Number(ages.get(b)),
    );
    for (let start = 0; start < changing.length; start += VERSIONS_IN_A_ROUND) {
      // A commit that moves the page has the old version at one path and the new one at another.
      const round = changing
        .slice(start, start + VERSIONS_IN_A_ROUND)
        .map((name) => all.filter(({ commit }) => commit === name));
      const blobs = round.flat().flatMap(({ oldBlob, newBlob }) => [oldBlob, newBlob]);
      yield blobs;
      if (blobs.some((blob) => !isNoBlob(blob) && !texts.has(blob)))
        return { commit: changing[start] as string, isGuess: true };
      const found = round.find(
        (own) => own.some(({ newBlob }) => isIn(newBlob)) && !own.some(({ oldBlob }) => isIn(oldBlob)),
      );
      if (found) return { commit: (found[0] as Difference).commit, isGuess: false };
    }
    return { commit: commits.at(-1) as string, isGuess: false };
  }

  return runToEnd(sideBySide(passages.map(search)), (blobs) => {
    texts = new Map(Array.from(readBlobs(git, blobs), ([name, bytes]) => [name, withLineFeeds(String(bytes))]));
  });
}
