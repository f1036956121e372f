import type { Check } from './check.ts';
import { paths } from './paths.ts';
import { trees } from './trees.ts';

/**
 * The checks, in the order of the summary. They run from the last to the first, and each sees the mends of those before
 * it. So mending `verify=old` gives a tree its folder back, and its rows are then mended in the same run.
 */
export const CHECKS = { trees, paths } satisfies Record<string, Check>;

export type CheckName = keyof typeof CHECKS;
