// The paths of links, images, link definitions, `href` and `src`.
import { posix } from 'node:path';
import { liveText, unescaped } from '../../markdown/code-spans.ts';
import type { Leaf } from '../../markdown/leaves.ts';
import { percentDecoded } from '../../markdown/link-syntax.ts';
import type { Link } from '../../markdown/links.ts';
import { type Range, within } from '../../text/ranges.ts';
import type { OpenPage } from '../open-page.ts';
import { folderOf, pathFrom } from '../project/paths.ts';
import type { Mention } from './mention.ts';
import { isRoute, siteTops } from './routes.ts';

/** A web address, a place in the same page, or something that a site fills in. */
const NO_PATH = /^(?:$|[a-z][a-z\d+.-]*:|\/\/|[@~$]\w*\/)|\{\{|\{%|\$\{|<%/i;
const COMMENT = /<!--.*?(?:-->|$)|\{\/\*.*?\*\/\}/gs;

export function linkedPaths({ page, source }: OpenPage, links: Link[]): Mention[] {
  const { text } = source;
  const { files } = page;
  const home = folderOf(page.path);
  const comments = new Map<Leaf, Range[]>();

  function isInComment({ leaf, url }: Link): boolean {
    if (!comments.has(leaf)) {
      const found = /<!--|\{\/\*/.test(leaf.token.content) ? [...liveText(text, leaf).matchAll(COMMENT)] : [];
      comments.set(
        leaf,
        found.map(({ index, 0: all }) => [index, index + all.length]),
      );
    }
    return within(comments.get(leaf) ?? [], url[0] - leaf.start);
  }

  return links.flatMap((link): Mention | [] => {
    const [start, end] = link.url;
    const typed = text.slice(start, end).replace(/(?<![&\\])[#?].*/s, '');
    if (NO_PATH.test(typed) || isInComment(link)) return [];
    const path = percentDecoded(unescaped(typed));
    const isRooted = path.startsWith('/');
    const isFile = posix.extname(path) !== '';
    // Which folder a site serves as `/` is a guess, so it is tried only for a file that is nowhere to be found.
    const tops = isRooted && isFile && !files.hasEnding(path.slice(1)) ? siteTops(page) : [];
    return {
      range: [start, start + typed.length],
      path,
      starts: isRooted ? ['', ...tops] : [home],
      newStart: (old, now) => (old === '' || !isRooted ? old : [old, ...tops].find((top) => top && pathFrom(top, now))),
      followsPage: !isRooted,
      seemsAlive: (target) => isRoute(page, link, path, target),
      write: (changed) => encodedLike(typed, changed, /["'<]/.test(text.charAt(start - 1))),
      link,
    };
  });
}

/**
 * Encodes a new path as a URL, in the style of the old URL.
 *
 * @param mayHaveSpaces is set for a URL in quotes or in angle brackets.
 */
function encodedLike(old: string, path: string, mayHaveSpaces: boolean): string {
  const percent = (character: string): string =>
    [...Buffer.from(character)].map((byte) => `%${byte.toString(16).toUpperCase().padStart(2, '0')}`).join('');
  let url = path.replace(/[%#?<>"'`\\|\p{Cc}]|&(?=#?\w+;)/gu, percent);
  // A colon in the first name would make that the scheme of a URL.
  url = url.replace(/^[^/]*/, (first) => first.replaceAll(':', '%3A'));
  if (!mayHaveSpaces || old.includes('%20')) url = url.replace(/\s/gu, percent);
  if (/%[89A-F][\dA-F]/i.test(old)) url = url.replace(/\P{ASCII}/gu, percent);
  if (/\\[()]/.test(old)) return url.replace(/[()]/g, '\\$&');
  const isPaired = /^[^()]*(?:\([^()]*\)[^()]*)*$/.test(url);
  return /%2[89]/.test(old) || (!isPaired && !mayHaveSpaces) ? url.replace(/[()]/g, percent) : url;
}
