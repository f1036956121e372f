// The symbols of a YAML file.
import type * as Yaml from 'yaml';
import { startOfLine } from '../../lines.ts';
import type { Source } from '../../source.ts';
import { load } from './parser.ts';
import { insideBrackets, withComments } from './spans.ts';
import { type Extent, type Span, type SymbolTable, type Titled, tableOfKeys } from './table.ts';

/** A key with its value, an item of a list, or a document. */
interface Entry {
  title: string;
  /** The key, or the `-`. It is empty for a document, and for an item between brackets. */
  head: Span;
  value: Yaml.ParsedNode | null;
}

/** A key is shown with its value. An item of a list has its index for a key, and so has each of several documents. */
export function symbolsOfYaml(source: Source): SymbolTable {
  const { text } = source;
  const yaml = load<typeof Yaml>('yaml');
  const documents = yaml.parseAllDocuments(text, { keepSourceTokens: true, prettyErrors: false, uniqueKeys: false });
  const [error] = documents.flatMap(({ errors }) => errors);
  if (error) {
    const advice = 'if it is a template, select by its text with show';
    throw source.errorAt(error.pos[0], 'syntax', `this is not valid YAML (${error.message}); ${advice}`);
  }

  function entriesOf(node: Yaml.ParsedNode | null): Entry[] {
    if (yaml.isMap(node)) {
      return node.items.map(({ key, value }) => ({
        title: yaml.isScalar(key) ? key.source : text.slice(key.range[0], key.range[1]),
        head: { start: key.range[0], end: key.range[1] },
        value,
      }));
    }
    if (!yaml.isSeq(node)) return [];
    const tokens = node.srcToken?.type === 'block-seq' ? node.srcToken.items.flatMap(({ start }) => start) : [];
    const dashes = tokens.filter(({ type }) => type === 'seq-item-ind');
    return (node.items as Yaml.ParsedNode[]).map((value, index) => itemOf(value, index, dashes[index]?.offset));
  }

  /** The parser counts the comments below a block as a part of it, though they may be about the next key. */
  function endOf({ head, value }: Entry): number {
    const last = yaml.isCollection(value) && !value.flow ? entriesOf(value).at(-1) : undefined;
    if (last) return endOf(last);
    return head.end + text.slice(head.end, value?.range[1] ?? head.end).trimEnd().length;
  }

  function spanFrom(start: number, end: number): Span {
    const before = text.slice(startOfLine(text, start), start);
    return /^[ -]*$/.test(before) ? { start, end, indent: before.length } : { start, end };
  }

  /** @param after is the end of what comes before it. */
  function extentOf(entry: Entry, after: number): Extent {
    const bare = spanFrom(entry.head.start, endOf(entry));
    return { bare, whole: withComments(text, bare, after, '#'), body: bodyOf(entry, bare.end) };
  }

  function bodyOf({ head, value }: Entry, end: number): Extent['body'] {
    const start = value?.range[0] ?? end;
    if (start >= end) return 'empty';
    if (yaml.isCollection(value) && value.flow) return insideBrackets(text, { start, end }, '#');
    if (yaml.isCollection(value)) return withComments(text, spanFrom(start, end), head.end, '#');
    // The text of `run: |` starts on the next line.
    const header = /^[|>].*\s*/.exec(text.slice(start, end))?.[0] ?? '';
    return start + header.length < end ? { start: start + header.length, end } : 'empty';
  }

  const keys: Titled[] = [];
  const roots = documents.flatMap(({ contents }) => contents ?? []);
  const top = roots.length === 1 ? entriesOf(roots[0] ?? null) : roots.map((root, index) => itemOf(root, index));
  const queue: [entries: Entry[], parent: Titled | undefined, start: number][] = [[top, undefined, 0]];
  for (const [entries, parent, start] of queue) {
    for (const [index, entry] of entries.entries()) {
      const before = entries[index - 1];
      const key = { title: entry.title, parent, extent: () => extentOf(entry, before ? endOf(before) : start) };
      keys.push(key);
      queue.push([entriesOf(entry.value), key, entry.head.end]);
    }
  }
  return tableOfKeys(keys);
}

function itemOf(value: Yaml.ParsedNode, index: number, dash?: number): Entry {
  const start = dash ?? value.range[0];
  return { title: String(index), head: { start, end: dash === undefined ? start : start + 1 }, value };
}
