import { dirname, relative } from 'node:path';
import type { TreeOptions } from '@ruut/core';
import { type Env, pathOf, type Token } from './host.ts';

/**
 * VitePress's `<<< ./tree.ruut` is a fence with no content yet, and a path. This takes the path
 * off the token, or VitePress would put the file's text over the tree, and gives it as `file`.
 */
export function takeSnippet(token: Token, env: Env): TreeOptions {
  const meta = token.meta as { src?: string } | null;
  const path = token.src?.[0] ?? meta?.src;
  if (!path) return {};
  delete token.src;
  delete meta?.src;
  return { file: relative(dirname(pathOf(env) ?? '.'), path) };
}
