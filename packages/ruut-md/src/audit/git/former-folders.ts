// Which pages may have moved? Every page is asked about, so this goes by hashes alone and never calls git.

import { isMarkdown } from '../../text/file-types.ts';
import { groupBy } from '../maps.ts';
import { folderOf, pathFrom } from '../project/paths.ts';
import type { Change } from './commits.ts';
import type { Log } from './log.ts';

/** For each page, the folders that it may have been in before. */
export function formerFoldersOfPages(log: Log): Map<string, Set<string>> {
  const known = new Map<string, Set<string>>();
  const foldersOf = (sources: Change[]): string[] =>
    sources.flatMap(({ path }) => [folderOf(path), ...(known.get(path) ?? [])]);

  for (const commit of log.commits.toReversed()) {
    const branches = commit.parents.slice(1);
    const isOwn = ({ path, before }: Change): boolean =>
      !before && isMarkdown(path) && !branches.some((branch) => log.hasFile(path, branch));
    if (!commit.changes.some(isOwn)) continue;

    const changes = log.stepsTo(commit).flatMap((step) => log.changesIn(step));
    const pages = changes.filter(({ path }) => isMarkdown(path));
    const byOldContent = groupBy(pages, ({ before }) => before);
    const newContents = new Set(pages.map(({ after }) => after));
    // A page that was edited as it moved may be any that was removed, or a README that left a stub.
    const others = pages.filter(({ before }) => before && !newContents.has(before));
    const ofRemoved = new Set(foldersOf(others.filter(({ after }) => !after)));
    const stubs = others.filter(({ path, after }) => after && /(?:^|\/)readme\.\w+$/i.test(path));

    const found = pages.flatMap((change) => {
      const { path, after = '' } = change;
      const same = byOldContent.get(after);
      if (same) return { path, folders: foldersOf(same) };
      if (!isOwn(change)) return [];
      const above = stubs.filter((stub) => pathFrom(folderOf(stub.path), path) !== undefined);
      return { path, folders: [...ofRemoved, ...foldersOf(above)] };
    });
    for (const { path, folders } of found) known.set(path, new Set([...(known.get(path) ?? []), ...folders]));
  }
  return known;
}
