import { findDeadPaths } from '../references/dead.ts';
import { mentionsOf } from '../references/mentions.ts';
import { type Check, outcomeOf } from './check.ts';

export const paths: Check = {
  about: 'a link or another path to a file that was renamed or deleted',
  noun: 'path',
  fault: 'dead',
  unmended: 'The paths that are still dead have no successor to write. Edit the text around them by hand.',
  needsHistory: true,

  *run(open) {
    const mentions = mentionsOf(open, open.options);
    const dead = yield* findDeadPaths(open, mentions);
    return outcomeOf(mentions.map((_, index) => dead[index]));
  },
};
