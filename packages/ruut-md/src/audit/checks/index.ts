import { anchors } from './anchors.ts';
import type { Check } from './check.ts';
import { lines } from './lines.ts';
import { paths } from './paths.ts';
import { trees } from './trees.ts';
import { urls } from './urls.ts';

/**
 * The checks, in the order of the summary. They run from the last to the first, and each sees the mends of those before
 * it. So mending `verify=old` gives a tree its folder back, and its rows are then mended in the same run. And
 * `lines` learns the age of `a.js#L3` before `paths` has made that a new text.
 */
export const CHECKS = { trees, paths, anchors, urls, lines } satisfies Record<string, Check>;

export type CheckName = keyof typeof CHECKS;
