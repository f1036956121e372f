import { stringify } from '@ruut/core/html';
import type { Element, ElementContent } from 'hast';
import type { Code, Node, RootContent } from 'mdast';

/**
 * A tree drawn as HTML. A raw `html` node would fail an MDX build, so this one carries hast for
 * remark-rehype, and has a handler of its own for remark-stringify.
 */
interface TreeNode extends Node {
  type: 'ruutTree';
  element: Element;
}

/** Docusaurus swaps these for components of its own: an alert box, a code block, a router link. */
const SWAPPED = new Set(['details', 'pre', 'a']);

export const toMarkdown = { handlers: { ruutTree: (node: TreeNode): string => stringify(node.element) } };

export function treeNode(element: Element, block: Code, inDocusaurus: boolean): RootContent {
  const root =
    inDocusaurus && element.tagName === 'pre'
      ? { ...element, tagName: 'div', properties: {}, children: [element] }
      : element;
  const hChildren = inDocusaurus ? root.children.map(keptNative) : root.children;
  const node: TreeNode = {
    type: 'ruutTree',
    element,
    position: block.position,
    data: { hName: root.tagName, hProperties: root.properties, hChildren },
  };
  return node as unknown as RootContent;
}

/** Turns the `SWAPPED` elements into JSX nodes, since MDX does not swap an element that the author wrote as JSX. */
function keptNative(node: ElementContent): ElementContent {
  if (node.type !== 'element') return node;
  const children = node.children.map(keptNative);
  if (!SWAPPED.has(node.tagName)) return { ...node, children };

  const attributes = Object.entries(node.properties)
    .filter(([, value]) => value !== false)
    .map(([name, value]) => ({
      type: 'mdxJsxAttribute',
      name: name === 'dataRuut' ? 'data-ruut' : name,
      value: value === true ? null : [value].flat().join(' '),
    }));
  return {
    type: 'mdxJsxFlowElement',
    name: node.tagName,
    attributes,
    children,
    data: { _mdxExplicitJsx: true },
  } as unknown as ElementContent;
}
