import type { Dependencies } from '@ruut/core/node';
import { tracked } from './dependencies.ts';

/** The part of the loader context of webpack, Rspack and Turbopack that is used here. */
interface LoaderContext {
  resourcePath: string;
  addDependency(file: string): void;
  addContextDependency(folder: string): void;
  addMissingDependency(path: string): void;
}

/**
 * A remark plugin cannot tell the bundler what it read, so this loader runs before the MDX loader
 * and does. A later loader would miss a page that fails, which must be built again once mended.
 */
export default function loader(this: LoaderContext, source: string): string {
  const { latest, listeners } = tracked(this.resourcePath);
  // Docusaurus and Rspress may hand this compiler the page that they compiled for the other, so that no plugin runs.
  if (latest) depend(this, latest);
  // A page with no block never calls back, and must not keep its compilation alive.
  const context = new WeakRef(this);
  listeners.push((dependencies) => depend(context.deref(), dependencies));
  return source;
}

function depend(context: LoaderContext | undefined, { files, folders, missing }: Dependencies): void {
  for (const file of files) context?.addDependency(file);
  for (const folder of folders) context?.addContextDependency(folder);
  for (const path of missing) context?.addMissingDependency(path);
}
