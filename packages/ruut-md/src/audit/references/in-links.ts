// The paths of links, images, link definitions, `href` and `src`.
import { unescaped } from '../../markdown/code-spans.ts';
import { contentsOf } from '../../markdown/contents.ts';
import { percentDecoded, percentEncoded } from '../../markdown/link-syntax.ts';
import type { Link } from '../../markdown/links.ts';
import type { Range } from '../../text/ranges.ts';
import type { OpenPage } from '../open-page.ts';
import { type LinkInPage, readingsOf } from '../sites/readings.ts';
import type { Reading, Reference } from './reference.ts';

/** A web address, or something that a site fills in. */
const NO_PATH = /^(?:[a-z][a-z\d+.-]*:|\/\/)|\{\{|\{%|\$\{|<%/i;

/**
 * The links of a page that are to be checked, other than those with a web address.
 *
 * @param wanted matches in each block that has a link of interest. Most blocks have none, and are then never parsed.
 */
export function linkReferences(open: OpenPage, wanted: RegExp): Reference[] {
  if (open.record) return [];
  const { text } = open.source;
  const { output } = open.page;
  return contentsOf(open.source)
    .links(wanted)
    .flatMap((link): Reference | [] => {
      if (NO_PATH.test(text.slice(...link.url)) || !open.isChecked(link.url[0])) return [];
      const { range, path, fragment, write } = partsOfUrl(text, link.url);
      // The links of a template are those of its output, wherever the template itself has been.
      const readings = (then: string): Reading[] =>
        path ? readingsOf(linkInPage(path, link, open), output ?? then) : [];
      return { kind: 'link', range, path, fragment, write, link, leaf: link.leaf, readings };
    });
}

export function linkInPage(path: string, link: Link | undefined, { page, site }: OpenPage): LinkInPage {
  return { path, isHtml: link?.kind === 'href' || link?.kind === 'src', page: page.output ?? page.path, shown: site };
}

/** Splits a URL, or the end of one, into its path and what follows the `#`. */
export function partsOfUrl(
  text: string,
  [start, end]: Range,
): Pick<Reference, 'range' | 'path' | 'fragment' | 'write'> {
  const url = text.slice(start, end);
  const typed = url.replace(/(?<![&\\])[#?].*/s, '');
  const hash = url.indexOf('#', typed.length);
  return {
    range: [start, start + typed.length],
    path: percentDecoded(unescaped(typed)),
    fragment: hash < 0 ? undefined : [start + hash + 1, end],
    write: (path) => encodedLike(typed, path, /["'<]/.test(text.charAt(start - 1))),
  };
}

/**
 * Encodes a new path as a URL, in the style of the old URL.
 *
 * @param mayHaveSpaces is set for a URL in quotes or in angle brackets.
 */
export function encodedLike(old: string, path: string, mayHaveSpaces = false): string {
  let url = path.replace(/[%#?<>"'`\\|\p{Cc}]|&(?=#?\w+;)/gu, percentEncoded);
  // A colon in the first name would make that the scheme of a URL.
  url = url.replace(/^[^/]*/, (first) => first.replaceAll(':', '%3A'));
  if (!mayHaveSpaces || old.includes('%20')) url = url.replace(/\s/gu, percentEncoded);
  if (/%[89A-F][\dA-F]/i.test(old)) url = url.replace(/\P{ASCII}/gu, percentEncoded);
  if (/\\[()]/.test(old)) return url.replace(/[()]/g, '\\$&');
  const isPaired = /^[^()]*(?:\([^()]*\)[^()]*)*$/.test(url);
  return /%2[89]/.test(old) || (!isPaired && !mayHaveSpaces) ? url.replace(/[()]/g, percentEncoded) : url;
}
