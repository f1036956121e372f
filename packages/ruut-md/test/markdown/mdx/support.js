import { evaluate } from '@mdx-js/mdx';
import * as runtime from 'preact/jsx-runtime';
import remarkGfm from 'remark-gfm';

const Wrapper = ({ children }) => children;

/** Compiles and runs an MDX page with the real compiler. Gives a tree of `{ type, props }`, with strings as text. */
export async function runMdx(page, plugins = [], baseUrl = undefined) {
  const { default: content } = await evaluate(page, { ...runtime, remarkPlugins: [remarkGfm, ...plugins], baseUrl });
  return content({ components: { Tabs: Wrapper, TabItem: Wrapper, Box: 'box' } });
}

const childrenOf = (node) => [node?.props?.children ?? []].flat(Infinity);

export const textOf = (node) =>
  /string|number/.test(typeof node) ? String(node) : childrenOf(node).map(textOf).join('');

/** The elements of a type in a tree, or all of them. */
export function elementsOf(node, type) {
  const own = typeof node?.type === 'string' && (!type || node.type === type) ? [node] : [];
  return [...own, ...childrenOf(node).flatMap((child) => elementsOf(child, type))];
}
