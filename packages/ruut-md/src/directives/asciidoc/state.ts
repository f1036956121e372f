import { parse } from 'node:path';
import type { Attributes } from '../scope/attributes.ts';
import type { Document } from '../scope/document.ts';
import { advance, isVerbatim, type Position, TOP, takesEntries } from './blocks.ts';
import { type Conditional, holds, isOneLine, parseConditional } from './conditionals.ts';

/** `:name: value`, or `:name!:` and `:!name:`, which unset. */
const ENTRY = /^:(!?)([\p{L}\p{N}_][^:]*?)(!?):(?:[ \t]+(.*))?$/u;
/** The end of a value that goes on in the next line. */
const GOES_ON = / [\\+]$/;

interface AttributeEntry {
  name: string;
  value: string | undefined;
}

/** What Asciidoctor would know on reaching a line. It carries on through included files. */
export class AsciiDocState {
  readonly #attributes: Attributes;
  #position = TOP;
  /** One item for each open conditional. If its condition is false, it is the position to return to at `endif`. */
  readonly #conditions: (Position | undefined)[] = [];
  #falseConditions = 0;
  /** The lines so far of an attribute entry whose value continues on the next line. */
  #unfinished: string | undefined;
  /**
   * Entries that take effect only when their delimited block ends. Asciidoctor resolves all the includes of such a
   * block before it reads the entries in it.
   */
  #waiting: AttributeEntry[] = [];

  constructor(attributes: Attributes) {
    this.#attributes = attributes;
  }

  get inComment(): boolean {
    return this.#position.open?.content === 'comment';
  }

  get inVerbatim(): boolean {
    return isVerbatim(this.#position);
  }

  /** Whether the line is under a condition that does not hold, as far as can be told here. */
  get skipped(): boolean {
    return this.#falseConditions > 0;
  }

  /** Takes note of a line that is passed on as it is. */
  read(line: string): void {
    const conditional = this.inComment ? undefined : parseConditional(line);
    if (conditional) this.#branch(conditional);
    else if (!this.#readEntry(line)) this.#position = advance(this.#position, line);
    if (!this.#position.open && !this.skipped) for (const entry of this.#waiting.splice(0)) this.#apply(entry);
  }

  /** Whether the line is an entry, or a part of one. */
  #readEntry(line: string): boolean {
    const above = this.skipped ? undefined : this.#unfinished;
    if (above === undefined && !(takesEntries(this.#position) && ENTRY.test(line))) return false;
    const { at, open, style } = this.#position;
    this.#position = { at, open, style };
    if (this.skipped) return true;

    const whole = above === undefined ? line : `${above} ${line.trim()}`.trimEnd();
    const [, before, name = '', after, value = ''] = ENTRY.exec(whole) ?? [];
    this.#unfinished = GOES_ON.test(value) ? whole.slice(0, -2).trimEnd() : undefined;
    if (this.#unfinished !== undefined) return true;

    const entry = { name, value: before || after ? undefined : value };
    // An entry for a new name takes effect at once. Without it, an include that uses the name could only fail.
    if (open && this.#attributes.has(name)) this.#waiting.push(entry);
    else this.#apply(entry);
    return line !== '';
  }

  #apply({ name, value }: AttributeEntry): void {
    if (value === undefined) this.#attributes.unset(name);
    else if (name === 'leveloffset') this.#attributes.define(name, this.#absolute(value));
    else this.#attributes.define(name, value.replace(/^pass:[a-z,]*\[(.*)\]$/, '$1'));
  }

  /** Turns a relative `leveloffset` such as `+1` into a number, counting from the current one. */
  #absolute(offset: string): string {
    return /^[+-]/.test(offset) ? String(Number(this.#attributes.get('leveloffset') ?? 0) + Number(offset)) : offset;
  }

  #branch(conditional: Conditional): void {
    if (conditional.keyword === 'endif') {
      const before = this.#conditions.pop();
      if (before) this.#falseConditions--;
      this.#position = before ?? this.#position;
    } else if (isOneLine(conditional)) {
      if (holds(conditional, this.#attributes) && !parseConditional(conditional.text)) this.read(conditional.text);
    } else {
      const failed = !holds(conditional, this.#attributes);
      this.#conditions.push(failed ? this.#position : undefined);
      if (failed) this.#falseConditions++;
    }
  }
}

/** Defines the attributes that Asciidoctor has before it reads a document, for its default output of HTML. */
export function defineBuiltIns({ source, base, expander: { attributes } }: Document): void {
  const file = source.file as string;
  const { name, ext } = parse(file);
  for (const [key, value] of Object.entries({ docdir: base, docfile: file, docname: name, docfilesuffix: ext })) {
    if (!attributes.has(key)) attributes.define(key, value);
    attributes.lock(key);
  }

  const backend = attributes.get('backend') ?? 'html5';
  const defaults = { backend, [`backend-${backend}`]: '', doctype: 'article', asciidoctor: '', empty: '', sp: ' ' };
  for (const [key, value] of Object.entries(defaults)) if (!attributes.has(key)) attributes.define(key, value);
}
