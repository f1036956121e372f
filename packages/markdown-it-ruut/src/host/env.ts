import type { Dependencies } from '@ruut/core/node';

/** What a caller or a site generator says about the document. */
export interface Env {
  path?: string;
  ruutDependencies?: Dependencies;

  // VitePress
  realPath?: string | undefined;
  relativePath?: string;
  includes?: string[];
  /** The pages that the text may come from, where VitePress does not say. */
  ruutPages?: string[];

  // VuePress
  filePath?: string | null;
  filePathRelative?: string | null;
  importedFiles?: string[];

  // Eleventy, which passes all of the page's data. There, `path` and `includes` are the author's own.
  eleventy?: unknown;
  page?: { inputPath?: string };
}

export function pathOf(env: Env): string | undefined {
  return env.eleventy ? env.page?.inputPath : (env.realPath ?? env.path ?? env.filePath ?? undefined);
}

/** The list of files that the host's dev server watches for the page. The caller adds to it. */
export function followedFiles(env: Env): string[] | undefined {
  if (env.eleventy) return undefined;
  if (env.filePath) env.importedFiles ??= [];
  return env.includes ?? env.importedFiles;
}

export function compilesWithVue(env: Env): boolean {
  return !env.eleventy && (env.relativePath !== undefined || env.filePathRelative !== undefined);
}
