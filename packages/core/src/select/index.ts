// Picks a part of a source file. Markers, include lines and the samples of both plugins all select with this.
import type { Excerpt } from './excerpt.ts';
import type { Filter, Warn } from './filter.ts';
import { reindent, selectEach, selectRange } from './lines.ts';
import { omit } from './region/omit.ts';
import { selectRegion } from './region/select.ts';
import { replace } from './replace.ts';
import { selectSymbol } from './symbol/select.ts';

// The commands' bundle loads a large module only when it is first used. The arrow functions put that use off until the
// filter runs; `apply: selectSymbol` would load it at the start.
export const SELECTORS = {
  lines: { usage: 'first [last]', arity: [1, 2], selects: true, apply: selectRange },
  line: { usage: 'n…', arity: [1, Infinity], selects: true, apply: selectEach },
  region: { usage: 'name', arity: [1, 1], selects: true, apply: (...args) => selectRegion(...args) },
  symbol: { usage: 'name [body]', arity: [1, 2], selects: true, apply: (excerpt, args) => selectSymbol(excerpt, args) },
  dedent: { usage: '', arity: [0, 0], selects: true, apply: (excerpt) => reindent(excerpt) },
  omit: { usage: '[name…]', arity: [0, Infinity], selects: true, apply: (excerpt, args) => omit(excerpt, args) },
  replace: { usage: 'from to', arity: [2, 2], apply: replace },
} satisfies Record<string, Filter>;

/** Applies one filter, as in `select(excerpt, 'lines', ['3', '9'])`. */
export function select(excerpt: Excerpt, name: keyof typeof SELECTORS, args: string[] = [], warn?: Warn): Excerpt {
  const filter: Filter = SELECTORS[name];
  return filter.apply(excerpt, args, warn);
}
