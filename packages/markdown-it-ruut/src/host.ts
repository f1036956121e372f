import type { Dependencies } from '@ruut/core/node';

/**
 * The part of markdown-it that the plugin uses. markdown-it 14, 15 and VitePress each come with
 * types that the others reject; all of them fit these.
 */
export interface MarkdownIt {
  core: { ruler: { after(afterName: string, ruleName: string, rule: (state: State) => void): void } };
  renderer: { rules: object };
  utils: { unescapeAll(text: string): string };
}

export interface State {
  src: string;
  tokens: Token[];
  env: unknown;
}

export interface Token {
  type: string;
  info: string;
  content: string;
  map: number[] | null;
  meta: unknown;
  /** VitePress 1: the file and the region of a `<<< path#region` line. */
  src?: string[];
}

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

/** The list of files that the host's dev server follows for the page. */
export function followedFiles(env: Env): string[] | undefined {
  if (env.eleventy) return undefined;
  if (env.filePath) env.importedFiles ??= [];
  return env.includes ?? env.importedFiles;
}

export function compilesWithVue(env: Env): boolean {
  return !env.eleventy && (env.relativePath !== undefined || env.filePathRelative !== undefined);
}

export type FenceRule = (
  tokens: Token[],
  index: number,
  options: unknown,
  env: Env | undefined,
  renderer: unknown,
) => string;
