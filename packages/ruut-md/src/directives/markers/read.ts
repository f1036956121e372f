import type { RuutError } from '@ruut/core';
import { endOfLine, type Source } from '@ruut/core/internal/text';
import { FILLER, liveText } from '../../markdown/code-spans.ts';
import type { Leaf } from '../../markdown/leaves.ts';
import { checkLimitAt, collect } from '../../markdown/limits.ts';
import type { Marker } from './pairs.ts';
import { MDX_TAGS, type Spelling } from './spelling.ts';

const MANGLED =
  'a formatter has changed this marker, so that it is no longer read; restore it, and see "Formatters" in docs/guides/markers.md of ruut-md';
const ENDS_EARLY = 'this "*/" ends the comment, and so the marker; write it another way, such as "[*]/" or "*[/]"';
const MANGLED_CLOSER = new RegExp(`(?:_|${FILLER})/\\}`);
/** A comment that is exactly one marker: it has no other brace, which could open or close a second one. */
const LONE_MARKER = /^<!--\{[^{}\r\n]*\}-->$/;
const CLOSING_BRACE = /\s*\}/y;
/** A marker may run over several lines of a quote. */
const LINE_PREFIX = /[\r\n][\s>]*/g;

/** A shortcut for the usual leaf, which is one marker on one line and nothing else. Undefined for any other leaf. */
export function loneMarker(leaf: Leaf, { tags }: Spelling): Marker | undefined {
  const { start, end, token } = leaf;
  const isUsual = tags.open === '<!--{' && tags.close === '}-->' && leaf.kind === 'html' && !leaf.mdx;
  if (!isUsual || token.content.length !== end - start || !LONE_MARKER.test(token.content)) return undefined;
  const command = token.content.slice(tags.open.length, -tags.close.length);
  return { type: 'marker', start, end, command, commandStart: start + tags.open.length, leaf, tags };
}

/** The markers in a leaf that are not in a code span. */
export function markersIn(source: Source, leaf: Leaf, { tags: own, opener }: Spelling, errors: RuutError[]): Marker[] {
  const live = liveText(source.text, leaf, [own.open, own.close]);
  const markers: Marker[] = [];
  const fail = (at: number, message: string): void =>
    checkLimitAt(
      'pageErrors',
      errors.push(source.errorAt(leaf.start + at, 'marker', message)),
      source,
      leaf.start + at,
    );
  const openerFrom = (from: number): RegExpExecArray | null => {
    opener.lastIndex = from;
    return opener.exec(live);
  };

  for (let open = openerFrom(0), next = open; open; open = next) {
    const from = open.index + open[0].length;
    next = openerFrom(from);
    if (open[2]) {
      fail(open.index, MANGLED);
      continue;
    }
    const tags = open[1] ? MDX_TAGS : own;
    const closer = open[1] ? '*/' : own.close;
    // A marker that is never closed must not take the closing tag of the next one, so the search stops at that one's
    // opening tag. The two tags may overlap, if the config gives both the same characters.
    const reach = next ? next.index + next[0].length - 1 + closer.length : live.length;
    const length = live.slice(from, reach).indexOf(closer);
    let end = from + length + closer.length;
    if (length < 0) {
      const isMangled = MANGLED_CLOSER.test(live.slice(from, reach));
      fail(open.index, isMangled ? MANGLED : `this marker is not closed; end it with ${tags.close}`);
      continue;
    }
    if (open[1]) {
      CLOSING_BRACE.lastIndex = end;
      const isClosed = CLOSING_BRACE.test(live);
      if (!isClosed) fail(from + length, ENDS_EARLY);
      end = isClosed ? CLOSING_BRACE.lastIndex : Math.min(endOfLine(live, end), next?.index ?? Infinity);
    }
    const command = live.slice(from, from + length).replace(LINE_PREFIX, (prefix) => ' '.repeat(prefix.length));
    const start = leaf.start + open.index;
    collect(markers, {
      type: 'marker',
      start,
      end: leaf.start + end,
      command,
      commandStart: leaf.start + from,
      leaf,
      tags,
    });
    if (next && next.index < end) next = openerFrom(end);
  }
  return markers;
}
