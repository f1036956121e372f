const LONGEST_VALUE = 4096;
const REFERENCE = /\{([\p{L}\p{N}_][\p{L}\p{N}_-]*)\}/gu;
const LEADING_REFERENCE = new RegExp(`^${REFERENCE.source}`, 'u');

export interface AttributeDefinition {
  value: string;
  /** The definitions that its value refers to. */
  sources: AttributeDefinition[];
  /** Whether an include has used it. */
  used: boolean;
  /** Its value starts with `{docdir}` or `{docfile}`, perhaps by way of other attributes. */
  onDisk: boolean;
}

/** The values of `{name}` in include lines. Names are compared without case, as in AsciiDoc. */
export class Attributes {
  readonly #definitions = new Map<string, AttributeDefinition>();
  readonly #locked = new Set<string>();

  /** @param given are the values from `-a` or the config. They override the document's own, unless they end in `@`. */
  constructor(given: Record<string, string>) {
    for (const [name, value] of Object.entries(given)) {
      this.define(name, value.replace(/@$/, ''));
      if (!value.endsWith('@')) this.lock(name);
    }
  }

  has(name: string): boolean {
    return this.#definitions.has(name.toLowerCase());
  }

  get(name: string): string | undefined {
    return this.#definitions.get(name.toLowerCase())?.value;
  }

  define(name: string, typed: string): AttributeDefinition {
    const key = name.toLowerCase();
    const { text, sources } = this.#substitute(typed);
    const earlier = this.#definitions.get(key);
    // A value from `-a` wins over a `:name: value` line. The line still gets a definition, with that value, because it
    // is removed from the page once an include has used it.
    const { value, onDisk } =
      earlier && this.#locked.has(key) ? earlier : { value: text, onDisk: this.startsOnDisk(typed) };
    const definition = { value, sources, used: false, onDisk };
    this.#definitions.set(key, definition);
    return definition;
  }

  /** Makes later definitions of a name change nothing. */
  lock(name: string): void {
    this.#locked.add(name.toLowerCase());
  }

  unset(name: string): void {
    if (!this.#locked.has(name.toLowerCase())) this.#definitions.delete(name.toLowerCase());
  }

  /**
   * Whether a path starts with `{docdir}` or `{docfile}`, perhaps by way of another attribute. Its leading slash then
   * means the root of the file system, and not that of the project.
   */
  startsOnDisk(typed: string): boolean {
    const name = LEADING_REFERENCE.exec(typed)?.[1]?.toLowerCase() ?? '';
    const definition = this.#definitions.get(name);
    return definition !== undefined && (name === 'docdir' || name === 'docfile' || definition.onDisk);
  }

  /** Replaces each `{name}` with its value, or with nothing if it is not defined. */
  fill(typed: string): string {
    return this.#substitute(typed).text.replace(REFERENCE, '');
  }

  /** Replaces each `{name}` with its value, and marks its definition as used. An undefined one stays as it is. */
  use(typed: string): string {
    const { text, sources } = this.#substitute(typed);
    for (let definition = sources.pop(); definition; definition = sources.pop()) {
      if (!definition.used) for (const source of definition.sources) sources.push(source);
      definition.used = true;
    }
    return text;
  }

  #substitute(typed: string): { text: string; sources: AttributeDefinition[] } {
    const sources: AttributeDefinition[] = [];
    let size = 0;
    const text = typed.replace(REFERENCE, (reference, name: string) => {
      const definition = this.#definitions.get(name.toLowerCase());
      size += definition?.value.length ?? 0;
      // Many lines of `:a: {a}{a}` would fill the memory, and no path is this long.
      if (!definition || size > LONGEST_VALUE) return reference;
      sources.push(definition);
      return definition.value;
    });
    return { text, sources };
  }
}
