import { lineCount, type Source } from '@ruut/core/internal/text';
import type { Range } from '../text/ranges.ts';
import { hasTableRule, liveText } from './code-spans.ts';
import type { Leaf } from './leaves.ts';
import { collect } from './limits.ts';
import { linkDefinitions } from './link-syntax.ts';
import { scan } from './scan.ts';

/** A heading as it is written: with hashes, underlined, or as HTML. */
export interface TypedHeading {
  form: 'hashes' | 'underlined' | 'html';
  level: number;
  /** Its text, as Markdown. */
  content: string;
  /** All of it, with its hashes, its underline or its tags. */
  range: Range;
  /** Where `content` stands. */
  textRange: Range;
  leaf: Leaf;
}

/** What must be known of a page to find its headings. */
export interface Page {
  source: Source;
  isHidden(offset: number): boolean;
  isMath(offset: number): boolean;
}

/** Matches hashes, an underline, or an `<h1>` to `<h6>` tag. */
const MAYBE_HEADING = /#(?<!\w#)(?!\S)|^[ \t>]*(?:=+|-+)[ \t]*$|<h[1-6]/gim;
const HTML_HEADING = /<h([1-6])(?:\s[^<>]*)?>(.{0,2000}?)<\/h\1>/disy;

/** The headings of a document in order. What only looks like one, in a comment or in math, is left out. */
export function typedHeadings(page: Page): TypedHeading[] {
  const { text } = page.source;
  const found: TypedHeading[] = [];
  for (const leaf of scan(page.source, MAYBE_HEADING, ({ kind }) => /heading|html|paragraph/.test(kind))) {
    const heading = leaf.kind === 'heading' && markdownHeading(text, leaf);
    if (heading) collect(found, heading);
    else if (leaf.kind === 'html' || (leaf.mdx && leaf.kind === 'paragraph'))
      for (const each of htmlHeadings(text, leaf)) collect(found, each);
  }
  // In math, a line of `=` looks like an underline, and that "heading" starts at the `$$`, just outside the math. So it
  // is the heading's end that is tested.
  const hasMath = text.includes('$$');
  return found.filter(({ range: [start, end] }) => !page.isHidden(start) && !(hasMath && page.isMath(end)));
}

function markdownHeading(text: string, leaf: Leaf): TypedHeading | undefined {
  const { start, end, lineStarts, token } = leaf;
  const level = Number(token.tag.slice(1));
  if (token.markup[0] === '#') {
    const { content } = token;
    const from = text.indexOf(content, start + level);
    return { form: 'hashes', level, content, range: [start, end], textRange: [from, from + content.length], leaf };
  }

  // Below a table or a link definition, `---` is a horizontal rule and not an underline.
  let defined = 0;
  for (const match of linkDefinitions(token.content)) defined += match[0].length;
  const content = token.content.slice(defined);
  if (content === '' || hasTableRule(content)) return undefined;
  const firstLine = lineStarts[lineCount(token.content.slice(0, defined))] as number;
  const first = defined > 0 ? text.indexOf(content.trimStart().charAt(0), firstLine) : start;
  const textRange: Range = [first, first + text.slice(first, lineStarts.at(-1)).trimEnd().length];
  return { form: 'underlined', level, content, range: [first, end], textRange, leaf };
}

function* htmlHeadings(text: string, leaf: Leaf): Generator<TypedHeading> {
  for (const { index } of liveText(text, leaf).matchAll(/<h[1-6]/gi)) {
    const start = leaf.start + index;
    HTML_HEADING.lastIndex = start;
    const match = HTML_HEADING.exec(text);
    const end = HTML_HEADING.lastIndex;
    // In MDX, each line of an element is a leaf of its own.
    if (!match || (end > leaf.end && !leaf.mdx)) continue;
    const [, level, typed = ''] = match;
    const content = leaf.prefix.includes('>') ? typed.replace(/([\r\n])[ \t>]+/g, '$1') : typed;
    const textRange = match.indices?.[2] as Range;
    yield { form: 'html', level: Number(level), content, range: [start, end], textRange, leaf };
  }
}
