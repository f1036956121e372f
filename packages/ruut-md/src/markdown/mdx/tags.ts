// What JSX demands of tags and HTML does not: the right letter case, an end tag for each start tag, and proper nesting.

import { RuutError } from '@ruut/core';
import { checkLimit } from '@ruut/core/internal/errors';
import MarkdownIt from 'markdown-it';
import { applyEdits } from '../../text/edits.ts';
import type { Range } from '../../text/ranges.ts';
import type { HtmlPart } from '../html.ts';

/** The elements of SVG that have a capital in their name. Spelt any other way, they draw nothing. */
const SVG_NAMES = `
  animateMotion animateTransform clipPath foreignObject linearGradient radialGradient textPath
  feBlend feColorMatrix feComponentTransfer feComposite feConvolveMatrix feDiffuseLighting feDisplacementMap
  feDistantLight feDropShadow feFlood feFuncA feFuncB feFuncG feFuncR feGaussianBlur feImage feMerge feMergeNode
  feMorphology feOffset fePointLight feSpecularLighting feSpotLight feTile feTurbulence`;
const SVG_SPELLINGS = new Map(SVG_NAMES.match(/\w+/g)?.map((name) => [name.toLowerCase(), name]));

/** `Tabs` is a component, whereas `BR` is HTML in capitals. */
export function isComponent(name: string): boolean {
  return /^[A-Z].*[a-z]/.test(name);
}

/** `BR` becomes `br`, and `lineargradient` becomes `linearGradient`. */
export function jsxName(name: string): string {
  if (isComponent(name)) return name;
  const lowerCase = name.toLowerCase();
  return SVG_SPELLINGS.get(lowerCase) ?? lowerCase;
}

/** How many open elements an end tag may close at once. The limit keeps the time linear. */
export const MOST_LEFT_OPEN = 100;

/**
 * Pairs start tags with end tags, as JSX needs them.
 *
 * @returns the tags that have no partner, such as the one in `Vec<T>`, and the range of each outermost element.
 */
export function pairTags<Tag extends Pick<HtmlPart, 'type' | 'name' | 'start'>>(
  tags: Tag[],
): { strays: Set<Tag>; pairs: Range[] } {
  const strays = new Set<Tag>();
  const pairs: Range[] = [];
  const open: Tag[] = [];
  for (const tag of tags) {
    if (tag.type === 'open') open.push(tag);
    if (tag.type !== 'close') continue;
    const partner = open.slice(-MOST_LEFT_OPEN).findLast(({ name }) => jsxName(name) === jsxName(tag.name));
    if (!partner) {
      strays.add(tag);
      continue;
    }
    for (const inner of open.splice(open.lastIndexOf(partner)).slice(1)) strays.add(inner);
    while ((pairs.at(-1)?.[0] ?? -1) > partner.start) pairs.pop();
    pairs.push([partner.start, tag.start]);
  }
  for (const tag of open) strays.add(tag);
  return { strays, pairs };
}

let md: MarkdownIt | undefined;

/** HTML forgives `*a <b>c* d</b>`, and MDX does not. Throws unless elements, emphasis and links nest properly. */
export function checkNesting(paragraph: string, parts: HtmlPart[], strays: Set<HtmlPart>): void {
  checkLimit('inlineLength', paragraph.length);
  const single = parts.filter((part) => strays.has(part) || part.type === 'empty' || part.type === 'comment');
  const paired = applyEdits(
    paragraph,
    single.map(({ start, typed }) => ({ start, end: start + typed.length, text: '<?.?>' })),
  );

  md ??= new MarkdownIt({ html: true });
  const open: ('tag' | 'markup')[] = [];
  const crosses = md.parseInline(paired, {})[0]?.children?.some(({ type, nesting, content }) => {
    const kind = type === 'html_inline' && /^<[/a-z]/i.test(content) ? 'tag' : 'markup';
    if (kind === 'tag' ? content[1] === '/' : nesting < 0) return open.pop() !== kind;
    if (kind === 'tag' || nesting > 0) open.push(kind);
    return false;
  });
  if (crosses || open.length > 0)
    throw new RuutError(
      'syntax',
      'an HTML element of the included text overlaps with emphasis or a link, which MDX cannot compile; close the one that opens last first, or add "| code"',
    );
}
