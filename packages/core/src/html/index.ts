import type { Element } from 'hast';
import { toHtml } from 'hast-util-to-html';
import { checkOptions } from '../options/check.ts';
import type { TreeOptions } from '../options/declaration.ts';
import { shape } from '../shape/index.ts';
import type { TreeNode } from '../tree.ts';
import { drawHast } from './figure.ts';

export type HtmlOptions = TreeOptions & {
  /** The caption. */
  title?: string | undefined;
};

/** Draws trees as a `<figure>` of lists that fold, or with `output: 'text'` as a `<pre>`. */
export function renderHast(trees: TreeNode | readonly TreeNode[], { title, ...options }: HtmlOptions = {}): Element {
  const checked = checkOptions(options);
  return drawHast(shape([trees].flat(), checked), checked, title, 0);
}

/** `renderHast`, then `stringify`. */
export function renderHtml(trees: TreeNode | readonly TreeNode[], options: HtmlOptions = {}): string {
  return stringify(renderHast(trees, options));
}

/**
 * HTML that is safe to put in Markdown: it has no blank line, which would end its block, and no
 * brace, which Vue and MDX would evaluate.
 */
export function stringify(tree: Element): string {
  return toHtml(tree).replace(/[{}\r]|\n(?=\n)/g, (character) => `&#${character.charCodeAt(0)};`);
}
