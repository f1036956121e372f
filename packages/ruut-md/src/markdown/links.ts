// Finds where a page names a URL: in links, images, link definitions and the attributes of tags.
import type { Source } from '@ruut/core/internal/text';
import type { Range } from '../text/ranges.ts';
import type { Leaf } from './leaves.ts';
import { collect } from './limits.ts';
import { inlineLinks, linkDefinitions, rangeOfLastGroup } from './link-syntax.ts';
import { holdsMarkdown, liveProse, textLeaves } from './prose.ts';

export interface Link {
  /** `src` is any file that a tag loads: by `src`, `poster` or `srcset`, or by the `href` of `<image>` or `<use>`. */
  kind: 'link' | 'image' | 'definition' | 'href' | 'src';
  /** The URL as typed, without quotes or angle brackets. */
  url: Range;
  /** What stands between the square brackets of a link or an image, or between `<a>` and `</a>`. */
  text?: Range;
  /** What stands between the square brackets of a definition. */
  label?: Range;
  /** The block that it is in. */
  leaf: Leaf;
}

const MAYBE_LINK = /\][(:]|(?:src|href|poster|srcset)\s*=/gi;
const TAG = /<[a-z][\w-]*\s[^<>]*>/gi;
const ATTRIBUTE = /\s(src|href|poster|srcset)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"'>]+))/dgi;
const LOADS_HREF = /^<(?:image|use)\s/i;
const LONGEST_TEXT = 1000;
const SRCSET_ITEM = /(?:^|,)\s*([^\s,]+)/dg;

/** The links of a page in the order of their URLs. What only looks like one, in code, is left out. */
export function linksOf(source: Source, wanted = MAYBE_LINK): Link[] {
  const links: Link[] = [];
  for (const leaf of textLeaves(source, wanted)) {
    const live = liveProse(source.text, leaf);
    if (holdsMarkdown(leaf)) for (const link of markdownLinks(live, leaf)) collect(links, link);
    // `src={logo}` is an expression, not a URL.
    for (const link of attributeLinks(live, leaf)) if (source.text[link.url[0]] !== '{') collect(links, link);
  }
  return links.sort((a, b) => a.url[0] - b.url[0]);
}

function* markdownLinks(live: string, leaf: Leaf): Generator<Link> {
  for (const match of linkDefinitions(live)) {
    const label = shifted(match.indices?.[1] as Range, leaf.start);
    yield { kind: 'definition', url: shifted(rangeOfLastGroup(match), leaf.start), label, leaf };
  }
  for (const { text, url } of inlineLinks(live)) {
    const kind = live[text[0] - 2] === '!' ? 'image' : 'link';
    yield { kind, url: shifted(url, leaf.start), text: shifted(text, leaf.start), leaf };
  }
}

function* attributeLinks(live: string, leaf: Leaf): Generator<Link> {
  for (const tag of live.matchAll(TAG)) {
    for (const attribute of tag[0].matchAll(ATTRIBUTE)) {
      const name = attribute[1]?.toLowerCase();
      const value = tag[0].slice(...rangeOfLastGroup(attribute));
      const url = shifted(rangeOfLastGroup(attribute), leaf.start + tag.index);
      if (name === 'href' && !LOADS_HREF.test(tag[0])) yield { kind: 'href', url, leaf, ...textOf(tag, live, leaf) };
      else if (name !== 'srcset') yield { kind: 'src', url, leaf };
      else if (!value.includes('data:'))
        for (const item of value.matchAll(SRCSET_ITEM))
          yield { kind: 'src', url: shifted(rangeOfLastGroup(item), url[0]), leaf };
    }
  }
}

function textOf(tag: RegExpExecArray, live: string, leaf: Leaf): Pick<Link, 'text'> {
  const start = tag.index + tag[0].length;
  const length = /^<a\s/i.test(tag[0]) ? live.slice(start, start + LONGEST_TEXT).search(/<\/a\s*>/i) : -1;
  return length < 0 ? {} : { text: shifted([start, start + length], leaf.start) };
}

function shifted([start, end]: Range, by: number): Range {
  return [start + by, end + by];
}
