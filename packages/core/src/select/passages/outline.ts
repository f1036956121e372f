// Reads a file into rows that know how deep they are, whether they are code, and where their brackets close.
import { checkLimit } from '../../limits.ts';
import { columnAt, ended } from '../../lines.ts';
import { rememberingRecent } from '../../recent.ts';
import type { Excerpt, Line } from '../excerpt.ts';
import { type Language, languageOf } from './languages.ts';
import { tokensOf } from './tokens.ts';

/** A line of the file. Rows name each other by index, which is one less than `number`. */
export interface Row extends Line {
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
  /** Something in the file is never closed, so any of its brackets may have been paired with the wrong one. */
  isUnsure: boolean;
  language: Language;
}

/** What HTML and templates need not close. A template's block is named with its `{`. */
const MAY_STAY_OPEN =
  /^(?:\{.+|area|base|br|col|dd|dt|embed|hr|img|input|li|link|meta|option|p|param|source|tbody|td|th|thead|tr|track|wbr)$/;
const OPENERS: Record<string, string> = { ')': '(', ']': '[', '}': '{' };

/** Two files may have the same text, and differ in their language. */
const outlinesOf = rememberingRecent(() => new Map<Language, Row[]>());

/** The rows of the whole file that the excerpt is from. A part alone could start in the middle of a string. */
export function outlineOf({ whole, file = '' }: Excerpt): Row[] {
  checkLimit('passageSource', whole.length);
  const [outlines, language] = [outlinesOf(whole), languageOf(file, whole)];
  const rows = outlines.get(language) ?? readRows(whole, language);
  outlines.set(language, rows);
  return rows;
}

export function readRows(written: string, host: Language): Row[] {
  const text = ended(written);
  const rows = text.split('\n').map((line, index) => rowOf(line, index, host));
  const pairs = new Pairs(rows);
  let [index, lineStart, language] = [0, 0, host];
  let row = rows[0] as Row;

  function moveTo(offset: number, enter?: (row: Row) => void): void {
    while (offset > lineStart + row.text.length) {
      lineStart += row.text.length + 1;
      row = rows[++index] as Row;
      row.language = language;
      enter?.(row);
    }
  }

  for (const { kind, start, end, language: next } of tokensOf(text, host)) {
    moveTo(start);
    const [first, column] = [row, start - lineStart];
    if (kind === 'opens') pairs.open(text.slice(start, end), index);
    else if (kind === 'closes') pairs.close(text.slice(start, end), index);
    else if (kind === 'directive') pairs.direct(text.slice(start, end), index);

    const isAside = kind === 'comment' || kind === 'directive';
    moveTo(Math.min(end, text.length - 1), (inner) => {
      inner.kind = 'inner';
      if (isAside) inner.code = '';
    });
    if (end === text.length) first.closedAt = Infinity;
    if (isAside && (first !== row || row.text.slice(end - lineStart).trim() === '')) {
      first.code = first.text.slice(0, column).trim();
      if (first.code === '' && first.kind === 'code') first.kind = kind;
    }
    // The row of `</style>` is not CSS.
    if (kind === 'leave') row.language = next;
    language = next;
  }
  moveTo(text.length);
  pairs.abandonAbove(0);
  if (rows.some(({ closedAt }) => closedAt === Infinity)) for (const each of rows) each.isUnsure = true;
  return rows;
}

function rowOf(text: string, index: number, language: Language): Row {
  const code = text.trim();
  const indent = columnAt(text, text.length - text.trimStart().length);
  const depth = language.depth?.(code, indent) ?? indent;
  const kind = code === '' ? 'blank' : 'code';
  return { text, number: index + 1, kind, code, depth, closedAt: index, openedAt: index, isUnsure: false, language };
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

  open(token: string, index: number): void {
    if (token.endsWith('/>')) return;
    const name = nameOfPair(token);
    this.#open.push({ name, index });
    this.#counts.set(name, (this.#counts.get(name) ?? 0) + 1);
  }

  close(token: string, index: number): void {
    const name = nameOfPair(token);
    // A `)` that does not fit is a stray, as after a pattern of the shell's `case`. Other closers are believed.
    if (name === '(' || name === '[' ? this.#open.at(-1)?.name !== name : !this.#counts.get(name)) return;
    this.abandonAbove(this.#open.findLastIndex((each) => each.name === name) + 1);
    this.#link(this.#pop().index, index);
  }

  direct(token: string, index: number): void {
    const innermost = this.#directives.at(-1);
    if (/^#\s*(?:if|(?:pragma\s+)?region)/.test(token))
      this.#directives.push({ branches: [index], height: this.#open.length });
    else if (/^#\s*(?:pragma\s+)?end/.test(token))
      for (const branch of this.#directives.pop()?.branches ?? []) this.#link(branch, index);
    else if (innermost && /^#\s*el/.test(token)) {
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
