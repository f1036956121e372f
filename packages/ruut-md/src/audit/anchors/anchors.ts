// The anchors of one version of a page.
import type { Source } from '@ruut/core/internal/text';
import { contentsOf } from '../../markdown/contents.ts';
import type { Heading } from '../../markdown/heading-anchors.ts';
import { frontMatterEnd } from '../../markdown/scan.ts';
import type { Generator } from '../sites/generators.ts';

/** A heading, with all up to the next one. */
export interface Section {
  heading: Heading;
  /** The anchor that its author gave it. */
  id: string | undefined;
  /** How many headings above it have the same text. */
  repeat: number;
  /** The key of the anchor to link to. */
  key: string;
  /** The keys of all anchors that some tool gives it. */
  keys: string[];
  body: string;
}

/** Other tools put an anchor or a class at the end of a heading in their own ways: `{.tabs}`, `[#id]`, `[[id]]`. */
const FINAL_GROUP = /(?:%?\{(?:#([^\s{}]+))?[^{}]*\}%?|\[#([^[\]]+)\]|\[\[([^[\]]+)\]\])$/;
/** In a heading or on the line above it, this is one more anchor of that heading. */
const ANCHOR_TAG = /<a\s+(?:name|id)=["']?([^\s"'>]+)/gi;
const TITLE = /^title\s*[:=]\s*(.*)/m;
/**
 * The ways to include text or to generate headings: those of MkDocs and its plugins, mdBook, Jekyll, Hugo, VitePress,
 * Sphinx, AsciiDoc, MDX, and our own markers.
 */
const INCLUDE =
  /--8<--|^\{[!*]|^::: +\w+\.\w|\{\{#include|\{%-? *include|\{\{[<%] *(?:include|readfile)|<!-- *@include|^`+\{include\}|^include::|^import .*\.mdx?["']|\{ *\S+\.mdx?\b/gm;

/** Generators disagree on letter case, punctuation and accents, so anchors are compared without them. */
export function keyOfAnchor(anchor: string): string {
  const lower = anchor.toLowerCase().replace(/^user-content-/, '');
  return /^[ -~]*$/.test(lower)
    ? lower.replace(/[^a-z\d]+/g, '')
    : lower.normalize('NFKD').replace(/[^\p{L}\p{N}]+/gu, '');
}

/** @param generator is that of the page's site, which may make anchors of its own. */
export function sectionsOf(source: Source, generator: Generator | undefined): Section[] {
  const { headings } = contentsOf(source);
  const repeats = new Map<string, number>();
  return headings.map((heading, index) => {
    const { text, slug, range } = heading;
    const plain = keyOfAnchor(text);
    const repeat = repeats.get(plain) ?? 0;
    repeats.set(plain, repeat + 1);
    const group = FINAL_GROUP.exec(text);
    const id = heading.id ?? group?.slice(1).find(Boolean);
    const above = source.offsetOf(source.lineOf(range[0]) - 1 || 1);
    const tags = Array.from(source.text.slice(above, range[1]).matchAll(ANCHOR_TAG), ([, name]) => name);
    const others = [...tags, generator?.anchor?.(text, repeat), group && text.slice(0, group.index)];
    const keys = [id, slug, repeat > 0 ? plain + repeat : plain, ...others].flatMap(
      (each) => (each && keyOfAnchor(each)) || [],
    );
    return {
      heading,
      id,
      repeat,
      key: keys[0] ?? '',
      keys,
      body: source.text.slice(range[1], headings[index + 1]?.range[0]),
    };
  });
}

/** The keys of all anchors in a page. Its title counts too, as a link to that ends up at the top all the same. */
export function anchorKeysOf(source: Source, generator: Generator | undefined): Set<string> {
  const title = TITLE.exec(source.text.slice(0, frontMatterEnd(source.text)))?.[1] ?? '';
  const others = [...contentsOf(source).ids, title].map(keyOfAnchor);
  const keys = [...sectionsOf(source, generator).flatMap((section) => section.keys), ...others];
  // A key may be a slice of the page's text, which would keep every old version in memory. Joining copies them.
  return new Set(keys.join(' ').split(' '));
}

/** Whether a page may get headings from elsewhere when it is built. An include in a fence brings only code. */
export function includesText(source: Source): boolean {
  const isInFence = (at: number): boolean =>
    contentsOf(source)
      .codeBlocks()
      .some(({ start, end }) => start < at && at < end);
  return [...source.text.matchAll(INCLUDE)].some(({ index }) => !isInFence(index));
}
