import { lineCount, type Source } from '@ruut/core/internal/text';
import { Draft } from '../text/draft.ts';
import { applyEdits } from '../text/edits.ts';
import { type Range, within } from '../text/ranges.ts';
import { hasTableRule, liveText } from './code-spans.ts';
import type { Leaf } from './leaves.ts';
import { collect } from './limits.ts';
import { linkDefinitions } from './link-syntax.ts';
import { mathOf } from './math.ts';
import { scan } from './scan.ts';

/** A heading as it is written: with hashes, underlined, or as HTML. */
export interface TypedHeading {
  form: 'hashes' | 'underlined' | 'html';
  level: number;
  /** Its text, as Markdown. */
  content: string;
  start: number;
  end: number;
}

/** Matches hashes, an underline, an `<h1>` to `<h6>` tag, or the start of a comment, which may hide headings. */
const MAYBE_HEADING = /#(?<!\w#)(?!\S)|^[ \t>]*(?:=+|-+)[ \t]*$|<h[1-6]|<!--/gim;
const HTML_HEADING = /<h([1-6])(?:\s[^<>]*)?>(.{0,2000}?)<\/h\1>/isy;
const HTML_HEADING_OR_COMMENT = /<h[1-6]|<!--|\{\/\*|<(?:script|style|textarea)\b/gi;

/** The headings of a document in order. What only looks like one, in a comment or in math, is left out. */
export function typedHeadings(source: Source): TypedHeading[] {
  const found: TypedHeading[] = [];
  const comments: Range[] = [];
  for (const leaf of scan(source, MAYBE_HEADING)) {
    if (leaf.indentedUnder || leaf.kind === 'fence') continue;
    if (leaf.kind === 'heading') {
      const heading = markdownHeading(source.text, leaf);
      if (heading) collect(found, heading);
    } else if (leaf.kind === 'html' || leaf.mdx) {
      for (const heading of htmlHeadings(source.text, leaf, comments)) collect(found, heading);
    }
  }
  const math = found.length > 0 && source.text.includes('$$') ? mathOf(source) : [];
  // In math, a line of `=` looks like an underline, and that "heading" starts at the `$$`, just outside the math. So it
  // is the heading's end that is tested.
  return found.filter(({ start, end }) => !within(comments, start) && !within(math, end));
}

function markdownHeading(text: string, { start, end, lineStarts, token }: Leaf): TypedHeading | undefined {
  const level = Number(token.tag.slice(1));
  if (token.markup[0] === '#') return { form: 'hashes', level, content: token.content, start, end };

  // Below a table or a link definition, `---` is a horizontal rule and not an underline.
  let defined = 0;
  for (const match of linkDefinitions(token.content)) defined += match[0].length;
  const content = token.content.slice(defined);
  if (content === '' || hasTableRule(content)) return undefined;
  const firstLine = lineStarts[lineCount(token.content.slice(0, defined))] as number;
  const first = defined > 0 ? text.indexOf(content.trimStart().charAt(0), firstLine) : start;
  return { form: 'underlined', level, content, start: first, end };
}

/** @param comments collects the ranges that hide headings. A comment may go on past the end of the leaf. */
function* htmlHeadings(text: string, leaf: Leaf, comments: Range[]): Generator<TypedHeading> {
  for (const { 0: opening, index } of liveText(text, leaf).matchAll(HTML_HEADING_OR_COMMENT)) {
    const start = leaf.start + index;
    if (start < (comments.at(-1)?.[1] ?? 0) || (opening === '{/*' && !leaf.mdx)) continue;
    if (opening === '<!--' || opening === '{/*') {
      const close = text.indexOf(opening === '<!--' ? '-->' : '*/', start + 2);
      collect(comments, [start, close < 0 ? text.length : close]);
      continue;
    }
    if (!/^<h/i.test(opening)) {
      // A `<script>`, `<style>` or `<textarea>` hides headings as a comment does, but only in an HTML block.
      if (leaf.kind !== 'html') continue;
      const close = text.slice(start, leaf.end).indexOf(`</${opening.slice(1)}`);
      collect(comments, [start, close < 0 ? leaf.end : start + close]);
      continue;
    }
    HTML_HEADING.lastIndex = start;
    const [whole, level, typed = ''] = HTML_HEADING.exec(text) ?? [];
    const end = start + (whole?.length ?? 0);
    // In MDX, each line of an element is a leaf of its own.
    if (!whole || (end > leaf.end && !leaf.mdx)) continue;
    const content = leaf.prefix.includes('>') ? typed.replace(/([\r\n])[ \t>]+/g, '$1') : typed;
    yield { form: 'html', level: Number(level), content, start, end };
  }
}

/**
 * Moves every heading down by some levels, or up, as far as levels 1 to 6 allow.
 *
 * @param file is where the text comes from, which may be MDX.
 */
export function shiftHeadings(markdown: string, levels: number, file?: string): string {
  const headings = levels === 0 ? [] : typedHeadings(new Draft(markdown, file)).filter(({ form }) => form !== 'html');
  const edits = headings.map(({ form, level, content, start, end }) => {
    const hashes = '#'.repeat(Math.min(Math.max(level + levels, 1), 6));
    if (form === 'hashes') return { start, end: start + level, text: hashes };
    // An underlined heading gets hashes, as underlines have only two levels. `C#` becomes `## C# #`, to keep its `#`.
    const text = content
      .split('\n')
      .map((line) => line.trim())
      .join(' ');
    return { start, end, text: `${hashes} ${text}${text.endsWith('#') ? ' #' : ''}` };
  });
  return applyEdits(markdown, edits);
}
