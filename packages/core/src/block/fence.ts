import { type Place, RuutError } from '../error.ts';
import type { TreeOptions } from '../options/declaration.ts';
import { type MetaProblem, splitWords } from '../options/meta.ts';
import { withLineList } from '../select/marked-lines.ts';
import type { Source } from '../source.ts';

/** A tree or a sample to draw, as a host found it. */
export interface Block {
  /** What follows the language `ruut`, as typed. For a sample, it is the whole info string. */
  meta: string;
  /** Undoes the host's escapes in a value of the meta. */
  decode?: (value: string) => string;
  /** The caption of a block that is not a fence, and so has no meta in which to write `title=`. */
  title?: string | undefined;
  /** Options that do not come from the meta, such as the file of VitePress's `<<< ./tree.ruut`. */
  options?: TreeOptions;
  body: string;
  /** Set for a marker, whose body is what `dir` drew last time. Comments typed into it move to the new tree. */
  redraws?: boolean;
  /** The folder that paths start from. @default the document's */
  folder?: string;
  /** Where an offset of the meta is in the user's file; without one, where the block is. */
  placeMeta(offset?: number): Place;
  /** Where a place in the body is in the user's file. */
  placeBody(place: Place): Place;
}

/** What follows `ruut` in an info string, if that is its language. VitePress needs no space there: `ruut{2}`. */
export function metaOf(info: string): string | undefined {
  const language = /^\s*ruut(?=$|[\s{[:])/i.exec(info);
  return language ? info.slice(language[0].length).trimEnd() : undefined;
}

/** Whether a fence has any language but `ruut`, and the word `file=` or a slip for it, which gets a warning. */
export function isSample(info: string): boolean {
  if (!/(?:files?|fiel|flie)=/i.test(info) || metaOf(info) !== undefined) return false;
  // `title="a file=b"` has no such word.
  for (const { key, value } of splitWords(info))
    if (/^(?:files?|fiel|flie)$/i.test(key) && value !== undefined) return true;
  return false;
}

/** Turns the problems found in a block's meta into errors that point into the user's file. */
export function reportAt(
  block: Block,
  { errors, warnings }: Record<'errors' | 'warnings', MetaProblem[]>,
): Record<'errors' | 'warnings', RuutError[]> {
  const report = ({ code, message, offset }: MetaProblem): RuutError =>
    new RuutError(code, message, block.placeMeta(offset));
  return { errors: errors.map(report), warnings: warnings.map(report) };
}

/**
 * Gives a fence its `placeMeta` and `placeBody`. The page is not searched until there is a problem to report.
 *
 * @param opening gives the document, and the line on which the fence opens.
 */
export function fencePlaces(meta: string, opening: () => [Source, number]): Pick<Block, 'placeMeta' | 'placeBody'> {
  return {
    placeMeta(offset) {
      const [source, line] = opening();
      const text = source.lineText(line);
      const start = offset === undefined ? -1 : text.lastIndexOf(meta);
      return source.place(line, (start < 0 ? Math.max(text.search(/[`~]/), 0) : start + (offset ?? 0)) + 1);
    },
    placeBody(place) {
      const [source, line] = opening();
      return placeInContainer(source, line + (place.line ?? 1), place);
    },
  };
}

/** Moves a place in a body to its line of the document, where a list or a quote may put `  ` or `> ` before it. */
export function placeInContainer(source: Source, line: number, { column = 1, excerpt = '' }: Place): Place {
  return source.place(line, Math.max(column + source.lineText(line).length - excerpt.length, 1));
}

/** The info string of the fence that replaces a block: its language, then the host's words. */
export function infoOf(
  language: string,
  meta: string,
  rest: readonly string[],
  highlights: readonly number[] = [],
): string {
  const words = rest.join(' ');
  // The author of `ruut{2}` gets `text{2}`, with no space either.
  const hadNoSpace = rest[0] !== undefined && meta.startsWith(rest[0]) && /^[{[:]/.test(meta);
  const info = language + (words && (hadNoSpace ? words : ` ${words}`));
  return highlights.length > 0 ? withLineList(info, highlights.join()) : info;
}
