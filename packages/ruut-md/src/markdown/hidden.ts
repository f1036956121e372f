// Finds what a reader of the page does not see.
import type { Source } from '@ruut/core/internal/text';
import type { Range } from '../text/ranges.ts';
import { spansOf } from './code-spans.ts';
import type { Leaf } from './leaves.ts';
import { collect } from './limits.ts';
import { scan } from './scan.ts';

export interface Hidden {
  comments: Range[];
  /** What each `<script>`, `<style>` and `<textarea>` holds. Its start tag is left out, as that may have a `src`. */
  scripts: Range[];
}

/** The group is the name of an element whose content is not HTML. */
const OPENER = /<!--|\{\s*\/\*|<(script|style|textarea)\b[^<>]*(?<!\/)>/gi;
const JSX_COMMENT = /^\{\s*\/\*.*\*\/\s*\}$/s;
const JSX_CLOSER = /\*\/\s*\}/;

export function hiddenOf(source: Source): Hidden {
  const hidden: Hidden = { comments: [], scripts: [] };
  for (const leaf of scan(source, OPENER, ({ kind }) => /html|paragraph|heading/.test(kind))) {
    if (leaf.kind === 'html' && !leaf.mdx) addFromHtml(source.text, leaf, hidden);
    else addFromProse(source.text, leaf, hidden);
  }
  return hidden;
}

/** A comment that is not closed in its paragraph is no comment, and shows as text. */
function addFromProse(text: string, leaf: Leaf, { comments }: Hidden): void {
  const raw = text.slice(leaf.start, leaf.end);
  for (const { kind, start, end } of spansOf(raw, leaf.mdx ?? false)) {
    const isComment = kind === 'comment' || (kind === 'expression' && JSX_COMMENT.test(raw.slice(start, end)));
    if (isComment && leaf.start + start >= endOfLast(comments))
      collect(comments, [leaf.start + start, leaf.start + end]);
  }
}

/** A blank line ends a `<div>` block for Markdown, but a browser reads a comment in it on to the `-->`, however far. */
function addFromHtml(text: string, leaf: Leaf, { comments, scripts }: Hidden): void {
  const raw = text.slice(leaf.start, leaf.end);
  let hasJsxCloser = true;
  for (const { 0: opener, 1: element, index } of raw.matchAll(OPENER)) {
    const start = leaf.start + index;
    if (start < Math.max(endOfLast(comments), endOfLast(scripts))) continue;
    if (element) {
      const close = raw.slice(index).search(new RegExp(`</${element}`, 'i'));
      collect(scripts, [start + opener.length - 1, close < 0 ? leaf.end : start + close]);
    } else if (opener === '<!--') {
      const close = text.indexOf('-->', start + 2);
      const end = close < 0 ? text.length : close + '-->'.length;
      // GitHub shows an indented body as code, so nothing in it hides the text below.
      collect(comments, [start, leaf.indentedUnder ? Math.min(end, leaf.containerEnd) : end]);
    } else if (hasJsxCloser) {
      const close = JSX_CLOSER.exec(raw.slice(index + opener.length));
      if (close) collect(comments, [start, start + opener.length + close.index + close[0].length]);
      else hasJsxCloser = false;
    }
  }
}

function endOfLast(ranges: Range[]): number {
  return ranges.at(-1)?.[1] ?? 0;
}
