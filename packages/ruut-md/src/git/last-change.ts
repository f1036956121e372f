import { lineCount, withLineFeeds } from '@ruut/core/internal/text';
import { type Git, unlessRefused } from './run.ts';

/** No setting may name a program that converts the page, or commits that are to be passed over. */
const BLAME_FLAGS = ['--porcelain', '--no-textconv', '--no-ignore-revs-file', '--encoding=none'];

/**
 * The commits that last changed each of some whole lines of a page. There are none if those lines are not committed.
 *
 * @param paths are those that the page may have in the last commit.
 */
export function commitsOfLines(git: Git, paths: string[], lines: string): Set<string> {
  for (const path of paths) {
    const committed = unlessRefused(() => git(['cat-file', 'blob', `HEAD:./${path}`]));
    if (!committed) continue;
    const text = String(committed).replaceAll('\r\n', '\n');
    const start = text.indexOf(withLineFeeds(lines));
    if (start < 0) break;
    const first = lineCount(`${text.slice(0, start)}.`);
    const range = `-L${first},+${lineCount(withLineFeeds(lines))}`;
    const blame = unlessRefused(() => git(['blame', ...BLAME_FLAGS, range, 'HEAD', '--', path]));
    return new Set(String(blame ?? '').match(/^[\da-f]{40,}(?= )/gm));
  }
  return new Set();
}
