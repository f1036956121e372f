// Checks and applies the filters of a marker, which are its clauses after the first.
import { RuutError } from '@ruut/core';
import { printable, quote, suggest } from '@ruut/core/internal/errors';
import { type Excerpt, type Filter, trimmed } from '@ruut/core/internal/select';
import type { Source } from '@ruut/core/internal/text';
import { FILTERS } from '../../filters/index.ts';
import { isMarkdown } from '../../text/file-types.ts';
import { respeltFilter, warnIfEmpty } from '../advice.ts';
import type { Destination } from '../scope/destination.ts';
import type { Document } from '../scope/document.ts';
import { atClause, type Clause, checkArity } from './command.ts';
import { drawExcerpt } from './draw.ts';

/** What the filters need to know about the place of their marker. */
interface Surroundings {
  destination: Destination;
  warn(warning: RuutError): void;
}

export function checkFilter(clause: Clause): void {
  const { name, args } = clause;
  if (name === 'ruut') return;
  const respelt = respeltFilter(name, args);
  if (respelt)
    throw new RuutError(
      'marker',
      `a filter takes its arguments after a colon, between spaces; write ${printable(respelt)}`,
    );
  const filter = Object.hasOwn(FILTERS, name) ? FILTERS[name] : undefined;
  if (!filter)
    throw new RuutError('marker', `unknown filter ${quote(name)}; ${suggest(name, [...Object.keys(FILTERS), 'ruut'])}`);
  checkArity(clause, filter.arity, filter.usage);
}

/** Whether the text becomes part of the page, and not a fence or a tree. */
export function isProse(filters: Clause[]): boolean {
  return !filters.some(({ name }) => name === 'code' || name === 'ruut');
}

/**
 * Passes the text of a marker's source through its filters. Gives undefined if a tree has errors, which are reported.
 *
 * In `a.md | lines: 3 9 | headings: 1`, the file's own markers are expanded after `lines`, which selects, and
 * before `headings`, which does not.
 */
export function applyFilters(
  document: Document,
  origin: Clause,
  filters: Clause[],
  text: Excerpt,
  { destination, warn }: Surroundings,
): Excerpt | undefined {
  const { source, expander } = document;
  checkHighlight(source, filters);
  const firstOther = filters.findIndex((clause) => !selects(clause));
  const leading = firstOther < 0 ? filters : filters.slice(0, firstOther);
  const others = filters.slice(leading.length);

  const selection = leading.reduce((excerpt, clause) => applyFilter(source, clause, excerpt, warn), text);
  const expanded =
    isProse(filters) && isMarkdown(text.file)
      ? atClause(source, leading.at(-1) ?? origin, () =>
          expander.includeMarkdown({ ...document, compilesAsMdx: destination.mdx }, selection),
        )
      : selection;

  return others.reduce<Excerpt | undefined>((excerpt, clause, index) => {
    if (!excerpt) return undefined;
    if (clause.name === 'ruut')
      return atClause(source, clause, () => drawExcerpt(document, clause, excerpt, destination));
    const result = applyFilter(source, clause, excerpt, warn);
    return selects(clause) && !selects(others[index + 1]) ? trimmed(result) : result;
  }, trimmed(expanded));
}

function selects(clause: Clause | undefined): boolean {
  return Boolean(clause && FILTERS[clause.name]?.selects);
}

function applyFilter(source: Source, clause: Clause, excerpt: Excerpt, warn: Surroundings['warn']): Excerpt {
  const filter = FILTERS[clause.name] as Filter;
  const warnHere = (message: string): void => warn(source.errorAt(clause.offset, 'marker', message));
  const onlyBody = filter.hasBody === true && endsInBody(clause);
  const args = onlyBody ? clause.args.slice(0, -1) : clause.args;
  const result = atClause(source, clause, () => filter.apply(excerpt, args, warnHere, onlyBody));
  if (excerpt.marked && !result.marked && clause.name !== 'code')
    throw source.errorAt(clause.offset, 'marker', `${clause.name} loses the marked lines; put highlight after it`);
  if (filter.selects) warnIfEmpty(excerpt, result, warnHere);
  return result;
}

/** In `show: "h1" "body"`, the quotes make `body` a passage. A name needs no quotes, so for `symbol` they mean nothing. */
function endsInBody({ name, args, raw }: Clause): boolean {
  return args.length > 1 && args.at(-1) === 'body' && (name === 'symbol' || raw.endsWith('body'));
}

function checkHighlight(source: Source, filters: Clause[]): void {
  const last = filters.findLastIndex(({ name }) => name === 'highlight');
  if (last < 0 || filters.slice(last).some(({ name }) => name === 'code')) return;
  const { offset } = filters[last] as Clause;
  throw source.errorAt(offset, 'marker', 'highlight marks the lines of a fence; put code after it');
}
