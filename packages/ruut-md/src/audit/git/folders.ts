// Git knows only files. A folder has left its path once it has no file, and it went where most of its last files went.
import { andAbove, folderOf } from '../project/paths.ts';
import { type Asking, sideBySide } from '../side-by-side.ts';
import type { Commit } from './commits.ts';
import type { Log, Step } from './log.ts';
import { type Move, type Moves, WEEK } from './moves.ts';
import { hasCommonName, majorityOf } from './successors.ts';

const MOST_COMMITS_OF_A_MOVE = 20;
/** The vote of a file that may have moved. No folder has this path. */
const UNSURE = '/';

/** The steps that took the last file from a folder, and that `since` does not descend from. The oldest comes first. */
export function stepsThatEmpty(folder: string, since: Commit, log: Log): Step[] {
  const past = log.ancestorsOf(since);
  const empties = ({ parent, commit }: Step): boolean =>
    !past.has(commit) && !log.hasFolder(folder, commit) && log.hasFolder(folder, parent);
  // A project that was merged in may have had a folder of the same name.
  const steps = removalsFrom(folder, log).filter((step) => step.commit.isForeign === since.isForeign && empties(step));
  if (steps.length > 0 || (log.hasFolder(folder, log.working) && !since.isForeign)) return steps;
  return log.merges.filter(empties).slice(0, 1);
}

/** Where a folder went, when a step took its last files. Those that left it in the week before count too. */
export function* moveOfFolder(folder: string, last: Step, log: Log, moves: Moves): Asking<Move> {
  const { age, time } = last.commit;
  const isRecent = ({ commit }: Step): boolean => commit.age > age && time - commit.time <= WEEK && !commit.isForeign;
  const steps = [last, ...removalsFrom(folder, log).filter(isRecent).slice(-MOST_COMMITS_OF_A_MOVE)];
  const filesLostIn = ({ parent, commit }: Step): string[] =>
    log.filesIn(folder).filter((file) => log.hasFile(file, parent) && !log.hasFile(file, commit));

  function* voteOf(file: string, step: Step): Asking<string | undefined> {
    const { to, isUnsure } = yield* moves.successorOf(file, step);
    if (to === undefined) return isUnsure ? UNSURE : undefined;
    return andAbove(to).includes(folder) ? folder : impliedMove(folder, file, to);
  }
  const votes = yield* sideBySide(steps.map((step) => sideBySide(filesLostIn(step).map((file) => voteOf(file, step)))));

  // For a folder that is new, the last step is enough.
  const ofLast = choiceOf(filesLostIn(last), votes[0] ?? []);
  const isNew = ofLast !== undefined && !log.hasFolder(ofLast, last.parent);
  const to = majorityOf(votes.flat().filter((vote) => vote !== folder)) ?? (isNew ? ofLast : undefined);
  return { to: to === UNSURE ? undefined : to, isUnsure: to === UNSURE };
}

/** Half of the files suffice if the others were deleted, unless that half is only a `README` or the like. */
function choiceOf(files: string[], votes: (string | undefined)[]): string | undefined {
  const isUndisputed = new Set(votes.filter((vote) => vote !== undefined)).size === 1;
  const deciding = votes.find((vote, index) => vote !== undefined && !hasCommonName(files[index] as string));
  return majorityOf(isUndisputed ? [...votes, deciding] : votes);
}

/** The steps, other than merges, that removed a file in or below a folder. The oldest comes first. */
function removalsFrom(folder: string, log: Log): Step[] {
  const removals = log.filesIn(folder).flatMap((file) => log.changesOf(file).filter(({ after }) => !after));
  const commits = [...new Set(removals.map(({ commit }) => commit))].sort((a, b) => b.age - a.age);
  return commits.flatMap((commit) => (commit.parents.length === 1 ? log.stepsTo(commit) : []));
}

/** `a/x/1` to `b/x/1` means that `a` went to `b`. */
function impliedMove(folder: string, from: string, to: string): string {
  const between = folderOf(from).slice(folder.length);
  const target = folderOf(to);
  if (`/${target}`.endsWith(between)) return target.slice(0, Math.max(target.length - between.length, 0));
  // The folders in between were renamed too, or else removed.
  const depthOf = (path: string): number => path.split('/').length;
  return depthOf(to) < depthOf(from) ? target : (andAbove(to)[depthOf(from) - depthOf(folder)] ?? '');
}
