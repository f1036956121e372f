import type { Element } from 'hast';
import type { TreeOptions } from '../options/declaration.ts';
import type { Entry } from '../tree.ts';
import { element } from './element.ts';
import { foldingLists } from './figure.ts';
import { linkedText } from './linked-text.ts';

/** The markup of `output=html`, or of text with `links`. */
export function drawHast(
  roots: readonly Entry[],
  options: TreeOptions,
  title: string | undefined,
  ordinal: number,
): Element {
  const caption = title && element('figcaption', {}, title);
  if (options.output === 'text') {
    const pre = linkedText(roots, options);
    return caption ? element('figure', { className: ['ruut'] }, caption, pre) : pre;
  }
  return element('figure', { className: ['ruut'] }, caption, ...foldingLists(roots, options, ordinal));
}
