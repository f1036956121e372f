import { RuutError } from '@ruut/core';
import { fencePlaces } from '@ruut/core/internal/blocks';
import { endOfLine, startOfNextLine, withLineFeeds } from '@ruut/core/internal/text';
import { parseAttributeList, parseIncludeLine } from '../includes/line.ts';
import { readInclude } from '../includes/read.ts';
import type { Document } from '../scope/document.ts';
import { drawTree } from '../scope/tree.ts';

/** `[ruut,style=ascii]`, then perhaps a title, then a delimited block. */
export interface Listing {
  start: number;
  end: number;
  attributes: string;
  /** The `.Title` and `[[id]]` lines between the attributes and the block. */
  between: string;
  /** Absent when no block follows, or it is never closed. */
  block: { delimiter: string; start: number; body: string } | undefined;
}

/** `[ruut]` or `[source,ruut]`, and perhaps options. */
const HEADER = /^\[(?:source, *)?ruut(?:[, ](.*))?\]$/i;
/** `.Title`, or `[…]` other than the next header. */
const TITLE_OR_ATTRIBUTES = /^(?:\.[^\s.]|\[(?!(?:source, *)?ruut))/i;
const DELIMITER = /^(?:-{4,}|\.{4,})$/;

export function findListing(text: string, start: number, line: string): Listing | undefined {
  const [header, attributes = ''] = HEADER.exec(line) ?? [];
  if (!header) return undefined;
  const lineAt = (offset: number): string => text.slice(offset, endOfLine(text, offset)).trimEnd();

  const afterHeader = startOfNextLine(text, start);
  let opening = afterHeader;
  while (TITLE_OR_ATTRIBUTES.test(lineAt(opening))) opening = startOfNextLine(text, opening);
  const listing = {
    start,
    end: endOfLine(text, start),
    attributes,
    between: withLineFeeds(text.slice(afterHeader, opening)),
    block: undefined,
  };
  const delimiter = lineAt(opening);
  if (!DELIMITER.test(delimiter)) return listing;

  const first = startOfNextLine(text, opening);
  for (let at = first; at < text.length; at = startOfNextLine(text, at)) {
    if (lineAt(at) === delimiter)
      return {
        ...listing,
        end: endOfLine(text, at),
        block: { delimiter, start: opening, body: withLineFeeds(text.slice(first, at)) },
      };
  }
  return { ...listing, end: text.length };
}

/** The text that replaces a listing: a source block, or a passthrough block for HTML. Undefined if it has errors. */
export function drawListing(document: Document, { start, attributes, between, block }: Listing): string | undefined {
  if (!block)
    throw new RuutError('syntax', 'a [ruut] line must be followed by a block that opens and closes with ----');
  const { source } = document;
  const meta = parseAttributeList(attributes)
    .map(([name, value]) => (value === undefined ? name : `${name}="${value.replace(/["\\&]/g, '\\$&')}"`))
    .join(' ');
  const body = block.body.replace(/^include::.*/gm, (line) => {
    const include = parseIncludeLine(line.trimEnd());
    return include ? (readInclude(document, include, start, 'asciidoc').excerpt?.text.replace(/\n$/, '') ?? '') : line;
  });

  const placeMeta = (): ReturnType<typeof source.placeAt> => source.placeAt(start);
  const { placeBody } = fencePlaces(meta, () => [source, source.lineOf(block.start)]);
  const tree = drawTree(document, {
    meta,
    body,
    placeMeta,
    placeBody: body === block.body ? placeBody : placeMeta,
  });
  if (!tree) return undefined;

  let delimiter = tree.kind === 'html' ? '++++' : block.delimiter;
  while (tree.text.includes(delimiter)) delimiter += delimiter[0];
  if (tree.kind === 'html') return `${between}${delimiter}\n${tree.text}\n${delimiter}\n`;
  const [language, ...rest] = tree.info.match(/(?:[^\s"]|"(?:[^"\\]|\\.)*")+/g) ?? [];
  return `[${['source', language, ...rest]}]\n${between}${delimiter}\n${tree.text}\n${delimiter}\n`;
}
