import { resolve } from 'node:path';

/** Global, because Astro may load the integration and the remark plugin with separate copies of this module. */
const VISITED = Symbol.for('remark-ruut.visited');
const shared = globalThis as { [VISITED]?: Set<string> };

/** Notes that a plugin of ours has been through a page of an Astro site. */
export function markVisited(page: string): void {
  shared[VISITED] ??= new Set();
  shared[VISITED].add(resolve(page));
}

export function wasVisited(page: string): boolean {
  return shared[VISITED]?.has(resolve(page)) ?? false;
}
