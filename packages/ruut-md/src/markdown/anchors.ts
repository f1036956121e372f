// The headings of a page as the targets of links, and a table of contents made of such links.
import { checkLimit } from '@ruut/core/internal/errors';
import { startOfLine, withLineFeeds } from '@ruut/core/internal/text';
import { slug } from 'github-slugger';
import MarkdownIt from 'markdown-it';
import type Token from 'markdown-it/lib/token.mjs';
import { Draft } from '../text/draft.ts';
import { isMdx } from '../text/file-types.ts';
import { replaceLive } from './code-spans.ts';
import { definitionsOf, keyOf, referencesOf } from './definitions.ts';
import { isOmitted, withoutJsx } from './heading-notes.ts';
import { typedHeadings } from './headings.ts';

export interface Heading {
  level: number;
  /** The heading's text, as Markdown that can stand between the brackets of a link. */
  label: string;
  anchor: string;
  /** Where the heading's line starts in the document. */
  offset: number;
  /** Whether it has `<!-- omit in toc -->`, on the same line or on the one above. */
  omitted: boolean;
}

const FOOTNOTE_REFERENCE = /\[\^[^\s[\]]+\]/g;
/** Zero-width joiners, as in `👩‍💻`. GitHub keeps them in an anchor, but MDX sites, with github-slugger, do not. */
const JOINERS = /([\u200c\u200d])/;
/** The characters to escape in the text of a link. A `_` inside a word needs no escape. */
const MARKUP = /[\\`*[\]<~]|&(?=#?\w+;)|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu;
const KEPT_AS_TYPED = /^(?:text_special|(?:em|strong|s)_(?:open|close))$/;

/**
 * The headings of a document, those written as HTML too, with the anchors that GitHub gives them.
 *
 * @param file is the document's name, which tells whether it is MDX.
 */
export function headingsOf(markdown: string, file?: string): Heading[] {
  const source = new Draft(markdown, file);
  const typed = typedHeadings(source);
  const md = new MarkdownIt({ html: true });
  const defined = new Set(
    typed.some(({ content }) => content.includes('[')) ? definitionsOf(source).map(({ key }) => key) : [],
  );
  const references = Object.fromEntries([...defined].map((key) => [key, { href: '', title: '' }]));
  const footnotes = footnoteNumbers(source, defined);
  const unique = uniqueAnchors();

  /** @param show gives the text that stands for a footnote's number. */
  function parse(content: string, show: (number: number) => string): Token[] {
    const text = replaceLive(content, FOOTNOTE_REFERENCE, (reference) => {
      const number = footnotes.get(keyOf(reference.slice(1, -1)));
      return number ? show(number) : reference;
    });
    const parts: Token[] = [];
    md.inline.parse(withLineFeeds(text).trim(), md, { references }, parts);
    return parts;
  }

  let offset = 0;
  let previous = 0;
  return typed.map(({ level, content: typedContent, start, end }) => {
    checkLimit('inlineLength', typedContent.length);
    const { content, ownAnchor } = withoutJsx(typedContent, isMdx(file));
    // Many HTML headings may share one long line, so its start is looked up only once.
    if (/[\r\n]/.test(markdown.slice(previous, start))) offset = startOfLine(markdown, start);
    previous = start;
    // A footnote reference is a link, so it is left out of the label. Its number does count for the anchor.
    const parts = parse(content, () => '');
    const text = (footnotes.size > 0 ? parse(content, String) : parts).map(asText).join('');
    const anchor = ownAnchor ?? unique(isMdx(file) ? slug(text) : slugWithJoiners(text));
    const omitted = isOmitted(markdown, typedContent, offset, end);
    return { level, label: parts.map(asLabel).join('').trim(), anchor, offset, omitted };
  });
}

/** Footnotes are numbered in the order of their first use. */
function footnoteNumbers(source: Draft, defined: Set<string>): Map<string, number> {
  const isFootnote = (key: string): boolean => key[0] === '^' && defined.has(key);
  const used = [...defined].some(isFootnote) ? [...referencesOf(source)].filter(isFootnote) : [];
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

function asText({ type, content }: Token): string {
  return type === 'text' || type === 'text_special' || type === 'code_inline' ? content : '';
}

/** Writes a token as part of a link's text. Code and emphasis stay, while links, images and tags lose their markup. */
function asLabel({ type, content, markup }: Token): string {
  if (type === 'text') return content.replace(MARKUP, '\\$&');
  if (type === 'code_inline')
    return /^`|`$/.test(content) ? `${markup} ${content} ${markup}` : markup + content + markup;
  if (type === 'softbreak' || type === 'hardbreak') return ' ';
  return KEPT_AS_TYPED.test(type) ? markup : '';
}

/** A table of contents: a nested list of links to the headings of those levels. */
export function contents(headings: Heading[], from: number, to: number): string {
  const open: number[] = [];
  return headings
    .filter(({ level, label, omitted }) => level >= from && level <= to && label !== '' && !omitted)
    .map(({ level, label, anchor }) => {
      // A `####` right below a `##` goes in by one step only. Two steps would make it indented code.
      while ((open.at(-1) ?? 0) >= level) open.pop();
      return `${'  '.repeat(open.push(level) - 1)}- [${label}](#${anchor})`;
    })
    .join('\n');
}
