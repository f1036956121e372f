// The headings of a page as the targets of links.
import { checkLimit } from '@ruut/core/internal/errors';
import { startOfLine, withLineFeeds } from '@ruut/core/internal/text';
import { slug } from 'github-slugger';
import MarkdownIt from 'markdown-it';
import type Token from 'markdown-it/lib/token.mjs';
import { isMdx } from '../text/file-types.ts';
import { replaceLive } from './code-spans.ts';
import { type Definition, keyOf, type Reference } from './definitions.ts';
import { type Page, type TypedHeading, typedHeadings } from './heading-syntax.ts';
import { FINAL_ID, withoutJsx } from './ids.ts';

export interface Heading extends TypedHeading {
  /** What a reader sees: no markup, and no `{#id}`. */
  text: string;
  /** The anchor that its author gave it, as in `{#id}`. Sites heed that, but GitHub does not. */
  id: string | undefined;
  /** The anchor that GitHub makes of its text, such as `usage-1` for the second "Usage". */
  slug: string;
  /** The heading's text, as Markdown that can stand between the brackets of a link. */
  label: string;
  /** The anchor to link to: `id` in MDX, where it surely counts, and otherwise `slug`. */
  anchor: string;
  /** Where the heading's line starts in the document. */
  offset: number;
}

interface PageWithDefinitions extends Page {
  allDefinitions: Definition[];
  references: ReadonlyMap<string, Reference[]>;
}

type Inline = Pick<Token, 'type' | 'content' | 'markup'>;

const FOOTNOTE_REFERENCE = /\[\^[^\s[\]]+\]/g;
/** Zero-width joiners, as in `👩‍💻`. GitHub keeps them in an anchor, but MDX sites, with github-slugger, do not. */
const JOINERS = /([\u200c\u200d])/;
/** The characters to escape in the text of a link. A `_` inside a word needs no escape. */
const MARKUP = /[\\`*[\]<~]|&(?=#?\w+;)|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu;
const MAYBE_MARKUP = /[\\`*_[\]<~&\r\n]/;
const KEPT_AS_TYPED = /^(?:text_special|(?:em|strong|s)_(?:open|close))$/;

let inlineParser: MarkdownIt | undefined;

/** The headings of a page, those written as HTML too, with their anchors. */
export function anchoredHeadings(page: PageWithDefinitions): Heading[] {
  const { text: markdown, file } = page.source;
  const typed = typedHeadings(page);
  const hasBrackets = typed.some(({ content }) => content.includes('['));
  const defined = new Set(hasBrackets ? page.allDefinitions.map(({ key }) => key) : []);
  const references = Object.fromEntries([...defined].map((key) => [key, { href: '', title: '' }]));
  const footnotes = footnoteNumbers(page, defined);
  const unique = uniqueAnchors();

  /** @param show gives the text that stands for a footnote's number. */
  function parse(content: string, show: (number: number) => string): Inline[] {
    if (!MAYBE_MARKUP.test(content)) return [{ type: 'text', content: content.trim(), markup: '' }];
    const text = replaceLive(content, FOOTNOTE_REFERENCE, (reference) => {
      const number = footnotes.get(keyOf(reference.slice(1, -1)));
      return number ? show(number) : reference;
    });
    const parts: Token[] = [];
    inlineParser ??= new MarkdownIt({ html: true });
    inlineParser.inline.parse(withLineFeeds(text).trim(), inlineParser, { references }, parts);
    return parts;
  }

  let offset = 0;
  let previous = 0;
  return typed.map((heading) => {
    const [start] = heading.range;
    checkLimit('inlineLength', heading.content.length);
    const { content, ownAnchor } = withoutJsx(heading.content, isMdx(file));
    // Many HTML headings may share one long line, so its start is looked up only once.
    if (/[\r\n]/.test(markdown.slice(previous, start))) offset = startOfLine(markdown, start);
    previous = start;
    // A footnote reference is a link, so it is left out of the label. Its number does count for the anchor.
    const parts = parse(content, () => '');
    const numbered = (footnotes.size > 0 ? parse(content, String) : parts).map(asText).join('');
    const plainSlug = isMdx(file) ? slug(numbered) : slugWithJoiners(numbered);
    const text = parts.map((part) => (part.type.endsWith('break') ? ' ' : asText(part))).join('');
    const ownSlug = ownAnchor || heading.leaf.indentedUnder ? plainSlug : unique(plainSlug);
    const id = ownAnchor ?? FINAL_ID.exec(heading.content)?.[1];
    return {
      ...heading,
      text: (id ? text.replace(FINAL_ID, '') : text).trim(),
      id,
      slug: ownSlug,
      label: parts.map(asLabel).join('').trim(),
      anchor: ownAnchor ?? ownSlug,
      offset,
    };
  });
}

/** Footnotes are numbered in the order of their first use. */
function footnoteNumbers(page: PageWithDefinitions, defined: Set<string>): Map<string, number> {
  const isFootnote = (key: string): boolean => key[0] === '^' && defined.has(key);
  const used = [...defined].some(isFootnote) ? [...page.references.keys()].filter(isFootnote) : [];
  return new Map(used.map((key, index) => [key, index + 1]));
}

function slugWithJoiners(text: string): string {
  return text
    .split(JOINERS)
    .map((part) => (JOINERS.test(part) ? part : slug(part)))
    .join('');
}

/** Returns a function that gives `use` the first time, then `use-1`, `use-2` and so on. */
function uniqueAnchors(): (anchor: string) => string {
  const repeats = new Map<string, number>();
  return (anchor) => {
    let unique = anchor;
    while (repeats.has(unique)) {
      const count = (repeats.get(anchor) as number) + 1;
      repeats.set(anchor, count);
      unique = `${anchor}-${count}`;
    }
    repeats.set(unique, 0);
    return unique;
  };
}

function asText({ type, content }: Inline): string {
  return type === 'text' || type === 'text_special' || type === 'code_inline' ? content : '';
}

/** Writes a token as part of a link's text. Code and emphasis stay, while links, images and tags lose their markup. */
function asLabel({ type, content, markup }: Inline): string {
  if (type === 'text') return content.replace(MARKUP, '\\$&');
  if (type === 'code_inline')
    return /^`|`$/.test(content) ? `${markup} ${content} ${markup}` : markup + content + markup;
  if (type === 'softbreak' || type === 'hardbreak') return ' ';
  return KEPT_AS_TYPED.test(type) ? markup : '';
}
