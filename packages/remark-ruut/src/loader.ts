import { resolve } from 'node:path';
import { namesBelow } from '@ruut/core/internal';
import type { Dependencies } from '@ruut/core/node';
import { bundledPage, RUN_VARIABLE } from './dependencies.ts';

/** The part of the loader context of webpack, Rspack and Turbopack that is used here. */
interface LoaderContext {
  resourcePath: string;
  rootContext: string;
  /** `withRuut` for Next sets `turbopackRoot`, which may be relative to `rootContext`. */
  getOptions(): { turbopackRoot?: string };
  addDependency(file: string): void;
  addContextDependency(folder: string): void;
  addMissingDependency(path: string): void;
}

/**
 * Tells the bundler what the remark plugin has read, which a plugin cannot do itself. It runs before the MDX loader,
 * because a later loader would not run for a page that fails, and that page must be built again once it is mended.
 */
export default function loader(this: LoaderContext, source: string): string {
  const { latest, listeners } = bundledPage(this.resourcePath);
  // The loaders of a page share one context, so the options are read now. Later it would give the MDX loader's.
  const { turbopackRoot } = this.getOptions();
  const root = turbopackRoot && resolve(this.rootContext, turbopackRoot);
  // Docusaurus and Rspress may compile a page once for both the client and the server. The plugin then does not
  // run again, and its last report has to do.
  if (latest) addDependencies(this, latest, root);
  // A page with no block never calls back, and must not keep its compilation alive.
  const context = new WeakRef(this);
  listeners.push((dependencies) => addDependencies(context.deref(), dependencies, root));
  return source;
}

function addDependencies(
  context: LoaderContext | undefined,
  { files, folders, missing }: Dependencies,
  root?: string,
): void {
  for (const file of watchable(files, root)) context?.addDependency(file);
  for (const folder of watchable(folders, root)) context?.addContextDependency(folder);
  for (const path of watchable(missing, root)) context?.addMissingDependency(path);
}

/**
 * The paths that the bundler can watch. Turbopack fails on one outside its root, such as the `.gitignore` of a
 * repository above the site, so those are left out. The page must then not be cached from one run to the next.
 * Turbopack tracks the environment variables that a loader reads, so this reads one that changes in every run.
 */
function watchable(paths: Set<string>, root: string | undefined): Iterable<string> {
  if (root === undefined) return paths;
  const inside = [...paths].filter((path) => namesBelow(root, path));
  if (inside.length < paths.size) Reflect.get(process.env, RUN_VARIABLE);
  return inside;
}
