// Makes the links and imports of an included file work from the page that includes it.

import { posix } from 'node:path';
import { Draft } from '../../text/draft.ts';
import { applyEdits, type Edit } from '../../text/edits.ts';
import { isMarkdown, isMdx } from '../../text/file-types.ts';
import { within } from '../../text/ranges.ts';
import { contentsOf } from '../contents.ts';
import { percentEncoded } from '../link-syntax.ts';
import type { Link } from '../links.ts';
import { isWrittenAsMdx } from '../mdx/dialect.ts';
import { type Island, islandsOf, type Origin, scopeOf } from '../mdx/islands.ts';
import { piecesOf, scriptBlocksOf } from '../mdx/pieces.ts';
import { pathsIn } from '../mdx/script.ts';
import { withBlankFrontMatter } from '../scan.ts';

/**
 * The text of a file, with relative paths that work from a page in another folder. Only Markdown has links.
 *
 * @param dottedUrls collects each moved `src` that starts with `./`, for `lacksOnlyDots`.
 */
export function withPathsMoved(origin: Origin, move: Move, dottedUrls: Set<string>): string {
  const { text, file } = origin;
  const source = new Draft(text, file);
  const body = withBlankFrontMatter(text);
  const islands: Island[] = isWrittenAsMdx(text, file)
    ? [{ range: [0, text.length], pieces: piecesOf(body) }]
    : islandsOf(body, scopeOf(origin, true));
  const scripts = islands.flatMap(({ pieces }) => pieces).filter(({ kind }) => kind !== 'comment');
  if (!isMarkdown(file)) return applyEdits(text, importEdits(scripts, move));

  const links = isMdx(file) ? contentsOf(source).allLinks : linksOfMarkdownAndMdx(source, islands);
  const blocks =
    isMdx(file) || scripts.length > 0
      ? []
      : scriptBlocksOf(body).map(([start, end]) => ({ start, code: text.slice(start, end) }));
  return applyEdits(text, [...linkEdits(text, links, move, dottedUrls), ...importEdits([...scripts, ...blocks], move)]);
}

/** The links of a `.md` file. Its islands are read as MDX too, where the indented text in a component is not code. */
function linksOfMarkdownAndMdx(source: Draft, islands: Island[]): Link[] {
  if (islands.length === 0) return contentsOf(source).allLinks;
  const ranges = islands.map(({ range }) => range);
  const inIslands = contentsOf(new Draft(source.text, '.mdx')).allLinks.filter(({ url }) => within(ranges, url[0]));
  return [...new Map([...contentsOf(source).allLinks, ...inIslands].map((link) => [link.url[0], link])).values()];
}

/** Where an included file lies, as seen from the page that includes it. */
export interface Move {
  /** The relative path from the page's folder to the file's folder, with `/`. */
  folder: string;
  /** Whether a path from the page's folder exists. Its extension may be left out, as in an import. */
  exists(path: string): boolean;
}

/** A relative URL, as its path and the rest. It does not start with a scheme, `/`, `#`, `?` or a template's `{`. */
const RELATIVE_URL = /^(?![a-z][a-z\d+.-]*:|[/#?{])([^#?]+)(.*)$/is;
/** The first name of `@site/a.png`, `~/a.png` or `$lib/a.png`. */
const MAYBE_ALIAS = /^[@~$][^/]*(?=\/)/;
const DOT_START = /^\.\.?(?:\/|$)/;
const NEEDS_PERCENT_ENCODING = /[\s%#?()<>&"'\\]/g;

/**
 * The edits that put the file's folder before its relative links and images: `a.png` becomes `parts/a.png`.
 *
 * @param dottedUrls collects each moved `src` that starts with `./`.
 */
function linkEdits(text: string, links: Link[], move: Move, dottedUrls: Set<string>): Edit[] {
  const base = asUrl(move.folder);
  return links.flatMap(({ kind, url: [start, end] }): Edit | [] => {
    const [, path, rest] = RELATIVE_URL.exec(text.slice(start, end)) ?? [];
    if (!path || isAlias(path, move)) return [];
    const url = (kind === 'src' ? movedPath(base, path) : posix.join(base, path)) + rest;
    if (kind === 'src' && url.startsWith('./')) dottedUrls.add(url);
    return { start, end, text: url };
  });
}

/** Joins two paths and keeps a leading `./`, because a bundler would take `parts/a.png` for a package. */
function movedPath(folder: string, path: string): string {
  const joined = posix.join(folder, path);
  return DOT_START.test(path) && !DOT_START.test(joined) ? `./${joined}` : joined;
}

/**
 * Whether a path starts with an alias such as `@site/`, which means the same on every page and must not be moved.
 * `@types/a.md` has none if a folder `@types` lies beside the file.
 */
function isAlias(path: string, { folder, exists }: Move): boolean {
  const name = MAYBE_ALIAS.exec(path)?.[0];
  return name !== undefined && !exists(posix.join(folder, name));
}

export function asUrl(path: string): string {
  return path.replace(NEEDS_PERCENT_ENCODING, percentEncoded);
}

/** Some JavaScript, and its offset. */
interface Script {
  code: string;
  start: number;
}

/** A relative path, after any loaders of webpack, as in `!!raw-loader!./a.js`, and before any query. */
const RELATIVE_PATH = /(?<=^|!)\.\.?(?:\/[^?!]*)?(?=\?|$)/;

/** The edits that put the file's folder before each relative path that its scripts import. */
function importEdits(scripts: Script[], move: Move): Edit[] {
  const folder = move.folder.replace(/[\\'"`]/g, '\\$&');
  return scripts
    .filter(({ code }) => /['"`!]\./.test(code))
    .flatMap(({ code, start }) =>
      [...pathsIn(code)].flatMap((range): Edit | [] => {
        const path = RELATIVE_PATH.exec(code.slice(...range));
        if (!path || isWrittenForPage(path[0], move)) return [];
        const from = start + range[0] + path.index;
        return { start: from, end: from + path[0].length, text: movedPath(folder, path[0]) };
      }),
    );
}

/** Whether the path exists from the page's folder but not from the included file's, so that it must not be moved. */
function isWrittenForPage(path: string, { folder, exists }: Move): boolean {
  return !path.endsWith('/') && !exists(posix.join(folder, path)) && exists(path);
}
