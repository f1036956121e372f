import { dirname, relative } from 'node:path';
import { RuutError } from '@ruut/core';
import { displayPath, type Fence, quote } from '@ruut/core/internal';
import type { Token } from '../host/parser.ts';
import { keepRegion } from './regions.ts';

/**
 * VitePress's `<<< ./tree.ruut#region` is a fence with no content yet, and a path. This takes the path
 * off the token, or VitePress would put the file's text over the tree, and gives it as `file`.
 */
export function takeSnippet(token: Token, page: string | undefined): Partial<Fence> | undefined {
  const meta = token.meta as { src?: string; region?: string } | null;
  const [path, region] = token.src ?? [meta?.src, meta?.region];
  if (!path) return undefined;
  delete token.src;
  delete meta?.src;

  // VitePress has resolved the path from the page, even in a file that the page includes.
  const whole = { options: { file: relative(dirname(page ?? '.'), path) }, start: undefined };
  if (!region) return whole;
  return {
    ...whole,
    select(text) {
      const kept = keepRegion(text.split(/\r?\n/), region);
      if (kept) return kept.join('\n');
      const advice = `mark it with the lines "# region ${region}" and "# endregion ${region}"`;
      throw new RuutError('missing', `${displayPath(path)} has no region ${quote(region)}; ${advice}`);
    },
  };
}
