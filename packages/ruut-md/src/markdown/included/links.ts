import { posix } from 'node:path';
import type { Source } from '@ruut/core/internal/text';
import { applyEdits, type Edit } from '../../text/edits.ts';
import { type Range, within } from '../../text/ranges.ts';
import { liveText } from '../code-spans.ts';
import type { Leaf } from '../leaves.ts';
import { collect } from '../limits.ts';
import { destination, destinations } from '../link-syntax.ts';
import { mathOf } from '../math.ts';
import { scan } from '../scan.ts';

const MAYBE_LINK = /\][(:]|(?:src|href|poster|srcset)\s*=/gi;
const TAG = /<[a-z][\w-]*\s[^<>]*>/gi;
/** An attribute that holds a URL, or with `srcset` a list of them. */
const ATTRIBUTE = /\s(?:src|href|poster|(srcset))\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"'>]+))/dgi;
const SRCSET_ITEM = /(?:^|,)\s*([^\s,]+)/dg;
/** A path and what follows it. One with a scheme, or that starts with `/`, `#`, `?` or a template's `{`, is not relative. */
const RELATIVE_URL = /^(?![a-z][a-z\d+.-]*:|[/#?{])([^#?]+)(.*)$/is;
const UNFIT_FOR_URL = /[\s%#?()<>&"'\\]/g;

/**
 * Makes the relative links and images of an included file work from the file that includes it.
 *
 * @param folder leads from the including file's folder to the included one's, with `/`.
 */
export function rebaseLinks(source: Source, folder: string): string {
  const { text } = source;
  const base = folder.replace(UNFIT_FOR_URL, percentEncoded);
  const edits: Edit[] = [];
  let math: Range[] | undefined;

  for (const leaf of scan(source, MAYBE_LINK)) {
    for (const [from, to] of urlsIn(text, leaf)) {
      const [start, end] = [leaf.start + from, leaf.start + to];
      const [, path, rest] = RELATIVE_URL.exec(text.slice(start, end)) ?? [];
      if (!path) continue;
      math ??= mathOf(source);
      if (!within(math, start)) collect(edits, { start, end, text: posix.join(base, path) + rest });
    }
  }
  return applyEdits(text, edits);
}

/** `encodeURIComponent` leaves parentheses and `'` alone, and they would end a link. */
function percentEncoded(character: string): string {
  if (character >= '\x80') return encodeURIComponent(character);
  return `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`;
}

function* urlsIn(text: string, leaf: Leaf): Generator<Range> {
  if (leaf.kind === 'fence' || leaf.indentedUnder === 'component') return;
  const live = liveText(text, leaf);
  if (leaf.kind !== 'html') yield* destinations(live);
  for (const tag of live.matchAll(TAG)) {
    for (const attribute of tag[0].matchAll(ATTRIBUTE)) {
      const [start, end] = shifted(destination(attribute), tag.index);
      const value = live.slice(start, end);
      if (!attribute[1]) yield [start, end];
      else if (!value.includes('data:'))
        for (const item of value.matchAll(SRCSET_ITEM)) yield shifted(destination(item), start);
    }
  }
}

function shifted([start, end]: Range, by: number): Range {
  return [start + by, end + by];
}
