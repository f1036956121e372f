// What a check finds. The reports print these parts, and never read a message to get at them.
import { join } from 'node:path';
import { displayPath, type Place, quote } from '@ruut/core/internal/errors';
import type { Edit } from '../text/edits.ts';
import type { Fate } from './git/history.ts';

/** The parts of a sentence such as `"a.js" is not in src; it is now lib/b.js (3f2a9c1)`. */
export interface Wording {
  /** The name at fault, as the page has it: `a.js`. */
  subject?: string | undefined;
  /** What is wrong with it: `is not in src`. */
  problem: string;
  /** What became of it, or what to do: `it is now`. */
  advice?: string | undefined;
  /** What to write in its place, which ends the advice: `lib/b.js`. */
  now?: string | undefined;
  /** Stands in parentheses at the end: `3f2a9c1`. */
  remark?: string | undefined;
  /** The short name of the commit that made it stale. */
  commit?: string | undefined;
}

export interface Finding extends Wording {
  place: Place;
  /** What `--fix` does to the page. There are none if the author has to decide what to write. */
  edits: Edit[];
}

/** @param paint may colour a part. */
export function messageOf(
  { subject, problem, advice, now, remark }: Wording,
  paint: (part: 'subject' | 'now' | 'remark', text: string) => string = (_, text) => text,
): string {
  return [
    subject === undefined ? '' : `${paint('subject', quote(subject))} `,
    problem,
    advice === undefined ? '' : `; ${advice}`,
    now === undefined ? '' : ` ${paint('now', now)}`,
    remark === undefined ? '' : ` ${paint('remark', `(${remark})`)}`,
  ].join('');
}

/** The end of a finding, such as `it is now kiln/slip.py (3f2a9c1)`. */
export function wordingOfFate({ to, commit, isUnsure }: Fate, projectRoot: string): Omit<Wording, 'problem'> {
  if (to !== undefined) return nowAt(displayPath(join(projectRoot, to)), commit);
  const what = isUnsure ? 'deleted or renamed' : 'deleted';
  const when = commit ? `in ${commit}` : 'since the last commit';
  return { advice: `it was ${what} ${when}${isUnsure ? ', and git cannot tell what became of it' : ''}`, commit };
}

/** @param commit is absent while the change is not committed. */
export function nowAt(now: string, commit: string | undefined): Omit<Wording, 'problem'> {
  return { advice: 'it is now', now, remark: commit ?? 'not committed yet', commit };
}
