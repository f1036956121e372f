import type { Dependencies } from '@ruut/core/node';
import { tracked } from './dependencies.ts';

/** The part of webpack's and Rspack's loader context that is used here. */
interface LoaderContext {
  resourcePath: string;
  target: string;
  _compiler?: { name?: string };
  addDependency(file: string): void;
  addContextDependency(folder: string): void;
  addMissingDependency(path: string): void;
}

/**
 * A remark plugin cannot tell the bundler what it read, so this loader stands around the MDX
 * loader and does. It listens from before the page is compiled: a page that fails never reaches
 * the loader proper, and must still be built again once its file is mended.
 */
export function pitch(this: LoaderContext): void {
  tracked(this.resourcePath).listeners.set(compilerOf(this), (dependencies) => depend(this, dependencies));
}

/** Docusaurus may hand one compiler the page that it compiled for the other, so no plugin ran. */
export default function loader(this: LoaderContext, compiled: string): string {
  const { latest, listeners } = tracked(this.resourcePath);
  listeners.delete(compilerOf(this));
  if (latest) depend(this, latest);
  return compiled;
}

function compilerOf(context: LoaderContext): string {
  return context._compiler?.name ?? context.target;
}

function depend(context: LoaderContext, { files, folders, missing }: Dependencies): void {
  for (const file of files) context.addDependency(file);
  for (const folder of folders) context.addContextDependency(folder);
  for (const path of missing) context.addMissingDependency(path);
}
