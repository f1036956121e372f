import { stringify } from '@ruut/core/html';
import type { Element } from 'hast';
import type { Html } from 'mdast';
import type { VFile } from 'vfile';

const ESCAPES: Record<string, string> = { '<': '&lt;', '>': '&gt;', '{': '&#123;', '}': '&#125;' };

/** mdsvex has an old unified, whose files have `contents`. It gives the path as `filename`. */
export function asMdsvexFile(file: VFile): { filename: string | undefined } | undefined {
  return 'contents' in file && 'filename' in file ? (file as { filename: string | undefined }) : undefined;
}

/**
 * An HTML tree for mdsvex, as a string in `{@html}`. As hast it would be damaged: mdsvex writes text without escaping
 * it, and Svelte evaluates braces and drops spaces.
 */
export function svelteNode(element: Element): Html {
  return { type: 'html', value: `{@html ${JSON.stringify(stringify(element))}}` };
}

/**
 * Whether mdsvex escapes code blocks before any plugin runs, as it does with `highlight: false`. We must then unescape
 * what we read and escape what we write. Only the options of its own `escape_code` plugin reveal this.
 */
export function escapesCodeEarly(processor: unknown): boolean {
  const { attachers = [] } = (processor ?? {}) as { attachers?: [{ name: string }, { blocks?: boolean }?][] };
  return attachers.some(([{ name }, options]) => name === 'escape_code' && options?.blocks === false);
}

export function escapeCode(text: string): string {
  return text.replace(/[&<>{}]/g, (character) => ESCAPES[character] ?? '&amp;');
}

export function unescapeCode(text: string): string {
  return Object.entries(ESCAPES).reduce((plain, [character, escaped]) => plain.replaceAll(escaped, character), text);
}
