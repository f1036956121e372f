import { endOfLine } from '@ruut/core/internal/text';
import { continued } from '../markdown/containers.ts';
import type { Leaf } from '../markdown/leaves.ts';
import { collect } from '../markdown/limits.ts';
import type { Include, OwnLine } from './includes/fill.ts';
import { parseIncludeLine } from './includes/line.ts';

export type LineDirective =
  Include | (OwnLine & { type: 'toc' }) | (OwnLine & { type: 'attribute'; name: string; value: string });

/** `:name: value`. */
const ATTRIBUTE = /^:(\w[\w-]*):(?:[ \t]+(.*))?$/;

/** The directives of a leaf that have a line to themselves. */
export function ownLines(text: string, leaf: Leaf): LineDirective[] {
  const { content, markup } = leaf.token;
  if (markup[0] === '#' || !/include::|^[ \t]*:/m.test(content)) return [];
  const found: LineDirective[] = [];
  for (const [index, whole] of content.split('\n').entries()) {
    const typed = whole.trim();
    const lineStart = leaf.lineStarts[index + (leaf.kind === 'fence' ? 1 : 0)];
    if (lineStart === undefined || !/^(?::|\\?include::)/.test(typed)) continue;
    const end = endOfLine(text, lineStart);
    const before = text.slice(lineStart, lineStart + text.slice(lineStart, end).lastIndexOf(typed));
    // A later line of a quoted paragraph may leave out its `>`, but the lines that replace it need one.
    const prefix = leaf.kind === 'paragraph' || leaf.kind === 'heading' ? leaf.prefix : continued(before);
    const line = { start: lineStart + before.length, end, prefix, index };

    const include = parseIncludeLine(typed);
    const [, name, value = ''] = ATTRIBUTE.exec(typed) ?? [];
    if (include) collect(found, { type: 'include', include, inHtml: leaf.kind === 'html', ...line });
    else if (typed === ':toc:') collect(found, { type: 'toc', ...line });
    else if (name && before === '' && leaf.kind !== 'html') collect(found, { type: 'attribute', name, value, ...line });
  }
  return found;
}
