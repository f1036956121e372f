import { posix } from 'node:path';
import type { Directive } from '../../directives/find.ts';
import type { Leaf } from '../../markdown/leaves.ts';
import type { Link } from '../../markdown/links.ts';
import type { Range } from '../../text/ranges.ts';
import { targetOf } from '../project/paths.ts';

/** A place where a page names a file or a folder of the project. */
export interface Reference {
  /** An `address` is a web address of the project's own repository. A `directive` is a marker, a sample or the like. */
  kind: 'link' | 'address' | 'code' | 'directive';
  /** Where the path stands, without a `#part` or quotes. */
  range: Range;
  /** The path, without its escapes. It is empty in a link within the page. */
  path: string;
  /** What follows the `#` of a URL. */
  fragment?: Range | undefined;
  /** The link that it is the URL of. */
  link?: Link | undefined;
  /** The words of its fence or marker, among which a title may repeat the path. */
  words?: Range | undefined;
  /** The marker or the fence that it is in. */
  directive?: Directive;
  /** The block that it is in. */
  leaf?: Leaf | undefined;
  /** What it may name while its page has this path, with the likeliest first. */
  readings(page: string): Reading[];
  /** Whether it is right although none of its readings exists, as when a build finds the file in another folder. */
  works?(): boolean;
  /** Spells a new path as the text to put in `range`, with the escapes or quotes that are needed there. */
  write(path: string): string;
}

/** One way to read a reference. */
export interface Reading {
  /** What it names, as a path in the project. */
  target: string;
  /** The path that today's page needs to name `now` in the same way. Absent if no such path would work. */
  pathTo(now: string): string | undefined;
}

/**
 * Reads a path from a folder. There is no reading if it leaves the project.
 *
 * @param startNow is the folder that a mended path starts from, which differs once the page has moved.
 */
export function readingFrom(path: string, start: string, startNow = start): Reading[] {
  const target = targetOf(start, path);
  return target === undefined ? [] : [{ target, pathTo: (now) => spelledLike(path, startNow, now) }];
}

/** A path from a folder to a target, which begins with `./` or `/` and ends with `/` if the old one did. */
export function spelledLike(old: string, start: string, target: string): string {
  const path = posix.relative(`/${start}`, `/${target}`);
  if (old.startsWith('/')) return `/${path}${path && old.endsWith('/') ? '/' : ''}`;
  // Bundlers take a path with no dot at its start for a package, so one that had `../` keeps a dot too.
  const dot = /^\.\.?\//.test(old) && path !== '' && !`${path}/`.startsWith('../') ? './' : '';
  return dot + (path || '.') + (old.endsWith('/') ? '/' : '');
}
