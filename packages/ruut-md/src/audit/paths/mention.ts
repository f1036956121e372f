import { posix } from 'node:path';
import type { Link } from '../../markdown/links.ts';
import type { Range } from '../../text/ranges.ts';

/** A path that a page names. */
export interface Mention {
  /** Where the path stands, without a `#part` or quotes. */
  range: Range;
  /** Without its escapes. */
  path: string;
  /** The folders that it may start from, by their paths in the project, the likeliest first. */
  starts: string[];
  /** The folder to start from once the file has moved, if that may be another. Nothing if no path would lead there. */
  newStart?(start: string, target: string): string | undefined;
  /** Whether it starts from the page's folder, and so dies when the page moves. */
  followsPage: boolean;
  /** Whether something that is there today may be meant, although nothing has this very path. */
  seemsAlive?(target: string): boolean;
  /** The text to put in its range, for a path that now leads from the same folder to this one. */
  write(path: string): string;
  /** It is inline code, which a sentence may name for other reasons than to lead there. */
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
