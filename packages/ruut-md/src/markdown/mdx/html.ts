// Writes HTML as JSX. MDX reads the text between tags as Markdown, so text goes into strings: `<b>{"a_b_"}</b>`.
import { RuutError } from '@ruut/core';
import { quote } from '@ruut/core/internal/errors';
import { decoded, type HtmlPart, htmlParts, withoutPipes } from '../html.ts';
import { isComponent, jsxName } from './tags.ts';

const ATTRIBUTE = /\s([^\s=/>]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+?)(?=\s|\/?>$)))?/g;
const JSX_NAME = /^[A-Za-z_][\w-]*(?::[A-Za-z_][\w-]*)?$/;
/** A `;` in parentheses, as in `url(data:a;b)`, ends nothing. */
const DECLARATION = /([\w-]+)\s*:((?:[^;(]|\([^()]*\))+)/g;
const KEEPS_SPACES = /^(?:pre|script|style|textarea)$/i;
/** Text that MDX or a common plugin would change: markup, autolinks, emoji, quotes, dashes, and spaces at line ends. */
const NOT_PLAIN = /[\\`*[\]~$|:@&'"]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|www\.|--|\.\.\.|\s\n|\n(?![\p{L}│├└])|\t/iu;
/**
 * The characters that are written as `\u003c` in a string. `<` and `{` could start a marker. Within a line, `|` could
 * also end a table cell, and a backtick or `$` could close a code span or math.
 */
const UNFIT_IN_BLOCK = /[<{\u2028\u2029]/g;
const UNFIT_IN_LINE = /[<{\u2028\u2029|`$]/g;

/** Matches the placeholder of an island (see `islands.ts`). It cannot clash with real text, which never holds a NUL. */
export const STAND_IN = /\0island \d+(?: component)?\0/g;

/** A tree that we drew, as JSX that renders the same. If its text needs no protection, it stays as it is. */
export function treeAsJsx(html: string, layout: 'block' | 'inline'): string {
  const parts = htmlParts(html);
  const isPlain = ({ type, typed }: HtmlPart): boolean =>
    type !== 'text' || !(NOT_PLAIN.test(typed) || (layout === 'inline' && typed.includes('\n')));
  if (parts.every(isPlain)) return parts.map((part) => (part.type === 'text' ? part.typed : jsxTag(part))).join('');
  if (layout === 'block') return blockAsJsx(parts, []);
  return parts.map((part) => (part.type === 'text' ? jsxText(part.typed, UNFIT_IN_LINE) : jsxTag(part))).join('');
}

/**
 * Whether MDX reads an HTML block as it is meant. Its tags must be JSX already, and any text must be
 * plain, and stand in an element that opens and closes on that line.
 */
export function isJsxAlready(parts: HtmlPart[]): boolean {
  const squeezed = (tag: string): string => tag.replace(/\s/g, '').replaceAll("'", '"');
  // On the current line: how many elements are open, whether one of an earlier line has closed, and whether it has text.
  let depth = 0;
  let closesEarlier = false;
  let hasText = false;
  const isLineSound = (): boolean => !hasText || (depth === 0 && !closesEarlier);

  for (const part of parts) {
    const { type, typed, name } = part;
    if (type === 'comment' || KEEPS_SPACES.test(name) || typed.includes('\0')) return false;
    if (type !== 'text') {
      if (squeezed(jsxTag(part)) !== squeezed(typed)) return false;
      if (type !== 'empty') depth += type === 'open' ? 1 : -1;
      closesEarlier ||= depth < 0;
    } else if (typed.trim() !== '') {
      if (depth < 1 || NOT_PLAIN.test(typed) || /[\n<{}]/.test(typed)) return false;
      hasText = true;
    } else if (typed.includes('\n')) {
      if (!isLineSound()) return false;
      [depth, closesEarlier, hasText] = [0, false, false];
    }
  }
  return isLineSound();
}

/**
 * Writes an HTML block as lines that hold only tags and expressions. MDX makes no paragraph of such lines, so an
 * element may close on a later line than it opened on.
 *
 * @param verbatim is the stack of open elements that keep their spaces, such as `pre`. It is updated for the next
 * block.
 */
export function blockAsJsx(html: HtmlPart[], verbatim: string[]): string {
  const parts = withTextJoined(html).flatMap(splitAtStandIns);
  const written = parts.map((part, index) => {
    const { type, typed, name } = part;
    if (type === 'comment') return `\n${jsxComment(typed)}\n`;
    if (typed.startsWith('\0island')) return `\n${typed}\n`;
    if (type !== 'text') {
      if (type === 'open' && KEEPS_SPACES.test(name)) verbatim.push(name);
      else if (type === 'close' && KEEPS_SPACES.test(name)) verbatim.pop();
      return jsxTag(part);
    }
    // HTML drops a line end right after `<pre>`.
    const opensPre = parts[index - 1]?.type === 'open' && KEEPS_SPACES.test(parts[index - 1]?.name ?? '');
    if (verbatim.length > 0) return verbatimLines(opensPre ? typed.replace(/^\n/, '') : typed);
    if (!typed.includes('\n')) return jsxText(typed, UNFIT_IN_BLOCK);
    return typed.trim() === '' ? '\n' : `\n${jsxText(typed.replace(/[ \t\n]+/g, ' '), UNFIT_IN_BLOCK)}\n`;
  });
  return written.join('').replace(/\n\n+/g, '\n').trim();
}

/** Joins neighbouring text parts, because MDX would make a paragraph of two expressions side by side. */
function withTextJoined(parts: HtmlPart[]): HtmlPart[] {
  const joined: HtmlPart[] = [];
  for (const part of parts) {
    const last = joined.at(-1);
    if (last?.type === 'text' && part.type === 'text') last.typed += part.typed;
    else joined.push({ ...part });
  }
  return joined;
}

function splitAtStandIns(part: HtmlPart): HtmlPart[] {
  const texts = part.type === 'text' ? part.typed.split(new RegExp(`(${STAND_IN.source})`)) : [part.typed];
  return texts.filter(Boolean).map((typed) => ({ ...part, typed }));
}

/** Gives each line a string of its own, so that a tree in a `<pre>` still looks like a tree in the page's source. */
function verbatimLines(text: string): string {
  const string = jsxText(text, UNFIT_IN_BLOCK).replace(/\\./g, (pair) => (pair === '\\n' ? '\\n"}\n{"' : pair));
  return string.replace(/\{""\}$/, '');
}

function jsxText(html: string, unfit: RegExp): string {
  return `{${jsString(decoded(html), unfit)}}`;
}

function jsString(text: string, unfit: RegExp): string {
  return JSON.stringify(text).replace(unfit, (found) => `\\u${found.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** `<!-- a -->` as a JavaScript comment in braces, on one line. */
export function jsxComment(comment: string): string {
  const text = comment.slice(4, -3).replace(/\s+/g, ' ').trim();
  return `{/* ${text.replaceAll('*/', '* /').replace(/\\?\|/g, '\\|')} */}`;
}

/** `<IMG src=a.png>` becomes `<img src="a.png" />`. */
export function jsxTag({ type, typed, name }: HtmlPart): string {
  const tag = jsxName(name);
  if (type === 'close') return `</${tag}>`;

  const attributes = Array.from(typed.matchAll(ATTRIBUTE), ([, key = '', double, single, bare]) => {
    if (!JSX_NAME.test(key))
      throw new RuutError('syntax', `MDX has no attribute such as ${quote(key)} of <${name}>; rename or remove it`);
    const value = double ?? single ?? bare;
    if (value === undefined) return ` ${key}`;
    if (isComponent(name) && /^\{\w+\}$/.test(bare ?? '')) return ` ${key}=${bare}`;
    if (key === 'style') return ` style={${styleObject(decoded(value))}}`;
    return ` ${key}="${withoutPipes(value.replace(/\s+/g, ' ').replaceAll('"', '&quot;'))}"`;
  });
  return `<${tag}${attributes.join('')}${type === 'empty' ? ' />' : '>'}`;
}

/** React takes no style as a string. `font-size: 2em` becomes `{"fontSize": "2em"}`. */
function styleObject(style: string): string {
  const entries = Array.from(style.matchAll(DECLARATION), ([, name = '', value = '']) => {
    const key = name.startsWith('--') ? name : name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
    return `"${key}": ${jsString(value.trim(), UNFIT_IN_LINE)}`;
  });
  return `{${entries.join(', ')}}`;
}
