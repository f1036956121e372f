// The symbols of a JSON file, which may have comments and all else that JSON5 allows.
import { JsonDocument } from '../../formats/json-document.ts';
import type { Source } from '../../source.ts';
import { insideBrackets, withComments } from './spans.ts';
import { type Extent, type SymbolTable, type Titled, tableOfKeys } from './table.ts';

/** A key is shown with its value. An item of an array has its index for a key. */
export function symbolsOfJson(source: Source): SymbolTable {
  const { text } = source;
  const json = new JsonDocument(source);
  const holdsValues = (value: number): boolean => ['object', 'array'].includes(json.kind(value));

  /** @param after is the end of what comes before it: another value, or an opening bracket. */
  function extentOf(value: number, start: number, after: number): Extent {
    const bare = { start, end: json.end(value) };
    const own = { start: json.offset(value), end: bare.end };
    return {
      bare,
      whole: withComments(text, bare, after, '//'),
      body: holdsValues(value) ? insideBrackets(text, own, '//') : own,
    };
  }

  const keys: Titled[] = [];
  const containers: [value: number, key: Titled | undefined][] = holdsValues(0) ? [[0, undefined]] : [];
  for (const [container, parent] of containers) {
    const isObject = json.kind(container) === 'object';
    const values = json.values(container);
    for (const [index, value] of values.entries()) {
      const start = json.offset(isObject ? value - 1 : value);
      const after = index === 0 ? json.offset(container) + 1 : json.end(values[index - 1] as number);
      const title = isObject ? json.keyOf(value) : String(index);
      const key = { title, parent, extent: () => extentOf(value, start, after) };
      keys.push(key);
      if (holdsValues(value)) containers.push([value, key]);
    }
  }
  return tableOfKeys(keys);
}
