// What a check finds. The reports print these parts, and never read a message to get at them.
import { join } from 'node:path';
import { displayPath, type Place } from '@ruut/core/internal/errors';
import { messageOf, type Wording } from '@ruut/core/internal/rows';
import type { Edit } from '../text/edits.ts';
import type { Whereabouts } from './git/history.ts';

export { messageOf, type Wording };

export interface Finding extends Wording {
  place: Place;
  /** What `--fix` does to the page. There are none if the author has to decide what to write. */
  edits: Edit[];
}

/** The end of a finding, such as `it is now kiln/slip.py (3f2a9c1)`. */
export function wordingOfMove({ to, commit, isUnsure }: Whereabouts, projectRoot: string): Omit<Wording, 'problem'> {
  if (to !== undefined) return nowAt(displayPath(join(projectRoot, to)), commit);
  const what = isUnsure ? 'deleted or renamed' : 'deleted';
  const when = commit ? `in ${commit}` : 'since the last commit';
  return { advice: `it was ${what} ${when}${isUnsure ? ', and git cannot tell what became of it' : ''}`, commit };
}

/** @param commit is absent while the change is not committed. */
export function nowAt(now: string, commit: string | undefined): Omit<Wording, 'problem'> {
  return { advice: 'it is now', now, remark: commit ?? 'not committed yet', commit };
}
