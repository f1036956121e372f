// Writes the text of a Markdown paragraph so that MDX reads the same.
import { applyEdits, type Edit } from '../../text/edits.ts';
import { type Range, within } from '../../text/ranges.ts';
import { AUTOLINK, FILLER, hasTableRule, liveInline } from '../code-spans.ts';
import { htmlParts } from '../html.ts';
import { collect } from '../limits.ts';
import { urlRanges } from '../link-syntax.ts';
import { jsxComment, jsxTag } from './html.ts';
import { checkNesting, pairTags } from './tags.ts';

const EMAIL = /<[\w.!#$%&'*+/=?^{|}~-]+@[A-Za-z\d][A-Za-z\d.-]*>/;
const ONE_LINE_COMMENT = /\{\/\*(?:(?!\*\/).){0,1000}\*\/\}/;
/** A URL that GitHub turns into a link. The link takes in everything up to the next space or `<`, even a backslash. */
const BARE_URL = /(?:https?:\/\/|www\.)[^\s<{}]*/;
/** An escaped `<`, or one in a code span. Once a bare URL has taken in the `\` or the backtick, it would start a tag. */
const HIDDEN_BRACKET = /\\<|`[^<]{0,1000}</;
const STATEMENT = /^(?:im|ex)port(?= |$)/;
const CELL_BORDER = /(\n|(?<!\\)\|)/;
const SIGNS = /[<{}]/;
/** MDX reads a line that starts with `<` or `{` as JSX, even in the middle of a code span. */
const BEFORE_JSX = /\n[ \t]*(?=[<{])/g;

/**
 * Comments and autolinks get their MDX form, and tags that pair up become JSX. All other braces and `<` are escaped.
 *
 * @param raw has no prefix of a list item or quote.
 */
export function inlineAsMdx(raw: string): string {
  // Nothing may run from one cell of a table into the next.
  return hasTableRule(raw) ? raw.split(CELL_BORDER).map(cellOrParagraphAsMdx).join('') : cellOrParagraphAsMdx(raw);
}

function cellOrParagraphAsMdx(raw: string): string {
  const live = liveInline(raw);
  const { urls, brackets } = linkUrls(live);
  const parts = htmlParts(live).filter(({ type, start }) => type !== 'text' && !within(urls, start));
  const { strays, pairs } = pairTags(parts);
  if (pairs.length > 0) checkNesting(raw, parts, strays);
  const markup = new Map(parts.filter((part) => !strays.has(part)).map((part) => [part.start, part]));

  const edits: Edit[] = [];
  let bareUrlEnd = -1;
  function replace(start: number, length: number, text: string): number {
    collect(edits, { start, end: start + length, text });
    return start + length;
  }

  /** Adds the edit that a match of the patterns below needs, and returns the offset at which the search goes on. */
  function convertMatch(found: string, at: number): number {
    // An empty element ends a bare URL, which would take in what follows.
    const gap = at === bareUrlEnd ? '<></>' : '';
    const part = markup.get(at);
    if (part)
      return replace(at, part.typed.length, part.type === 'comment' ? gap + jsxComment(part.typed) : jsxTag(part));
    // Inside an element, lines are joined: MDX would end the paragraph at a line that holds only `</b>`.
    if (found === '\n') return within(pairs, at) ? replace(at, 1, ' ') : at + 1;
    if (within(urls, at)) {
      return SIGNS.test(found.charAt(0)) && !brackets.has(at) ? replace(at, 1, `\\${raw[at]}`) : at + 1;
    }
    if (found.length === 1) return replace(at, 1, `${gap}\\${found}`);
    if (found[0] === '<') return replace(at, found.length, gap + linkTo(raw.slice(at + 1, at + found.length - 1)));
    if (found === 'import' || found === 'export') return replace(at, 1, `&#${found.charCodeAt(0)};`);
    if (found[0] === '{') return at + found.length;
    bareUrlEnd = at + found.length;
    const hidden = raw.slice(at, bareUrlEnd).search(HIDDEN_BRACKET);
    if (hidden >= 0) replace(at + hidden, 0, '<></>');
    return bareUrlEnd;
  }

  const patterns = [AUTOLINK, EMAIL, ONE_LINE_COMMENT, BARE_URL, STATEMENT, SIGNS, /\n/];
  const finder = new RegExp(patterns.map(({ source }) => source).join('|'), 'gm');
  for (let found = finder.exec(live); found; found = finder.exec(live))
    finder.lastIndex = convertMatch(found[0], found.index);
  for (const { 0: gap, index } of raw.matchAll(BEFORE_JSX)) if (live[index] === FILLER) replace(index, gap.length, ' ');
  return applyEdits(raw, edits);
}

/** The destinations of links, each with the character before it, and the `<` of those in angle brackets. */
function linkUrls(live: string): { urls: Range[]; brackets: Set<number> } {
  const urls: Range[] = [];
  const brackets = new Set<number>();
  for (const [start, end] of urlRanges(live)) {
    const isBracketed = live[start - 1] === '<';
    if (isBracketed) brackets.add(start - 1);
    collect(urls, [start - (isBracketed ? 2 : 1), end]);
  }
  return { urls, brackets };
}

/** `https://a` becomes `[https://a](https://a)`. */
function linkTo(address: string): string {
  const url = address.includes(':') ? address : `mailto:${address}`;
  return `[${address.replace(/[\\`*_[\]{}~$|&]/g, '\\$&')}](${url.replace(/[\\|&(){}`]/g, '\\$&')})`;
}
