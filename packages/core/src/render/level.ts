import type { Symbols } from './styles.ts';

/** Levels with longer guides are not cached: they are seldom used twice, and would fill the memory. */
const LONGEST_CACHED_GUIDES = 40;

/** All that precedes a label, such as `\n│   └── `. */
export interface RowStart {
  connector: string;
  /** A line end, the prefix, the guides and the connector, as one flat string. */
  text: string;
  /** About the size of `text` in UTF-8, for the limit on output. */
  bytes: number;
}

/**
 * Builds the starts of the rows that have the same guides, such as `│   │   `. A tree has many rows but few distinct
 * guides, so each start is built once and reused.
 */
export class Level {
  readonly guides: string;
  readonly #prefix: string;
  readonly #symbols: Symbols;
  readonly #connected: boolean;
  readonly #starts: (RowStart | undefined)[] = [];
  #underLast: Level | undefined;
  #underOthers: Level | undefined;

  /** @param connected is false for roots that have no connectors. */
  constructor(symbols: Symbols, prefix: string, connected: boolean, guides = '') {
    this.guides = guides;
    this.#prefix = prefix;
    this.#symbols = symbols;
    this.#connected = connected;
  }

  rowStart(isFirst: boolean, isLast: boolean, isParent: boolean): RowStart {
    const key = (isFirst ? 4 : 0) + (isLast ? 2 : 0) + (isParent ? 1 : 0);
    this.#starts[key] ??= this.#newStart(isFirst, isLast, isParent);
    return this.#starts[key];
  }

  /** The level of a node's children. */
  below(isLast: boolean): Level {
    const known = isLast ? this.#underLast : this.#underOthers;
    if (known) return known;
    const level = new Level(this.#symbols, this.#prefix, true, this.guides + this.#guide(isLast));
    if (this.guides.length > LONGEST_CACHED_GUIDES) return level;
    if (isLast) this.#underLast = level;
    else this.#underOthers = level;
    return level;
  }

  /** What stands in place of the connector on the later lines of a label: `│   `, or spaces below a last child. */
  continuation(isLast: boolean, isParent: boolean): string {
    const forks = isParent && (!this.#connected || this.#fork(isLast) !== '');
    return this.#guide(isLast) + (forks ? this.#symbols.pipe : '');
  }

  #guide(isLast: boolean): string {
    if (!this.#connected) return '';
    return isLast ? this.#symbols.blank : this.#symbols.pipe;
  }

  #fork(isLast: boolean): string {
    return isLast ? this.#symbols.lastFork : this.#symbols.fork;
  }

  #newStart(isFirst: boolean, isLast: boolean, isParent: boolean): RowStart {
    const { branch, last, first, only, root } = this.#symbols;
    const [ofLast, ofOthers] = isFirst ? [only, first] : [last, branch];
    const connector = this.#connected ? (isParent && this.#fork(isLast)) || (isLast ? ofLast : ofOthers) : root;
    const text = ['\n', this.#prefix, this.guides, connector].join('');
    return { connector, text, bytes: utf8Size(text) };
  }
}

function utf8Size(text: string): number {
  let size = text.length;
  for (let index = 0; index < text.length; index++) if (text.charCodeAt(index) > 0x7f) size += 2;
  return size;
}
