// Finds where the tags, expressions and statements of an MDX page end.
import { endOfScript } from './script.ts';

const TAG_START = /<\/?(?:[A-Za-z_$][\w$.:-]*|(?=>))/y;
/** Space, a name, `=` or a quoted value. */
const ATTRIBUTE_PART = /\s+|[\w$:-]+|=|"[^"]*"|'[^']*'/y;
const TAG_END = /\/?\s*>/y;
/** Braces that need no parser: a comment on one line, as a marker is, and those with no quote, slash or tag inside. */
const PLAIN_BRACES = /\{(?:\/\*(?:(?!\*\/).){0,1000}\*\/|[^{}<"'`/]{0,1000})\}/y;
/**
 * Once this many things on a page have failed to close, later ones are read only `SHORT_WAY` characters far. Otherwise
 * a page of stray `{` would take quadratic time.
 */
const MOST_UNCLOSED = 20;
const SHORT_WAY = 100;

/** Each method takes the offset at which something starts, and gives the offset after it, or -1. */
export class JsxReader {
  readonly #text: string;
  #unclosed = 0;

  constructor(text: string) {
    this.#text = text;
  }

  /** A tag, an expression in braces, or an HTML comment, which some sites allow. */
  endOfItem(start: number): number {
    if (this.#text[start] === '{') return this.#endOfBraces(start);
    if (!this.#text.startsWith('<!--', start)) return this.#endOfTag(start);
    return this.#follow(start, (rest) => {
      const close = rest.indexOf('-->', 2);
      return close < 0 ? -1 : close + '-->'.length;
    });
  }

  /** A block of `import` and `export` statements. */
  endOfStatements(start: number): number {
    return this.#follow(start, (rest) => endOfScript(rest, 'blank line'));
  }

  #endOfTag(start: number): number {
    let at = this.#match(TAG_START, start);
    while (at >= 0) {
      const end = this.#match(TAG_END, at);
      if (end >= 0) return end;
      at = this.#text[at] === '{' ? this.#endOfBraces(at) : this.#match(ATTRIBUTE_PART, at);
    }
    return -1;
  }

  #endOfBraces(start: number): number {
    const end = this.#match(PLAIN_BRACES, start);
    if (end >= 0) return end;
    return this.#follow(start, (rest) => {
      const length = endOfScript(rest, 'brace');
      return length >= 0 ? length : endOfPairedBraces(rest);
    });
  }

  /** @param lengthIn gives the length of the item at the start of `rest`, or -1 if it never closes. */
  #follow(start: number, lengthIn: (rest: string) => number): number {
    const reach = this.#unclosed > MOST_UNCLOSED ? SHORT_WAY : Infinity;
    const length = lengthIn(this.#text.slice(start, start + reach));
    if (length >= 0 && length < reach) return start + length;
    this.#unclosed++;
    return -1;
  }

  #match(pattern: RegExp, at: number): number {
    pattern.lastIndex = at;
    return pattern.test(this.#text) ? pattern.lastIndex : -1;
  }
}

/** Finds the closing brace by counting, for braces that hold no JavaScript but math, or Markdown as MDX 1 allowed. */
function endOfPairedBraces(text: string): number {
  let depth = 0;
  for (const { 0: brace, index } of text.matchAll(/[{}]/g)) {
    depth += brace === '{' ? 1 : -1;
    if (depth === 0) return index + 1;
  }
  return -1;
}
