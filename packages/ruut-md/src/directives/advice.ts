// Warnings and advice that markers and include lines share: for a selection that is empty, and for one that is written
// in another tool's syntax, such as `a.ts#L1-L3`.
import { RuutError } from '@ruut/core';
import { printable } from '@ruut/core/internal/errors';
import { type Excerpt, nameOf, type Warn } from '@ruut/core/internal/select';
import { isMarkdown } from '../text/file-types.ts';
import type { Document } from './scope/document.ts';

/** A range of lines as it was typed. With no `last`, it runs to the end of the file. */
interface TypedRange {
  first: string;
  last: string | undefined;
}

/** `3`, `L3`, `1-3`, `L1-L3`, `1..3`, `1:3` and `3-`. */
const RANGE = /^L?(\d+)(?:\s*(-|\.\.|:)\s*(?:L?(\d+))?)?$/i;
/** GitHub, VitePress and most others put the part after a `#`, and mdBook after a `:`. A `{1,2}` may follow. */
const PATH_AND_PART = /^([^#:]+)[#:](\w[^{]*)/;

/** Warns if a selection is empty. It does not if the source is empty too, which may be on purpose. */
export function warnIfEmpty(from: Excerpt, selection: Excerpt, warn: Warn): void {
  if (!/\S/.test(selection.text) && /\S/.test(from.text))
    warn(`this selects no text from ${nameOf(from)}, so nothing is included; check that it still fits the source`);
}

function rangeIn(typed: string): TypedRange | undefined {
  const [, first, separator, last] = RANGE.exec(typed.trim()) ?? [];
  return first === undefined ? undefined : { first, last: separator ? last : first };
}

function asFilter({ first, last }: TypedRange): string {
  return first === last ? `line: ${first}` : `lines: ${first} ${last ?? ''}`.trimEnd();
}

function asAttribute({ first, last }: TypedRange): string {
  return first === last ? first : `${first}..${last ?? ''}`;
}

/** The filter to write instead of `lines: 1-3`, `lines: 1,3` or `lines=1-3`. Undefined if it is right already. */
export function respeltFilter(name: string, args: string[]): string | undefined {
  const [, key, value] = /^([a-z-]+)=(.+)$/.exec(name) ?? [];
  if (key && value) return respeltFilter(key, [value, ...args]) ?? `${key}: ${[value, ...args].join(' ')}`;
  if ((name !== 'lines' && name !== 'line') || args.every((arg) => /^[+-]?\d+$/.test(arg))) return undefined;

  const typed = args.join(' ');
  if (/^\d+(?:\s*[,;]\s*\d+)+$/.test(typed)) return `line: ${typed.replace(/\D+/g, ' ')}`;
  const range = rangeIn(typed.replace(/(?<=\d) (?=L?\d)/i, '-'));
  return range && asFilter(range);
}

/** Turns the `lines=1-3;7` of an include line into `1..3;7`. Undefined if it is right already, or makes no sense. */
export function respeltLines(list: string): string | undefined {
  if (!/\d\s*[-:]|L\d/i.test(list)) return undefined;
  const ranges = list.split(/[;,]/).map(rangeIn);
  return ranges.every((range) => range !== undefined) ? ranges.map(asAttribute).join(';') : undefined;
}

/**
 * The error for a missing file. If the path is a real file followed by a part, as in `a.ts#L3`, it says what to write.
 *
 * @param directive is where the path was typed.
 */
export function withPartAdvice(
  error: RuutError,
  document: Document,
  typed: string,
  directive: 'marker' | 'include',
): RuutError {
  const [, path, part] = PATH_AND_PART.exec(typed) ?? [];
  if (!path || !part || !isReadable(document, path)) return error;
  const advice = directive === 'marker' ? markerFor(path, part) : includeLineFor(path, part);
  return new RuutError(
    'missing',
    printable(`cannot read ${typed}: a path cannot select a part of its file; write ${advice}`),
  );
}

function markerFor(path: string, part: string): string {
  const start = `${inQuotesIfNeeded(path)} | `;
  const range = rangeIn(part);
  if (range) return start + asFilter(range);
  const name = inQuotesIfNeeded(part);
  return `${start}region: ${name}, or ${start}${isMarkdown(path) ? 'section' : 'symbol'}: ${name}`;
}

function includeLineFor(path: string, part: string): string {
  const range = rangeIn(part);
  return `include::${path}[${range ? `lines=${asAttribute(range)}` : `tag=${part}`}]`;
}

function inQuotesIfNeeded(word: string): string {
  return /[\s|]/.test(word) ? `"${word}"` : word;
}

function isReadable({ expander: { project }, base }: Document, path: string): boolean {
  try {
    project.readText(project.resolve(path, base));
    return true;
  } catch (error) {
    if (error instanceof RuutError) return false;
    throw error;
  }
}
