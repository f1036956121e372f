// The list of lines, such as `{2-4}`, by which a fence tells its host what to highlight.
import { RuutError } from '../error.ts';
import { splitWords } from '../options/meta.ts';
import { type Excerpt, linesOf } from './excerpt.ts';

/** `1-3`, `{1,3}` and `[1, 3]`. As a value of `highlight`, these are not text. */
export const LINE_NUMBERS = /^[[{]?(\d[\d\s,-]*)[\]}]?$/;
/** The `{1,3}` of `js {1,3}` and of VitePress's `js{1,3}`, but not that of `ins={1,3}` or `title="{1}"`. */
const TYPED_LIST = /^([^="'[/]*)\{(\d[\d,\s-]*)\}/;

/** The info string of the excerpt's fence, with the lines that `highlight` has marked, counted in what is shown. */
export function withMarkedLines(info: string, excerpt: Excerpt): string {
  const runs: [first: number, last: number][] = [];
  for (const [index, { number }] of [...linesOf(excerpt)].entries()) {
    if (!excerpt.marked?.has(number)) continue;
    const run = runs.at(-1);
    if (run?.[1] === index) run[1]++;
    else runs.push([index + 1, index + 1]);
  }
  if (runs.length === 0) throw new RuutError('missing', 'none of the lines that highlight has marked is shown');
  return withLineList(info, runs.map(([first, last]) => (first === last ? first : `${first}-${last}`)).join());
}

/** @param list is such as `2-4,7`. */
export function withLineList(info: string, list: string): string {
  // Hosts read only the first list of lines, so ours joins the author's.
  const typed = typedLines(info);
  if (typed) return `${info.slice(0, typed.offset)}{${typed.list.replace(/\s/g, '')},${list}}${info.slice(typed.end)}`;
  // In `js :line-numbers {2}`, VitePress would read the dash as the list of lines. `js:line-numbers {2}` is safe.
  return `${info.replace(/^(\S+) +:/, '$1:') || 'text'} {${list}}`;
}

/** The list of lines that the author has typed on a fence, and where it stands with its braces. */
export function typedLines(info: string): { list: string; offset: number; end: number } | undefined {
  for (const { raw, offset } of splitWords(info)) {
    const [found, before = '', list = ''] = TYPED_LIST.exec(raw) ?? [];
    if (found) return { list, offset: offset + before.length, end: offset + found.length };
  }
  return undefined;
}
