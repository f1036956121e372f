import { resolve } from 'node:path';
import { namesBelow } from '@ruut/core/internal';
import type { Dependencies } from '@ruut/core/node';
import { bundledPage, RUN_VARIABLE } from './dependencies.ts';

/** The part of the loader context of webpack, Rspack and Turbopack that is used here. */
interface LoaderContext {
  resourcePath: string;
  rootContext: string;
  /** `withRuut` for Next sets `turbopackRoot`, from `rootContext`. */
  getOptions(): { turbopackRoot?: string };
  addDependency(file: string): void;
  addContextDependency(folder: string): void;
  addMissingDependency(path: string): void;
}

/**
 * A remark plugin cannot tell the bundler what it read, so this loader runs before the MDX loader
 * and does. A later loader would miss a page that fails, which must be built again once mended.
 */
export default function loader(this: LoaderContext, source: string): string {
  const { latest, listeners } = bundledPage(this.resourcePath);
  // The loaders of a page share one context. Read any later, these would be the options of the MDX loader.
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
 * Turbopack fails on a path outside its root, such as the `.gitignore` of a repository above the site.
 * Such paths are left out. Turbopack does track the environment variables that a loader reads, so reading one that
 * changes in every run keeps the page from going stale.
 */
function watchable(paths: Set<string>, root: string | undefined): Iterable<string> {
  if (root === undefined) return paths;
  const inside = [...paths].filter((path) => namesBelow(root, path));
  if (inside.length < paths.size) Reflect.get(process.env, RUN_VARIABLE);
  return inside;
}
