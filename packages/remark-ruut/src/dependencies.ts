import type { Dependencies } from '@ruut/core/node';

/** What is known of one page while a bundler builds it. */
interface Tracked {
  latest: Dependencies | undefined;
  /** By compiler: the client's and the server's build the same page. */
  listeners: Map<string, (dependencies: Dependencies) => void>;
}

/** Global, because the site's config and the bundler each load their own copy of this module. */
const REGISTRY = Symbol.for('remark-ruut.dependencies');

export function tracked(page: string): Tracked {
  const shared = globalThis as { [REGISTRY]?: Map<string, Tracked> };
  shared[REGISTRY] ??= new Map();
  const entry = shared[REGISTRY].get(page) ?? { latest: undefined, listeners: new Map() };
  shared[REGISTRY].set(page, entry);
  return entry;
}

/** Tells the loaders around the page's compilation what its blocks read. */
export function reportDependencies(page: string, dependencies: Dependencies): void {
  const entry = tracked(page);
  entry.latest = dependencies;
  for (const listener of entry.listeners.values()) listener(dependencies);
  entry.listeners.clear();
}
