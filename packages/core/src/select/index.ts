// Picks a part of a source file. Markers, include lines and the samples of both plugins all select with this.
import type { Excerpt } from './excerpt.ts';
import type { Filter, Warn } from './filter.ts';
import { reindent, selectEach, selectRange } from './lines.ts';
import { context, hide, highlight, selectRanges, show } from './passages/select.ts';
import { omit } from './region/omit.ts';
import { selectRegion } from './region/select.ts';
import { replace } from './replace.ts';
import { selectSymbols } from './symbol/select.ts';

/** All that is said of a selecting word. A marker's filter, a sample's word, their warnings and the manual follow. */
export interface Selector extends Filter {
  /** What it gives, as the manual words it. */
  about: string;
  /** How a sample spells it. */
  spelling: string;
  /**
   * How a sample's word becomes the arguments. Without it, a sample has no word of this name.
   *
   * - `one` is a text, and `each` is a text in a word that may be repeated.
   * - `list` is names between commas, and `count` is a number. Both may be left out.
   * - `flag` and `pairs` also have defaults in the option `samples`.
   */
  value?: 'one' | 'each' | 'list' | 'count' | 'flag' | 'pairs';
  /** What other tools call it. A sample that has such a word gets a warning. */
  elsewhere?: string[];
}

// A sample applies its words in this order.
//
// The commands' bundle loads a large module only when it is first used. The arrow functions put that use off until the
// filter runs; `apply: selectRegion` would load it at the start.
export const SELECTORS = {
  lines: {
    about: 'those lines, by default to the end; several ranges are `#L1-L2,L6-L7` and `1-2,6-7`',
    spelling: '#L3-L9',
    usage: 'first [last]',
    arity: [1, 2],
    selects: true,
    elsewhere: ['range', 'ranges'],
    apply: (excerpt, args) =>
      args.length === 1 && args[0]?.includes(',') ? selectRanges(excerpt, args[0]) : selectRange(excerpt, args),
  },
  line: {
    about: 'single lines, in the order given',
    spelling: '#L3',
    usage: 'n…',
    arity: [1, Infinity],
    selects: true,
    apply: selectEach,
  },
  region: {
    about: 'the lines between two [comments](#region)',
    spelling: 'region=NAME',
    value: 'one',
    usage: 'name',
    arity: [1, 1],
    selects: true,
    elsewhere: ['tag', 'tags', 'anchor', 'snippet'],
    apply: (excerpt, args, warn) => selectRegion(excerpt, args, warn),
  },
  symbol: {
    about: 'a function, a key or another [declaration](#symbol)',
    spelling: 'symbol=NAME',
    value: 'each',
    usage: 'name… [body]',
    arity: [1, Infinity],
    selects: true,
    hasBody: true,
    elsewhere: ['pyobject', 'function'],
    apply: (excerpt, args, _, onlyBody) => selectSymbols(excerpt, args, onlyBody),
  },
  omit: {
    about: 'no region comments, and `...` for any named regions, and for each `[START_EXCLUDE]` to `[END_EXCLUDE]`',
    spelling: 'omit=NAME,NAME',
    value: 'list',
    usage: '[name…]',
    arity: [0, Infinity],
    selects: true,
    apply: (excerpt, args) => omit(excerpt, args),
  },
  show: {
    about: 'only these [passages](#passages), without their indentation',
    spelling: 'show="TEXT"',
    value: 'each',
    usage: 'passage… [body]',
    arity: [1, Infinity],
    selects: true,
    hasBody: true,
    elsewhere: ['start', 'end', 'from', 'to', 'start-at', 'start-after', 'end-at', 'end-before', 'match', 'section'],
    apply: (excerpt, args, _, onlyBody) => show(excerpt, args, onlyBody),
  },
  hide: {
    about: '`...` in place of these passages',
    spelling: 'hide="TEXT"',
    value: 'each',
    usage: 'passage…',
    arity: [1, Infinity],
    selects: true,
    apply: (excerpt, args) => hide(excerpt, args),
  },
  context: {
    about: 'also the lines that open and close the blocks around each part: the N nearest, or all without a number',
    spelling: 'context=N',
    value: 'count',
    usage: '[n]',
    arity: [0, 1],
    selects: true,
    apply: (excerpt, args) => context(excerpt, args),
  },
  dedent: {
    about: 'the lines without their shared indentation',
    spelling: 'dedent',
    value: 'flag',
    usage: '',
    arity: [0, 0],
    selects: true,
    apply: (excerpt) => reindent(excerpt),
  },
  replace: {
    about: 'literal text replaced everywhere',
    spelling: `replace='{"from": "to"}'`,
    value: 'pairs',
    usage: 'from to',
    arity: [2, 2],
    apply: replace,
  },
  highlight: {
    about: 'marked lines, as a list such as `{2-4}` on the fence',
    spelling: 'highlight="TEXT"',
    value: 'each',
    usage: 'text…',
    arity: [1, Infinity],
    selects: true,
    elsewhere: ['emphasize-lines'],
    apply: (excerpt, args) => highlight(excerpt, args),
  },
} satisfies Record<string, Selector>;

export type SelectorName = keyof typeof SELECTORS;

/** Applies one filter, as in `select(excerpt, 'lines', ['3', '9'])`. */
export function select(
  excerpt: Excerpt,
  name: SelectorName,
  args: string[] = [],
  warn?: Warn,
  onlyBody?: boolean,
): Excerpt {
  const filter: Filter = SELECTORS[name];
  return filter.apply(excerpt, args, warn, onlyBody);
}
