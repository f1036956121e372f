import type { Dependencies } from '@ruut/core/node';

/** What is known of one page while a bundler builds it. */
interface Tracked {
  latest: Dependencies | undefined;
  /** The client's compiler and the server's build the same page. */
  listeners: ((dependencies: Dependencies) => void)[];
}

/** Global, because the site's config and the bundler each load their own copy of this module. */
const REGISTRY = Symbol.for('remark-ruut.dependencies');

export function tracked(page: string): Tracked {
  const shared = globalThis as { [REGISTRY]?: Map<string, Tracked> };
  shared[REGISTRY] ??= new Map();
  const entry = shared[REGISTRY].get(page) ?? { latest: undefined, listeners: [] };
  shared[REGISTRY].set(page, entry);
  return entry;
}

/** Tells the loaders that are compiling the page what its blocks read. */
export function reportDependencies(page: string, dependencies: Dependencies): void {
  const entry = tracked(page);
  entry.latest = dependencies;
  for (const listener of entry.listeners.splice(0)) listener(dependencies);
}
