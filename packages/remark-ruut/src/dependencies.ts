// Carries what a page has read from the remark plugin to the loader, which alone can tell the bundler.
import type { Dependencies } from '@ruut/core/node';
import { processWide } from './process-wide.ts';

/** What is known of one page while a bundler builds it. */
interface BundledPage {
  latest: Dependencies | undefined;
  /** There may be several, as the compilers for the client and for the server each load the page. */
  listeners: ((dependencies: Dependencies) => void)[];
}

/** An environment variable that has a new value in each run of Next. */
export const RUN_VARIABLE = 'RUUT_RUN';

const pages = processWide('dependencies', new Map<string, BundledPage>());

export function bundledPage(page: string): BundledPage {
  const entry = pages.get(page) ?? { latest: undefined, listeners: [] };
  pages.set(page, entry);
  return entry;
}

/** Whether our loader has seen the page. */
export function isBundled(page: string): boolean {
  return pages.has(page);
}

/** Tells the loaders that are compiling the page what its blocks read. A host may have no such loader. */
export function reportDependencies(page: string, dependencies: Dependencies): void {
  if (!isBundled(page)) return;
  const entry = bundledPage(page);
  entry.latest = dependencies;
  for (const listener of entry.listeners.splice(0)) listener(dependencies);
}
