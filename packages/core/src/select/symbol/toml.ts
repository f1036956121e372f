// The symbols of a TOML file.
import type * as Toml from 'toml-eslint-parser';
import type { Source } from '../../source.ts';
import { load } from './parser.ts';
import { insideBrackets, withComments } from './spans.ts';
import { type Extent, type Span, type SymbolTable, type Titled, tableOfKeys } from './table.ts';

type Entry = Toml.AST.TOMLTable | Toml.AST.TOMLKeyValue | Toml.AST.TOMLContentNode;

/**
 * A table is shown with its keys, and a key with its value. An item of an array has its index for a key. `[tool.ruff]`
 * also answers to `tool`, so a table comes with the tables below it, wherever they stand.
 */
export function symbolsOfToml(source: Source): SymbolTable {
  const { text } = source;

  function bodyOf(entry: Entry): Extent['body'] {
    if (entry.type === 'TOMLKeyValue') return bodyOf(entry.value);
    if (entry.type === 'TOMLValue') return spanOf(entry);
    if (entry.type !== 'TOMLTable') return insideBrackets(text, spanOf(entry), '#');
    const [first] = entry.body;
    return first
      ? withComments(text, { start: first.range[0], end: entry.range[1] }, entry.key.range[1], '#')
      : 'empty';
  }

  const keys: Titled[] = [];
  const queue: [entries: Entry[], parent: Titled | undefined, start: number][] = [[parse(source), undefined, 0]];
  for (const [entries, outer, start] of queue) {
    for (const [index, entry] of entries.entries()) {
      const titles = titlesOf(entry, index);
      let parent = outer;
      for (const [position, title] of titles.entries()) {
        const extent = (): Extent => {
          const whole = withComments(text, spanOf(entry), entries[index - 1]?.range[1] ?? start, '#');
          return { bare: spanOf(entry), whole, body: position === titles.length - 1 ? bodyOf(entry) : whole };
        };
        parent = { title, parent, extent };
        keys.push(parent);
      }
      const holder = entry.type === 'TOMLKeyValue' ? entry.value : entry;
      if (holder.type === 'TOMLArray') queue.push([holder.elements, parent, holder.range[0]]);
      else if (holder.type !== 'TOMLValue') queue.push([holder.body, parent, holder.range[0]]);
    }
  }
  return tableOfKeys(keys);
}

function parse(source: Source): Entry[] {
  const toml = load<typeof Toml>('toml-eslint-parser');
  try {
    return toml.parseTOML(source.text, { tomlVersion: 'latest' }).body[0].body;
  } catch (error) {
    if (!(error instanceof toml.ParseError)) throw error;
    throw source.errorAt(error.index, 'syntax', `this is not valid TOML (${error.message})`);
  }
}

function titlesOf(entry: Entry, index: number): string[] {
  if (entry.type === 'TOMLTable') return entry.resolvedKey.map(String);
  if (entry.type !== 'TOMLKeyValue') return [String(index)];
  return entry.key.keys.map((key) => (key.type === 'TOMLBare' ? key.name : key.value));
}

function spanOf({ range: [start, end] }: Entry): Span {
  return { start, end };
}
