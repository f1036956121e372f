import { Draft } from '../../text/draft.ts';
import { applyEdits } from '../../text/edits.ts';
import { isMarkdown, isMdx } from '../../text/file-types.ts';
import { within } from '../../text/ranges.ts';
import { type Link, linksOf } from '../links.ts';
import { isWrittenAsMdx } from '../mdx/dialect.ts';
import { type Island, islandsOf, type Origin, scopeOf } from '../mdx/islands.ts';
import { piecesOf } from '../mdx/pieces.ts';
import { scriptBlocksOf } from '../script-blocks.ts';
import { importEdits } from './imports.ts';
import { linkEdits, type Move } from './links.ts';

/**
 * The text of a file, with relative paths that work from a page in another folder. Only Markdown has links.
 *
 * @param dottedUrls gets each new `src` that starts with `./`.
 */
export function moved(origin: Origin, move: Move, dottedUrls: Set<string>): string {
  const { text, file } = origin;
  const source = new Draft(text, file);
  const islands: Island[] = isWrittenAsMdx(text, file)
    ? [{ range: [0, text.length], pieces: piecesOf(text) }]
    : islandsOf(text, scopeOf(origin, true));
  const scripts = islands.flatMap(({ pieces }) => pieces).filter(({ kind }) => kind !== 'comment');
  if (!isMarkdown(file)) return applyEdits(text, importEdits(scripts, move));

  const links = isMdx(file) ? linksOf(source) : linksOfBoth(source, islands);
  const blocks =
    isMdx(file) || scripts.length > 0
      ? []
      : scriptBlocksOf(text).map(([start, end]) => ({ start, code: text.slice(start, end) }));
  return applyEdits(text, [...linkEdits(text, links, move, dottedUrls), ...importEdits([...scripts, ...blocks], move)]);
}

/** The links of a `.md` file, and those that only MDX sees: in a component, indented text is no code. */
function linksOfBoth(source: Draft, islands: Island[]): Link[] {
  if (islands.length === 0) return linksOf(source);
  const ranges = islands.map(({ range }) => range);
  const inIslands = linksOf(new Draft(source.text, '.mdx')).filter(({ url }) => within(ranges, url[0]));
  return [...new Map([...linksOf(source), ...inIslands].map((link) => [link.url[0], link])).values()];
}
