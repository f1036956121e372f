// Reads a file into rows that know how deep they are, whether they are code, and where their brackets close.
import { checkLimit } from '../../limits.ts';
import { columnAt, ended } from '../../lines.ts';
import { rememberingRecent } from '../../recent.ts';
import type { Excerpt, Line } from '../excerpt.ts';
import type { Language } from './language.ts';
import { languageOf } from './languages.ts';
import { tokensOf } from './tokens.ts';

/** A line of the file. Rows name each other by index, which is one less than `number`. */
export interface Row extends Line {
  /** Where it starts in the text. */
  offset: number;
  /** An `inner` row starts inside a string, a comment or a tag that began above it. */
  kind: 'blank' | 'code' | 'comment' | 'directive' | 'inner';
  /** The text without its indentation, and without a comment at its end. */
  code: string;
  /** The width of its indentation, but see `Language.depth`. */
  depth: number;
  /** The last row that closes something opened here: its own index if none does, and `Infinity` if one never closes. */
  closedAt: number;
  /** The first row that opened something closed here, or else its own index. */
  openedAt: number;
  /** It starts inside a pair of brackets, tags or keywords. */
  isEnclosed: boolean;
  /** Something in the file is never closed, so any of its brackets may have been paired with the wrong one. */
  isUnsure: boolean;
  language: Language;
}

