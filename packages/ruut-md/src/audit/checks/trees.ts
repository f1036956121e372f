import { auditTrees } from '../trees/index.ts';
import type { Check } from './check.ts';

export const trees: Check = {
  about: 'a row of a hand-drawn tree that its folder no longer has',
  noun: 'tree',
  fault: 'stale',
  unmended: '--fix cannot safely mend the trees that are still stale. Edit them by hand.',
  needsHistory: false,

  *run(open, fix) {
    const found = yield* auditTrees(open, fix);
    return { ...found, checked: found.trees.map(({ findings }) => findings) };
  },
};
