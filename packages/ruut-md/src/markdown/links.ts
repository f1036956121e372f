// Finds where a page names a URL: in links, images, link definitions and the attributes of tags.
import type { Source } from '@ruut/core/internal/text';
import { type Range, within } from '../text/ranges.ts';
import { liveText } from './code-spans.ts';
import type { Leaf } from './leaves.ts';
import { collect } from './limits.ts';
import { inlineLinks, linkDefinitions, rangeOfLastGroup } from './link-syntax.ts';
import { mathOf } from './math.ts';
import { scan } from './scan.ts';

export interface Link {
  /** `src` is any file that a tag loads: by `src`, `poster` or `srcset`, or by the `href` of `<image>` or `<use>`. */
  kind: 'link' | 'image' | 'definition' | 'href' | 'src';
  /** The URL as typed, without quotes or angle brackets. */
  url: Range;
  /** What stands between the square brackets of a link or an image. */
  text?: Range;
  /** The block that it is in. */
  leaf: Leaf;
}

const MAYBE_LINK = /\][(:]|(?:src|href|poster|srcset)\s*=/gi;
const TAG = /<[a-z][\w-]*\s[^<>]*>/gi;
const ATTRIBUTE = /\s(src|href|poster|srcset)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"'>]+))/dgi;
const LOADS_HREF = /^<(?:image|use)\s/i;
const SRCSET_ITEM = /(?:^|,)\s*([^\s,]+)/dg;

/** The links of a page in the order of their URLs. What only looks like one, in code or in math, is left out. */
export function linksOf(source: Source): Link[] {
  const links: Link[] = [];
  for (const leaf of scan(source, MAYBE_LINK)) {
    if (leaf.kind === 'fence' || leaf.indentedUnder === 'component') continue;
    const live = liveText(source.text, leaf);
    if (leaf.kind !== 'html') for (const link of markdownLinks(live, leaf)) collect(links, link);
    // `src={logo}` is an expression, not a URL.
    for (const link of attributeLinks(live, leaf)) if (source.text[link.url[0]] !== '{') collect(links, link);
  }
  const math = links.length > 0 ? mathOf(source) : [];
  return links.filter(({ url }) => !within(math, url[0])).sort((a, b) => a.url[0] - b.url[0]);
}

function* markdownLinks(live: string, leaf: Leaf): Generator<Link> {
  for (const match of linkDefinitions(live))
    yield { kind: 'definition', url: shifted(rangeOfLastGroup(match), leaf.start), leaf };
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
      if (name !== 'srcset') yield { kind: name === 'href' && !LOADS_HREF.test(tag[0]) ? 'href' : 'src', url, leaf };
      else if (!value.includes('data:'))
        for (const item of value.matchAll(SRCSET_ITEM))
          yield { kind: 'src', url: shifted(rangeOfLastGroup(item), url[0]), leaf };
    }
  }
}

function shifted([start, end]: Range, by: number): Range {
  return [start + by, end + by];
}