/** What HTML and templates need not close. A template's block is named with its `{`. */
const MAY_STAY_OPEN =
  /^(?:\{.+|area|base|br|col|dd|dt|embed|hr|img|input|li|link|meta|option|p|param|source|tbody|td|th|thead|tr|track|wbr)$/;
const OPENERS: Record<string, string> = { ')': '(', ']': '[', '}': '{' };

/** The rows of a text, by the file's name: two files may have the same text, and differ in their language. */
const outlinesOf = rememberingRecent(() => new Map<string, Row[]>());

const filesRead = new Set<string>();
let latest: { whole: string; file: string; rows: Row[] } | undefined;

/** The rows of the whole file that the excerpt is from. A part alone could start in the middle of a string. */
export function outlineOf({ whole, file = '' }: Excerpt): Row[] {
  if (latest?.file === file && latest.whole === whole) return latest.rows;
  checkLimit('passageSource', whole.length);
  // Most files serve one page, and rows that are kept cost the garbage collector much. So a file's rows are remembered
  // only once a page has come back to it.
  const rows = filesRead.has(file) ? rememberedRows(whole, file) : readRows(whole, languageOf(file, whole));
  filesRead.add(file);
  latest = { whole, file, rows };
  return rows;
}

function rememberedRows(whole: string, file: string): Row[] {
  const outlines = outlinesOf(whole);
  const rows = outlines.get(file) ?? readRows(whole, languageOf(file, whole));
  outlines.set(file, rows);
  return rows;
}

export function readRows(written: string, host: Language): Row[] {
  const text = ended(written);
  const rows: Row[] = [];
  const pairs = new Pairs(rows);
  let language = host;
  let next = 0;

  /** Adds the rows up to the one that holds the offset. */
  function rowAt(offset: number): Row {
    while (next <= offset) {
      const end = text.indexOf('\n', next);
      rows.push(rowOf(text.slice(next, end < 0 ? next : end), rows.length, next, language, pairs.isAnyOpen));
      next = end < 0 ? Infinity : end + 1;
    }
    return rows[rows.length - 1] as Row;
  }

  for (const token of tokensOf(text, host)) {
    const { kind, start, end } = token;
    const first = rowAt(start);
    if (kind === 'opens') pairs.open(text.slice(start, end), first.number - 1);
    else if (kind === 'closes') pairs.close(text.slice(start, end), first.number - 1);
    else if (kind === 'directive') pairs.addDirective(text.slice(start, end), first.number - 1);

    const last = rowAt(Math.min(end, text.length - 1));
    const isNotCode = kind === 'comment' || kind === 'directive';
    for (let index = first.number; index < last.number; index++)
      Object.assign(rows[index] as Row, { kind: 'inner' }, isNotCode && { code: '' });
    if (isNotCode && (first !== last || text.slice(end, next).trim() === '')) {
      first.code = text.slice(first.offset, start).trim();
      if (first.code === '' && first.kind === 'code') first.kind = kind;
    }
    if (end === text.length) first.closedAt = Infinity;
    language = token.language;
    // The row of `</style>` is not CSS.
    if (kind === 'leave') last.language = language;
  }
  rowAt(text.length);
  pairs.abandonAbove(0);
  if (rows.some(({ closedAt }) => closedAt === Infinity)) for (const row of rows) row.isUnsure = true;
  return rows;
}

function rowOf(text: string, index: number, offset: number, language: Language, isEnclosed: boolean): Row {
  const code = text.trim();
  const indent = columnAt(text, text.indexOf(code.charAt(0)));
  const depth = language.depth?.(code, indent) ?? indent;
  const kind = code === '' ? 'blank' : 'code';
  const number = index + 1;
  return {
    text,
    number,
    offset,
    kind,
    code,
    depth,
    closedAt: index,
    openedAt: index,
    isEnclosed,
    isUnsure: false,
    language,
  };
}

/** Matches what opens with what closes, and notes it in the rows. One that has no partner spoils no other pair. */
class Pairs {
  readonly #rows: Row[];
  readonly #open: { name: string; index: number }[] = [];
  /** How many of each name are open, so that a stray closer costs no search. */
  readonly #counts = new Map<string, number>();
  /** The open `#if`s and `#region`s: the rows of their branches, and how many brackets were open before them. */
  readonly #directives: { branches: number[]; height: number }[] = [];

  constructor(rows: Row[]) {
    this.#rows = rows;
  }

  get isAnyOpen(): boolean {
    return this.#open.length > 0;
  }

  open(token: string, index: number): void {
    if (token.endsWith('/>')) return;
    const name = nameOfPair(token);
    this.#open.push({ name, index });
    this.#counts.set(name, (this.#counts.get(name) ?? 0) + 1);
  }

  close(token: string, index: number): void {
    const name = nameOfPair(token);
    // A `)` that does not fit is ignored, as after a pattern of the shell's `case`. A `}` or `</ul>` is trusted, and
    // whatever is still open inside it is given up.
    if (name === '(' || name === '[' ? this.#open.at(-1)?.name !== name : !this.#counts.get(name)) return;
    this.abandonAbove(this.#open.findLastIndex((each) => each.name === name) + 1);
    this.#link(this.#pop().index, index);
  }

  /** Notes a line for the preprocessor. An `#if` and each of its branches are paired with their `#endif`. */
  addDirective(token: string, index: number): void {
    const innermost = this.#directives.at(-1);
    if (/^#\s*(?:if|(?:pragma\s+)?region)|^\{\{-? *(?:if|range|with|define|block)/.test(token))
      this.#directives.push({ branches: [index], height: this.#open.length });
    else if (/^\W+(?:pragma\s+)?end/.test(token))
      for (const branch of this.#directives.pop()?.branches ?? []) this.#link(branch, index);
    else if (innermost && /^\W+el/.test(token)) {
      innermost.branches.push(index);
      // Each branch may open the same block in its own way.
      this.abandonAbove(innermost.height);
    }
  }

  /** Gives up on all but the `height` outermost of what is open. */
  abandonAbove(height: number): void {
    while (this.#open.length > height) {
      const { name, index } = this.#pop();
      if (!MAY_STAY_OPEN.test(name)) (this.#rows[index] as Row).closedAt = Infinity;
    }
  }

  #pop(): { name: string; index: number } {
    const last = this.#open.pop() as { name: string; index: number };
    this.#counts.set(last.name, (this.#counts.get(last.name) as number) - 1);
    return last;
  }

  #link(opener: number, closer: number): void {
    const [top, bottom] = [this.#rows[opener], this.#rows[closer]] as [Row, Row];
    top.closedAt = Math.max(top.closedAt, closer);
    bottom.openedAt = Math.min(bottom.openedAt, opener);
  }
}

/** What an opener and its closer have in common: `(`, `div`, `{for` for a template's block, and `end` for all words. */
function nameOfPair(token: string): string {
  if (token.length === 1) return OPENERS[token] ?? token;
  if (token.startsWith('<')) return (/[\w:.-]+/.exec(token) as RegExpExecArray)[0].toLowerCase();
  return token.startsWith('{') ? token.replace(/\W+(?:end)?/, '{') : 'end';
}
