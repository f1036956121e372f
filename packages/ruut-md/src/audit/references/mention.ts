import { posix } from 'node:path';
import type { Link } from '../../markdown/links.ts';
import type { Range } from '../../text/ranges.ts';

/** A path that a page names. */
export interface Mention {
  /** Where the path stands, without a `#part` or quotes. */
  range: Range;
  /** The path, without its escapes. */
  path: string;
  /** The folders that it may be relative to, as paths in the project, with the likeliest first. */
  starts: string[];
  /** The folder that the mended path is relative to, if that may differ. Undefined if no path could lead there. */
  newStart?(start: string, target: string): string | undefined;
  /** Whether it starts from the page's folder, and so dies when the page moves. */
  followsPage: boolean;
  /** Whether it may mean something that still exists, as a site's route does, although nothing has this very path. */
  seemsAlive?(target: string): boolean;
  /** Spells a new path as the text to put in `range`, with the escapes or quotes that are needed there. */
  write(path: string): string;
  /** Whether it is inline code. A sentence may name an old path on purpose, as in "We renamed `a/b.js`". */
  isProse?: boolean;
  /** The link that it is the URL of. */
  link?: Link;
}

/** The path in the project that a typed path leads to from a folder. Nothing if it leaves the project. */
export function targetOf(start: string, path: string): string | undefined {
  // Most paths have no `.`, `..` or empty name in them, and need no more than this.
  if (!/(?:^|\/)\.{0,2}(?:\/|$)/.test(path)) return start ? `${start}/${path}` : path;
  const target = posix.join(start || '.', `./${path}`).replace(/\/$/, '');
  if (target === '..' || target.startsWith('../')) return undefined;
  return target === '.' ? '' : target;
}

/** A path from a folder to a target, which begins with `./` or `/` and ends with `/` if the old one did. */
export function spelledLike(old: string, start: string, target: string): string {
  const path = posix.relative(`/${start}`, `/${target}`);
  if (old.startsWith('/')) return `/${path}${path && old.endsWith('/') ? '/' : ''}`;
  // Bundlers take a path with no dot at its start for a package, so one that had `../` keeps a dot too.
  const dot = /^\.\.?\//.test(old) && path !== '' && !`${path}/`.startsWith('../') ? './' : '';
  return dot + (path || '.') + (old.endsWith('/') ? '/' : '');
}
