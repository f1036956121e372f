// The symbols of a JSON file, which may have comments and all else that JSON5 allows.
import { JsonDocument } from '../../formats/json-document.ts';
import type { Source } from '../../source.ts';
import { endOfTrailingComment, insideBrackets, startsLine } from './spans.ts';
import type { Extent, SymbolTable, Titled } from './table.ts';

const COMMENT = /\/\/.*|\/\*[\s\S]*?\*\//g;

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
      whole: {
        start: startOfComments(text, after, start),
        end: endOfTrailingComment(text, bare.end, '//') ?? bare.end,
      },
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
  return {
    declarations: [],
    allDeclarations: () => [],
    titled: () => keys,
    strings: () => [],
    faults: () => [],
    hollowTables: () => [],
  };
}

/** The start of the comments directly above a key, with no blank line between. Without any, the key's own start. */
function startOfComments(text: string, after: number, key: number): number {
  let [start, top] = [key, key];
  for (const { index, 0: comment } of [...text.slice(after, key).matchAll(COMMENT)].reverse()) {
    if (!/^[ \t]*\n?[ \t]*$/.test(text.slice(after + index + comment.length, top))) break;
    top = after + index;
    if (startsLine(text, top)) start = top;
  }
  return start;
}
