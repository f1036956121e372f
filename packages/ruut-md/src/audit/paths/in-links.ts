// The paths of links, images, link definitions, `href` and `src`.
import { posix } from 'node:path';
import { liveText, unescaped } from '../../markdown/code-spans.ts';
import type { Leaf } from '../../markdown/leaves.ts';
import type { Link } from '../../markdown/links.ts';
import { type Range, within } from '../../text/ranges.ts';
import type { OpenPage } from '../open-page.ts';
import { isAboutRepository } from './in-code.ts';
import { andAbove, folderOf, type Mention, targetOf } from './mention.ts';

/** A web address, a place in the same page, or something that a site fills in. */
const NO_PATH = /^(?:$|[a-z][a-z\d+.-]*:|\/\/|[@~$]\w*\/)|\{\{|\{%|\$\{|<%/i;
const COMMENT = /<!--.*?(?:-->|$)|\{\/\*.*?\*\/\}/gs;
/** A site shows `guide.md` as `guide`, `guide/` or `guide.html`. */
const PAGE_ENDINGS = ['.md', '.mdx', '/index.md', '/index.mdx'];
/** A site serves the files of these folders from `/`. */
const SERVED_FOLDERS = ['', 'static/', 'public/'];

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

  function isServed(target: string | undefined): boolean {
    if (target === undefined) return false;
    const route = target.replace(/\.html?$/, '');
    return files.has(target) || PAGE_ENDINGS.some((ending) => files.has(route + ending));
  }

  /** On a site, a URL is not the path of a file: `/` is the top of the site, and each page may be a folder. */
  function isRoute(path: string, target: string, kind: Link['kind']): boolean {
    if (isServed(target) || isServed(inEnglish(target))) return true;
    if (path.startsWith('/'))
      return andAbove(home).some((top) => SERVED_FOLDERS.some((served) => isServed(targetOf(top, served + path))));
    // A site rewrites a Markdown link to a file, but leaves other URLs to the browser.
    const isLeftAsTyped = kind === 'href' || kind === 'src' || posix.extname(path) === '';
    return isLeftAsTyped && !isAboutRepository(page.path) && isServed(targetOf(page.path.replace(/\.\w+$/, ''), path));
  }

  return links.flatMap((link): Mention | [] => {
    const [start, end] = link.url;
    const typed = text.slice(start, end).replace(/(?<![&\\])[#?].*/s, '');
    if (NO_PATH.test(typed) || isInComment(link)) return [];
    const path = withoutPercents(unescaped(typed));
    const isRooted = path.startsWith('/');
    return {
      range: [start, start + typed.length],
      path,
      starts: [isRooted ? '' : home],
      followsPage: !isRooted && (posix.extname(path) !== '' || isAboutRepository(page.path)),
      seemsAlive: (target) => isRoute(path, target, link.kind),
      write: (changed) => encodedLike(typed, changed, /["'<]/.test(text.charAt(start - 1))),
      text: link.text,
    };
  });
}

/** A site in several languages falls back on the original, so `docs/de/a.md` may stand for `docs/en/a.md`. */
function inEnglish(target: string): string {
  return target.replace(/(?<=^|\/)[a-z]{2}(?:[-_][A-Za-z]{2,4})?(?=\/)/, 'en');
}

function withoutPercents(url: string): string {
  try {
    return decodeURIComponent(url);
  } catch {
    return url;
  }
}

/** @param mayHaveSpaces is set in quotes and in angle brackets. */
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
