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
  /** VitePress 1: the file of a `<<< path` line. */
  src?: string[];
}

/** What a caller, or VitePress, says about the document. */
export interface Env {
  path?: string;
  realPath?: string;
  relativePath?: string;
  /** Files that VitePress's dev server is to follow. */
  includes?: string[];
  ruutDependencies?: Dependencies;
}

export type FenceRule = (
  tokens: Token[],
  index: number,
  options: unknown,
  env: Env | undefined,
  renderer: unknown,
) => string;
