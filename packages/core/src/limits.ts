import { type Place, RuutError } from './error.ts';

const MIB = 2 ** 20;

/** Every limit of the four packages, with its message. Each is checked before the memory or time it guards is spent. */
const LIMITS = {
  source: [64 * MIB, 'the source is larger than the limit of 64 MiB'],
  output: [256 * MIB, 'the output is larger than the limit of 256 MiB'],

  // Trees.
  nodes: [2_000_000, 'the tree has more nodes than the limit of 2,000,000'],
  jsonValues: [16_000_000, 'the JSON has more keys and values than the limit of 16,000,000'],
  depth: [1000, 'the tree is deeper than the limit of 1,000 levels'],
  htmlDepth: [100, 'the tree is deeper than the limit of 100 levels for HTML'],
  htmlNodes: [100_000, 'the tree has more nodes than the limit of 100,000 for HTML'],

  // Markdown. With these, the largest source fits in a heap of 1 GiB.
  blockLines: [2_000_000, 'this list, quote or block has more lines than the limit of 2,000,000'],
  // markdown-it counts two levels for a list: the list and its item.
  blockNesting: [200, 'lists and quotes are nested deeper than the limit of 100'],
  pageItems: [500_000, 'the text has more markers, headings, links or tags than the limit of 500,000'],
  pageErrors: [50_000, 'the text has more faulty markers than the limit of 50,000'],
  inlineLength: [
    1_000_000,
    'a heading, or a paragraph with HTML for MDX, is longer than the limit of 1,000,000 characters',
  ],

  // `symbol`. A syntax tree takes about a hundred times the memory of its text.
  symbolSource: [4 * MIB, 'the file is larger than the limit of 4 MiB for symbol; use region or lines'],
  namesakes: [1000, 'more symbols have this name than the limit of 1,000'],
  passageSource: [8 * MIB, 'the file is larger than the limit of 8 MiB for passages; use region or lines'],

  // One page with all that it includes. Ten small files can include each other a billion times.
  includes: [100_000, 'the document has more includes than the limit of 100,000'],
  includeDepth: [32, 'includes are nested deeper than the limit of 32'],
} as const;

export type Limit = keyof typeof LIMITS;

export function limitOf(limit: Limit): number {
  return LIMITS[limit][0];
}

export function limitError(limit: Limit, place?: Place): RuutError {
  return new RuutError('limit', LIMITS[limit][1], place);
}

/** @param place is called only if the limit is exceeded. Without it, a caller gives the error a place with `placed`. */
export function checkLimit(limit: Limit, amount: number, place?: () => Place | undefined): void {
  if (amount > limitOf(limit)) throw limitError(limit, place?.());
}
