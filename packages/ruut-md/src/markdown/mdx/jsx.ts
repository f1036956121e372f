// Finds where the JSX and JavaScript of an MDX page end. It knows strings, comments and brackets, and no more grammar.

const TAG_START = /<\/?(?:[A-Za-z_$][\w$.:-]*|(?=>))/y;
/** Space, a name, `=` or a quoted value. */
const ATTRIBUTE_PART = /\s+|[\w$:-]+|=|"[^"]*"|'[^']*'/y;
const TAG_END = /\/?\s*>/y;
/** A quote that its line does not close is text, as in `<p>don't</p>`. So is the `//` of a URL. */
const STRING_OR_LINE_COMMENT = /"(?:[^"\\\n]|\\.){0,5000}"|(?<!\w)'(?:[^'\\\n]|\\.){0,5000}'|(?<!:)\/\/.*/y;
const BLANK_LINE = /\n[ \t]*(?:\n|$)/y;
/** On a page where so many things never close, the others are followed only a short way, to keep the time linear. */
const MOST_UNCLOSED = 20;
const SHORT_WAY = 100;

/** Each method takes the offset at which something starts, and gives the offset after it, or -1. */
export class JsxReader {
  readonly #text: string;
  #unclosed = 0;

  constructor(text: string) {
    this.#text = text;
  }

  /** A tag, an expression in braces, or an HTML comment, which Docusaurus allows. */
  endOfItem(start: number): number {
    if (this.#text[start] === '{') return this.#endOfScript(start, 'brace');
    if (!this.#text.startsWith('<!--', start)) return this.#endOfTag(start);
    const end = this.#after('-->', start + 2, this.#reach(start));
    if (end < 0) this.#unclosed++;
    return end;
  }

  /** `import` and `export` statements go on to the first blank line that is outside all brackets. */
  endOfStatements(start: number): number {
    return this.#endOfScript(start, 'blank line');
  }

  #endOfTag(start: number): number {
    let at = this.#match(TAG_START, start);
    while (at >= 0) {
      const end = this.#match(TAG_END, at);
      if (end >= 0) return end;
      at = this.#text[at] === '{' ? this.#endOfScript(at, 'brace') : this.#match(ATTRIBUTE_PART, at);
    }
    return -1;
  }

  #endOfScript(start: number, until: 'brace' | 'blank line'): number {
    const text = this.#text;
    const reach = this.#reach(start);
    const [openers, closers] = until === 'brace' ? ['{', '}'] : ['{[(', '}])'];
    /** The depth of brackets around each `${` of a template string that is open. */
    const templates: number[] = [];
    let depth = 0;
    let inTemplate = false;
    for (let at = start; at >= 0 && at < reach; ) {
      const character = text[at] as string;
      let next = at + 1;
      if (character === '\\') next++;
      else if (character === '`') inTemplate = !inTemplate;
      else if (inTemplate) {
        inTemplate = !text.startsWith('${', at);
        if (!inTemplate) templates.push(depth);
      } else if (openers.includes(character)) depth++;
      else if (closers.includes(character)) {
        inTemplate = --depth === templates.at(-1);
        if (inTemplate) templates.pop();
        else if (depth === 0 && until === 'brace') return next;
      } else if (text.startsWith('/*', at)) next = this.#after('*/', at + 2, reach);
      else if (`"'/`.includes(character)) next = Math.max(this.#match(STRING_OR_LINE_COMMENT, at), next);
      else if (depth <= 0 && this.#match(BLANK_LINE, at) >= 0) return at;
      at = next;
    }
    if (reach === text.length && depth === 0 && !inTemplate) return reach;
    this.#unclosed++;
    return -1;
  }

  #reach(start: number): number {
    return Math.min(this.#unclosed > MOST_UNCLOSED ? start + SHORT_WAY : Infinity, this.#text.length);
  }

  #after(closer: string, from: number, reach: number): number {
    const found = this.#text.slice(from, reach).indexOf(closer);
    return found < 0 ? -1 : from + found + closer.length;
  }

  #match(pattern: RegExp, at: number): number {
    pattern.lastIndex = at;
    return pattern.test(this.#text) ? pattern.lastIndex : -1;
  }
}
