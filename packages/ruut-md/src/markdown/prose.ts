// The blocks in which links and inline code are read.
import type { Source } from '@ruut/core/internal/text';
import type { Range } from '../text/ranges.ts';
import { isTable, liveText, spansOf } from './code-spans.ts';
import type { Leaf } from './leaves.ts';
import { collect } from './limits.ts';
import { scan } from './scan.ts';

export interface CodeSpan {
  /** With its backticks. */
  range: Range;
  leaf: Leaf;
}

/** With `<figure markdown>` or `<div markdown="1">`, MkDocs and Jekyll read Markdown inside HTML. */
const MARKDOWN_ATTRIBUTE = /<[a-z][^<>]*\smarkdown(?=[\s>]|=(?!["']?0))/i;

export function holdsMarkdown({ kind, token }: Leaf): boolean {
  return kind === 'paragraph' || kind === 'heading' || (kind === 'html' && MARKDOWN_ATTRIBUTE.test(token.content));
}

/** The paragraphs, headings and HTML in which `wanted` matches. What is indented under `<Tabs>` may be code. */
export function textLeaves(source: Source, wanted: RegExp): Leaf[] {
  return scan(source, wanted).filter(({ kind, indentedUnder }) => kind !== 'fence' && indentedUnder !== 'component');
}

/** As `liveText`, with spaces for each `\r` and for the `>` of quotes, so that a link can run over several lines. */
export function liveProse(text: string, leaf: Leaf): string {
  const live = liveText(text, leaf.kind === 'html' && holdsMarkdown(leaf) ? { ...leaf, kind: 'paragraph' } : leaf);
  return withoutQuoteSigns(live.replaceAll('\r\n', ' \n').replaceAll('\r', '\n'), leaf.prefix);
}

export function withoutQuoteSigns(raw: string, prefix: string): string {
  if (!prefix.includes('>')) return raw;
  const signs = new RegExp(`(?<=[\\r\\n])(?:[ \\t]*>){1,${prefix.split('>').length - 1}}`, 'g');
  return raw.replace(signs, (found) => ' '.repeat(found.length));
}

/** Three backticks open a fence, unless more follow in their line. */
const MAYBE_CODE = /`(?<!``)(?!``)|```[^`\r\n]+`/g;

export function codeSpansOf(source: Source, wanted = MAYBE_CODE): CodeSpan[] {
  const found: CodeSpan[] = [];
  for (const leaf of textLeaves(source, wanted).filter(holdsMarkdown)) {
    // A code span cannot leave its row of a table.
    const parts = source.text.slice(leaf.start, leaf.end).matchAll(isTable(source.text, leaf) ? /[^\r\n]+/g : /.+/gs);
    for (const { 0: raw, index } of parts) {
      const offset = leaf.start + index;
      for (const { start, end } of spansOf(raw, leaf.mdx ?? false))
        if (raw[start] === '`') collect(found, { range: [offset + start, offset + end], leaf });
    }
  }
  return found;
}
