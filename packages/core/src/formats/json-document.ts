import JSON5 from 'json5';
import type { Source } from '../source.ts';
import { checkSyntax } from './json-syntax.ts';
import { scanTokens } from './json-tokens.ts';

export type JsonKind = 'object' | 'array' | 'string' | 'number' | 'boolean' | 'null';
const KINDS: Record<string, JsonKind> = {
  '{': 'object',
  '[': 'array',
  '"': 'string',
  "'": 'string',
  t: 'boolean',
  f: 'boolean',
  n: 'null',
};

/**
 * A valid JSON5 text, read without building objects. A parsed object would reorder keys such as "10", and turn 1.10
 * into 1.1. So `json5` only checks the syntax and decodes the strings. The methods refer to a key or a value by the
 * index of its token; the root is 0.
 */
export class JsonDocument {
  readonly #text: string;
  readonly #tokens: Int32Array;

  constructor(source: Source) {
    this.#text = source.text;
    const scan = scanTokens(source);
    checkSyntax(source, scan);
    this.#tokens = scan.tokens;
  }

  offset(token: number): number {
    return this.#tokens[3 * token] as number;
  }

  /** The offset after a token and all it holds. */
  end(token: number): number {
    return this.#tokens[3 * token + 1] as number;
  }

  kind(value: number): JsonKind {
    return KINDS[this.#text.charAt(this.offset(value))] ?? 'number';
  }

  /** The items of an array or the values of an object. The key of a value is the token before it. */
  values(container: number): number[] {
    const keys = this.kind(container) === 'object' ? 1 : 0;
    const values: number[] = [];
    for (let token = container + 1; token < this.#after(container); token = this.#after(token + keys))
      values.push(token + keys);
    return values;
  }

  keyOf(value: number): string {
    return this.text(value - 1);
  }

  /** The value of a key, if this is an object that has it. The last of repeated keys wins. */
  get(object: number, key: string): number | undefined {
    if (this.kind(object) !== 'object') return undefined;
    let found: number | undefined;
    for (let token = object + 1; token < this.#after(object); token = this.#after(token + 1)) {
      if (this.text(token) === key) found = token + 1;
    }
    return found;
  }

  /** A key or a string decoded; any other scalar as it was typed. */
  text(token: number): string {
    const raw = this.#raw(token);
    const quoted = raw[0] === '"' || raw[0] === "'";
    if (!raw.includes('\\')) return quoted ? raw.slice(1, -1) : raw;
    // json5 prints a warning for these two characters unless they are escaped.
    const escaped = raw.replace(/\\?[\u2028\u2029]|\\[\s\S]/g, (part) =>
      part.length === 1 ? `\\u${part.charCodeAt(0).toString(16)}` : part,
    );
    try {
      return JSON.parse(escaped);
    } catch {
      return JSON5.parse(quoted ? escaped : `"${escaped}"`);
    }
  }

  compact(value: number): string {
    switch (this.kind(value)) {
      case 'string':
        return JSON.stringify(this.text(value));
      case 'array':
        return `[${this.values(value).map((item) => this.compact(item))}]`;
      case 'object':
        return `{${this.values(value).map((item) => `${JSON.stringify(this.keyOf(item))}:${this.compact(item)}`)}}`;
      default:
        return this.#raw(value);
    }
  }

  #after(token: number): number {
    return this.#tokens[3 * token + 2] as number;
  }

  #raw(token: number): string {
    return this.#text.slice(this.offset(token), this.end(token));
  }
}
