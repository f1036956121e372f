import { dirname } from 'node:path';
import type { Dependencies } from '@ruut/core/node';
import { type Env, pathOf } from '../host/env.ts';
import { currentSite } from './config.ts';

export interface Watcher {
  add(paths: string[]): unknown;
  on(event: 'all', listener: (event: string, path: string) => void): unknown;
  emit(event: 'change', path: string): unknown;
}

/**
 * Makes the dev server watch all that a page has read. Call the result after each page is parsed.
 *
 * VitePress watches no folders, no missing files, and nothing for a page that failed. So when one of those changes,
 * this emits a change of the page itself. The page's text is the same, so VitePress would serve it from its cache. It
 * clears that entry only when an included file changes, which is why the page is listed among its own includes.
 */
export function dependencyFollower(watcher: Watcher): (env: Env) => void {
  const pages = new Map<string, Dependencies>();
  const watched = new Set<string>();

  // VitePress 1 caches a page under its rewritten path, but clears it under its real one.
  const site = currentSite();
  if (site?.markdown && Object.keys(site.rewrites.map).length > 0) site.markdown.cache = false;

  watcher.on('all', (event, path) => {
    for (const [page, { files, folders, missing }] of pages) {
      const listed = event !== 'change' && folders.has(dirname(path));
      if (listed || files.has(path) || missing.has(path)) watcher.emit('change', page);
    }
  });

  return (env) => {
    const page = pathOf(env);
    if (!page || !env.includes || !env.ruutDependencies) return;
    pages.set(page, env.ruutDependencies);
    env.includes.push(page);
    const { files, folders, missing } = env.ruutDependencies;
    watcher.add([...files, ...folders, ...missing].filter((read) => !watched.has(read) && watched.add(read)));
  };
}
