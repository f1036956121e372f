import { dirname } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import type { Dependencies } from '@ruut/core/node';
import type { Code } from 'mdast';
import { ReadLog } from './read-log.ts';

/** What came of drawing the blocks of one page. */
interface PageResult {
  path: string | undefined;
  dependencies: Dependencies | undefined;
  failure: Error | undefined;
}

/** Records a page's result. If the page failed, it throws, or returns a code block that shows the error in the page. */
export type OnPage = (result: PageResult) => Code | undefined;

/** The part of the argument of `astro:server:setup` that is used here. */
export interface DevServer {
  server: { watcher: Watcher; middlewares: { use(middleware: Middleware): unknown } };
  refreshContent?: ((options: object) => Promise<void>) | undefined;
  logger: { error(message: string): void };
}

type Middleware = (request: { headers: { accept?: string | undefined } }, response: unknown, next: () => void) => void;

interface Watcher {
  add(paths: string[]): unknown;
  on(event: 'all', listener: (event: string, path: string) => void): unknown;
  emit(event: 'change', path: string): unknown;
}

export interface DrawnPages {
  onPage: OnPage;
  /** Changes when anything that the pages have read does. */
  stamp(): string;
  /** The messages of the pages that failed in a build. */
  failures: string[];
  /** Draws the pages again whenever something that they have read changes. */
  follow(devServer: DevServer): void;
}

/** Keeps track of what the pages of a site have read, and of those that failed. */
export function drawnPages(logFile: string): DrawnPages {
  const log = new ReadLog(logFile);
  const pagesThatRead = new Set<string>();
  const failures: string[] = [];
  let dev: DevServer | undefined;

  const onPage: OnPage = ({ path = '', dependencies, failure }) => {
    const read = Object.values(dependencies ?? {}).flatMap((paths) => [...paths]);
    for (const each of read) log.record(each);
    if (path && read.length > 0) pagesThatRead.add(path);
    dev?.server.watcher.add(read);
    if (!failure) return undefined;

    log.recordFailure(path);
    if (!dev) failures.push(failure.message);
    if (!dev || path.endsWith('.mdx')) throw failure;
    // After an error in one `.md` page, the dev server of Astro 7 would not start, or would lose the whole collection.
    dev.logger.error(failure.message);
    return { type: 'code', lang: 'text', value: failure.message };
  };

  function follow(devServer: DevServer): void {
    dev = devServer;
    const { watcher, middlewares } = devServer.server;
    let redrawn = Promise.resolve();
    watcher.add(log.paths);
    watcher.on('all', (_, path) => {
      if (!log.hasChanged(path) && !log.hasChanged(dirname(path))) return;
      log.reset();
      redrawn = redraw(devServer, pagesThatRead);
    });
    // Astro tells browsers to reload several times during `redraw`, and a browser that is still loading misses the
    // later calls. So a request for a page waits until all pages are new.
    middlewares.use(({ headers }, _, next) => {
      if (headers.accept?.includes('text/html')) void redrawn.then(next);
      else next();
    });
  }

  return { onPage, stamp: () => log.stamp, failures, follow };
}

async function redraw({ server, refreshContent, logger }: DevServer, pages: Set<string>): Promise<void> {
  await refreshContent?.({}).catch((error: Error) => logger.error(error.message));
  // MDX and the pages outside collections are Vite's modules, and not in the content cache.
  for (const page of pages) server.watcher.emit('change', page);
  // Vite's listeners are async, and `emit` does not wait for them.
  await setImmediate();
}
