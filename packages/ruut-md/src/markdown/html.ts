// Takes raw HTML apart, and writes it again for a place where Markdown is read inside it.
import { HTML_OPEN_CLOSE_TAG_RE } from 'markdown-it/lib/common/html_re.mjs';
import { unescaped } from './code-spans.ts';
import { collect } from './limits.ts';

export interface HtmlPart {
  type: 'open' | 'close' | 'empty' | 'comment' | 'text';
  typed: string;
  start: number;
  /** The name of a tag. It is empty for text and comments. */
  name: string;
}

const VOID_ELEMENT = /^(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/i;
const CHARACTER_REFERENCE = /&#?\w+;/g;

/** The tags, comments and text of some HTML, in order. */
export function htmlParts(html: string): HtmlPart[] {
  const tag = new RegExp(HTML_OPEN_CLOSE_TAG_RE.source.slice(1), 'y');
  const lastCommentEnd = html.lastIndexOf('-->');
  const parts: HtmlPart[] = [];
  let done = 0;
  function add(type: HtmlPart['type'], end: number, name = ''): void {
    if (end > done) collect(parts, { type, typed: html.slice(done, end), start: done, name });
    done = end;
  }

  for (let at = html.indexOf('<'); at >= 0; at = html.indexOf('<', Math.max(done, at + 1))) {
    tag.lastIndex = at;
    const typed = tag.exec(html)?.[0];
    if (typed) {
      const name = (/[\w-]+/.exec(typed) as RegExpExecArray)[0];
      add('text', at);
      add(typeOfTag(typed, name), at + typed.length, name);
    } else if (html.startsWith('<!--', at) && lastCommentEnd >= at + 2) {
      add('text', at);
      add('comment', html.indexOf('-->', at + 2) + 3);
    }
  }
  add('text', html.length);
  return parts;
}

function typeOfTag(typed: string, name: string): HtmlPart['type'] {
  if (typed[1] === '/') return 'close';
  return typed.endsWith('/>') || VOID_ELEMENT.test(name) ? 'empty' : 'open';
}

/** The text that a browser shows: `&amp;` becomes `&`. Backslashes stay, as they escape nothing in HTML. */
export function decoded(text: string): string {
  return text.replace(CHARACTER_REFERENCE, unescaped);
}

/** In a table, a `|` would end the cell. */
export function withoutPipes(tag: string): string {
  return tag.replaceAll('|', '&#124;');
}

/** The characters that Markdown could read as markup. A `_` inside a word is safe. */
const MARKUP = /[\\`*[\]~$|^\n]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu;
/** A word that may become a link or an emoji. Writing `@` as `&#64;` would not stop that, as hosts decode first. */
const MAYBE_LINK_OR_EMOJI = /(?<!\S)(?=\S*?(?:www\.|@|:\S))\S+/gi;
const WHERE_TO_BREAK = /(?<=[.@:/])(?=.)|(?<=www)(?=\.)/gi;
/** The places between a line end and a space. remark would drop such a space unless something stands between them. */
const SPACE_AT_LINE_END = /(?<=\n)(?=[ \t])|(?<=[ \t])(?=\n)/g;
/** An empty comment, which splits a piece of text in two and shows nothing. */
const GAP = '<!-- -->';

/**
 * Our HTML as one line that can stand inside a paragraph or a table cell, where the text between
 * tags is Markdown. `__init__.py` becomes `&#95;&#95;init&#95;&#95;.py`, and `a@b.c` gets empty comments that break it up.
 */
export function inlineHtml(html: string): string {
  const asText = (text: string): string =>
    text
      .replaceAll('&#10;', '\n')
      .replace(MAYBE_LINK_OR_EMOJI, (word) => word.replace(WHERE_TO_BREAK, GAP))
      .replace(SPACE_AT_LINE_END, GAP)
      .replace(MARKUP, (character) => `&#${character.charCodeAt(0)};`);
  return htmlParts(html)
    .map(({ type, typed }) => (type === 'text' ? asText(typed) : withoutPipes(typed)))
    .join('');
}
