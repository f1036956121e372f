import type { Env } from './env.ts';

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

export type FenceRule = (
  tokens: Token[],
  index: number,
  options: unknown,
  env: Env | undefined,
  renderer: unknown,
) => string;
