import { RuutError } from '@ruut/core';
import { checkLimit } from '@ruut/core/internal/errors';
import MarkdownIt from 'markdown-it';
import { applyEdits } from '../../text/edits.ts';
import type { HtmlPart } from '../html.ts';

let md: MarkdownIt | undefined;

/** HTML forgives `*a <b>c* d</b>`, and MDX does not. Throws unless elements, emphasis and links nest properly. */
export function checkNesting(paragraph: string, parts: HtmlPart[], strays: Set<HtmlPart>): void {
  checkLimit('inlineLength', paragraph.length);
  const single = parts.filter((part) => strays.has(part) || part.type === 'empty' || part.type === 'comment');
  const paired = applyEdits(
    paragraph,
    single.map(({ start, typed }) => ({ start, end: start + typed.length, text: '<?.?>' })),
  );

  md ??= new MarkdownIt({ html: true });
  const open: ('tag' | 'markup')[] = [];
  const crosses = md.parseInline(paired, {})[0]?.children?.some(({ type, nesting, content }) => {
    const kind = type === 'html_inline' && /^<[/a-z]/i.test(content) ? 'tag' : 'markup';
    if (kind === 'tag' ? content[1] === '/' : nesting < 0) return open.pop() !== kind;
    if (kind === 'tag' || nesting > 0) open.push(kind);
    return false;
  });
  if (crosses || open.length > 0)
    throw new RuutError(
      'syntax',
      'an HTML element of the included text overlaps with emphasis or a link, which MDX cannot compile; close the one that opens last first, or add "| code"',
    );
}
