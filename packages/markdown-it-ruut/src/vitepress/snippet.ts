import { dirname, relative } from 'node:path';
import { type Fence, keepRegion, withLineFeeds } from '@ruut/core/internal';
import type { Token } from '../host/parser.ts';

/**
 * VitePress turns `<<< ./tree.ruut#region` into an empty fence whose token holds the path. This returns the path as the
 * option `file`. It also removes it from the token, or VitePress would replace the tree with the file's text.
 */
export function takeSnippet(token: Token, page: string | undefined): Partial<Fence> | undefined {
  const meta = token.meta as { src?: string; region?: string } | null;
  const [path, region] = token.src ?? [meta?.src, meta?.region];
  if (!path) return undefined;
  delete token.src;
  delete meta?.src;

  // VitePress has resolved the path from the page, even in a file that the page includes.
  const whole = { options: { file: relative(dirname(page ?? '.'), path) }, start: undefined };
  return region ? { ...whole, select: (text) => keepRegion(withLineFeeds(text), region, path) } : whole;
}
