import type { Attributes } from '../scope/attributes.ts';

const DELIMITER = /^(?:-{4,}|\.{4,}|\+{4,}|\/{4,}|```)/;
const CONDITIONAL = /^(ifdef|ifndef|ifeval|endif)::(\S*?)\[(.*)\]$/;
const ENTRY = /^:(!?)(\w[\w-]*)(!?):(?:[ \t]+(.*))?$/;

/** What Asciidoctor would know on reaching a line. It carries on through included files. */
export class State {
  /** The line that will close the verbatim block we are in. */
  closer: string | undefined;
  readonly #attributes: Attributes;
  readonly #conditions: boolean[] = [];
  #failed = 0;

  constructor(attributes: Attributes) {
    this.#attributes = attributes;
  }

  get inComment(): boolean {
    return this.closer?.[0] === '/';
  }

  /** Whether the line is under a condition that does not hold, as far as can be told here. */
  get skipped(): boolean {
    return this.#failed > 0;
  }

  /** Takes note of a line that is passed on as it is. */
  read(line: string): void {
    const conditional = this.inComment ? null : CONDITIONAL.exec(line);
    if (conditional) this.#branch(conditional);
    else if (this.closer !== undefined) {
      if (line === this.closer) this.closer = undefined;
    } else if (!this.skipped) {
      const delimiter = DELIMITER.exec(line)?.[0];
      if (delimiter === line || (delimiter === '```' && line[3] !== '`')) this.closer = delimiter;
      const [, before, name, after, value = ''] = ENTRY.exec(line) ?? [];
      if (name && (before || after)) this.#attributes.unset(name);
      else if (name) this.#attributes.define(name, name === 'leveloffset' ? this.#absolute(value) : value);
    }
  }

  /** `+1` counts from the offset in force. */
  #absolute(offset: string): string {
    return /^[+-]/.test(offset) ? String(Number(this.#attributes.get('leveloffset') ?? 0) + Number(offset)) : offset;
  }

  #branch([, keyword, names = '', text]: RegExpExecArray): void {
    if (keyword === 'endif') {
      if (this.#conditions.pop() === false) this.#failed--;
      return;
    }
    const has = (name: string): boolean => this.#attributes.has(name);
    const defined = names.includes('+') ? names.split('+').every(has) : names.split(',').some(has);
    const holds = keyword === 'ifeval' || defined === (keyword === 'ifdef');
    if (keyword !== 'ifeval' && text) {
      if (holds && text[0] === ':') this.read(text);
      return;
    }
    this.#conditions.push(holds);
    if (!holds) this.#failed++;
  }
}
