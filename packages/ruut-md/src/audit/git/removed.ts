// The paths that a project once had, apart from those in the past of another project that was merged in.
import { folderOf } from '../project/paths.ts';
import type { Commit } from './commits.ts';
import type { Log } from './log.ts';

/** For each removed file and each folder above one, a commit that had the last file to leave it. */
export function lastHoldersOfRemoved(log: Log): Map<string, Commit> {
  const holders = new Map<string, Commit>();
  for (const file of log.files()) {
    const holder = lastHolder(file, log);
    if (!holder) continue;
    for (let path = file; path !== '' && holder.age < (holders.get(path)?.age ?? Infinity); path = folderOf(path))
      holders.set(path, holder);
  }
  return holders;
}

function lastHolder(file: string, log: Log): Commit | undefined {
  const changes = log.changesOf(file);
  const removals = changes.filter(({ after, commit }) => !after && !commit.isForeign);
  // A merge repeats the removals of its branch. It can also leave out a file that only its branch had.
  const removal = removals.find(({ commit }) => commit.parents.length === 1) ?? removals[0];
  if (removal) return removal.commit.parents[0];
  return log.hasFile(file, log.working) ? undefined : changes.find(({ commit }) => !commit.isForeign)?.commit;
}
