import type { Element, ElementContent } from 'hast';
import { element, withBreaks } from './element.ts';

export function commentElement(text: string): Element {
  return { ...element('span', { className: ['ruut-comment'] }), children: lines(text) };
}

export function hasLink(node: ElementContent): boolean {
  return node.type === 'element' && (node.tagName === 'a' || node.children.some(hasLink));
}

/** The stylesheet breaks the line, and a copy has a space there, so that a row stays one line of an outline. */
function lines(text: string): ElementContent[] {
  return withBreaks(text, () => element('span', { className: ['ruut-break'] }, ' '));
}
