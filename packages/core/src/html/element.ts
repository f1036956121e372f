import type { Element, ElementContent, Properties } from 'hast';

/** Strings become text nodes, which no serializer reads as markup. Empty parts are left out. */
export function element(
  tagName: string,
  properties: Properties,
  ...parts: (ElementContent | string | false | undefined)[]
): Element {
  return { type: 'element', tagName, properties, children: parts.flatMap((part) => (part ? toNode(part) : [])) };
}

export function toNode(part: ElementContent | string): ElementContent {
  return typeof part === 'string' ? { type: 'text', value: part } : part;
}

/** Text nodes, with other nodes in place of each line end. */
export function withBreaks(text: string, lineEnd: () => ElementContent[]): ElementContent[] {
  return text.split(/\r\n?|\n/).flatMap((line, index) => (index > 0 ? [...lineEnd(), toNode(line)] : [toNode(line)]));
}
