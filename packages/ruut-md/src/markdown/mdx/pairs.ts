import type { Range } from '../../text/ranges.ts';
import type { HtmlPart } from '../html.ts';
import { jsxName } from './names.ts';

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
