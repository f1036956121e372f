import { RuutError } from '@ruut/core';
import { placed } from '@ruut/core/internal/errors';
import type { Source } from '@ruut/core/internal/text';
import type { Marker } from './pairs.ts';

/** One part of `path | lines: 3 9 | code`. Its offsets count from the start of the document. */
export interface Clause {
  /** The first word, without its colon. */
  name: string;
  /** Whether the name was in quotes, which makes it a path even if it reads `toc` or `exec`. */
  quoted: boolean;
  offset: number;
  args: string[];
  /** The arguments as typed. */
  raw: string;
  rawOffset: number;
}

/** A name and its colon, as in `lines:`. It needs two characters, so that the `C:` of `C:/a.ts` does not match. */
const NAME = /[\w-]{2,}\s*:/y;
const SPACES = /\s*/y;
const BARE = /(?:[^\s|\\=]|\\(?!\|)|=(?!["']))*/y;
/** In a table, a pipe has to be written `\|`. */
const PIPE = /\\?\|/y;
/** A raw string ends at a quote with as many hashes as it began with, so `##"a "# b"##` can hold `"#`. */
const RAW_START = /#+"/y;
const ESCAPES: Record<string, string> = { n: '\n', '"': '"', '\\': '\\' };

/** Splits a marker into its source and its filters. Words are bare, `"quoted"` or `#"raw"#`. */
export function parseCommand(source: Source, { command, commandStart }: Marker): Clause[] {
  const clauses: Clause[] = [];
  let at = 0;

  const fail = (message: string): Error => source.errorAt(commandStart + at, 'marker', message);
  const endOf = (pattern: RegExp): number => {
    pattern.lastIndex = at;
    return pattern.test(command) ? pattern.lastIndex : -1;
  };

  function hasWord(): boolean {
    at = endOf(SPACES);
    return at < command.length && command[at] !== '|' && (command[at] !== '\\' || endOf(PIPE) < 0);
  }

  function readQuoted(): string {
    const quote = command[at];
    let end = at + 1;
    while (end < command.length && command[end] !== quote) end += command[end] === '\\' ? 2 : 1;
    if (end >= command.length) throw fail('this quote is never closed');
    const text = command.slice(at + 1, end);
    at = end + 1;
    // Other escapes stay as typed, for the sake of regular expressions.
    return text.replace(/\\(.)/g, (typed, letter: string) => ESCAPES[letter] ?? typed);
  }

  function readWord(): string {
    if (command[at] === '"') return readQuoted();
    const start = at;
    const inside = command[at] === '#' ? endOf(RAW_START) : -1;
    if (inside >= 0) {
      const closer = `"${command.slice(start, inside - 1)}`;
      const end = command.indexOf(closer, inside);
      if (end < 0) throw fail(`this raw string is never closed; end it with ${closer}`);
      at = end + closer.length;
      return command.slice(inside, end);
    }
    at = endOf(BARE);
    if (command[at] === '=') {
      at++; // As in `title="a | b"`.
      readQuoted();
    }
    return command.slice(start, at);
  }

  for (;;) {
    if (!hasWord())
      throw fail(
        clauses.length === 0 ? 'this marker names nothing to include; give it a path' : 'a filter must follow the "|"',
      );
    const start = at;
    const nameEnd = endOf(NAME);
    const name = nameEnd < 0 ? readWord() : command.slice(start, nameEnd - 1).trim();
    at = Math.max(at, nameEnd);
    const rawStart = at;
    const args: string[] = [];
    while (hasWord()) args.push(readWord());
    const quoted = command[start] === '"' || (command[start] === '#' && /^#+"/.test(command.slice(start)));
    clauses.push({
      name,
      quoted,
      offset: commandStart + start,
      args,
      raw: command.slice(rawStart, at).trimEnd(),
      rawOffset: commandStart + rawStart,
    });
    if (at === command.length) return clauses;
    at = endOf(PIPE);
  }
}

/** @param usage is how the error shows the arguments, such as `regex [group]`. */
export function checkArity({ name, args }: Clause, [fewest, most]: [number, number], usage: string): void {
  if (args.length >= fewest && args.length <= most) return;
  const form = usage ? `${name}: ${usage}` : `just ${name}`;
  throw new RuutError('marker', `${name} has too ${args.length < fewest ? 'few' : 'many'} arguments; write ${form}`);
}

/** Runs the work of one clause. An error that has no place of its own is placed at that clause. */
export function atClause<T>(source: Source, { offset }: Clause, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw placed(error, () => source.placeAt(offset));
  }
}
