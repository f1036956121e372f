// Makes the links of an included file work from the page that includes it.
import { posix } from 'node:path';
import type { Edit } from '../../text/edits.ts';
import type { Link } from '../links.ts';

/** The way from a page to a file that it includes. */
export interface Move {
  /** Leads from the page's folder to the file's, with `/`. */
  folder: string;
  /** Whether a path from the page's folder names something. Its extension may be left out, as in an import. */
  exists(path: string): boolean;
}

/** A path and what follows it. One with a scheme, or that starts with `/`, `#`, `?` or a template's `{`, is not relative. */
const RELATIVE_URL = /^(?![a-z][a-z\d+.-]*:|[/#?{])([^#?]+)(.*)$/is;
/** The first name of `@site/a.png`, `~/a.png` or `$lib/a.png`. */
const MAYBE_ALIAS = /^[@~$][^/]*(?=\/)/;
const DOT_START = /^\.\.?(?:\/|$)/;
const UNFIT_FOR_URL = /[\s%#?()<>&"'\\]/g;

/**
 * The edits that put the way to the file before each of its relative links and images.
 *
 * @param dottedUrls gets each new URL that starts with `./`.
 */
export function linkEdits(text: string, links: Link[], move: Move, dottedUrls: Set<string>): Edit[] {
  const base = asUrl(move.folder);
  return links.flatMap(({ kind, url: [start, end] }): Edit | [] => {
    const [, path, rest] = RELATIVE_URL.exec(text.slice(start, end)) ?? [];
    if (!path || isAlias(path, move)) return [];
    const url = (kind === 'src' ? movedPath(base, path) : posix.join(base, path)) + rest;
    if (kind === 'src' && url.startsWith('./')) dottedUrls.add(url);
    return { start, end, text: url };
  });
}

/** Joins two paths. A bundler takes `parts/a.png` for a package, so a path that starts with `./` or `../` still does. */
export function movedPath(folder: string, path: string): string {
  const joined = posix.join(folder, path);
  return DOT_START.test(path) && !DOT_START.test(joined) ? `./${joined}` : joined;
}

/** An alias means the same on every page of a site. `@types/a.md` is none if the file has that folder beside it. */
function isAlias(path: string, { folder, exists }: Move): boolean {
  const name = MAYBE_ALIAS.exec(path)?.[0];
  return name !== undefined && !exists(posix.join(folder, name));
}

export function asUrl(path: string): string {
  return path.replace(UNFIT_FOR_URL, percentEncoded);
}

/** `encodeURIComponent` leaves parentheses and `'` alone, and they would end a link. */
function percentEncoded(character: string): string {
  if (character >= '\x80') return encodeURIComponent(character);
  return `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`;
}
