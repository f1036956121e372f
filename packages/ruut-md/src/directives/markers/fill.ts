import { RuutError } from '@ruut/core';
import { hanging, isBlank, isTextBelow, removal } from '../../markdown/containers.ts';
import { endingOf } from '../../markdown/ending.ts';
import type { Leaf } from '../../markdown/leaves.ts';
import type { Edit } from '../../text/edits.ts';
import type { Excerpt } from '../../text/excerpt.ts';
import { endOfLine, lineEndAt, startOfLine, startOfNextLine } from '../../text/lines.ts';
import type { Document } from '../scope/document.ts';
import type { Marker, Region } from './regions.ts';
import { MDX_TAGS } from './spelling.ts';

/** The edits that put new content in a region, and take its markers out if they are to go. */
export function fill(document: Document, region: Region, content: Excerpt): Edit[] {
  const {
    source: { text },
    stripMarkers,
  } = document;
  const { open, close, layout } = region;
  if (layout !== 'block') {
    if (content.text.includes('\n')) {
      throw new RuutError(
        'marker',
        'markers on one line take a value of one line, and this has more; put the end marker on a line of its own',
      );
    }
    const value = layout === 'cell' ? content.text.replace(/\\?\|/g, '\\|') : content.text;
    return [
      stripMarkers
        ? { start: open.start, end: close.end, text: value }
        : { start: open.end, end: close.start, text: value },
    ];
  }

  const start = startOfNextLine(text, open.end);
  const end = startOfLine(text, close.start);
  const lineEnd = lineEndAt(text, open.end);
  const sealed = !stripMarkers && content.kind === 'fence' && isAtMargin(open) && isAtMargin(close);
  const inner = { start, end, text: between(document, region, content, text.slice(start, end), lineEnd), sealed };
  if (!stripMarkers) return [inner];

  const last = removal(text, close.start, close.end);
  const opensItem = open.start === open.leaf.start && !isBlank(text.slice(startOfLine(text, open.start), open.start));
  if (!opensItem || content.text === '') return [removal(text, open.start, open.end), inner, last];
  // The content's first line takes the marker's place after the bullet.
  const { prefix } = open.leaf;
  const lines = hanging(content.text.trimStart(), prefix, lineEnd) + lineEnd + paddingOf(inner.text, prefix)[1];
  return [{ start: open.start, end, text: lines }, last];
}

/** The lines between the markers: the content, and the blank lines that were or must be around it. */
function between(
  { source, stripMarkers }: Document,
  { open, close }: Region,
  content: Excerpt,
  old: string,
  lineEnd: string,
): string {
  const prefix = prefixOf(open, old, content);
  let [before, after] = paddingOf(old, prefix);
  if (content.text === '') return isBlank(old) ? old : before + after;

  const blank = prefix.trimEnd() + lineEnd;
  // Formatters want blank lines around a block in MDX, so a new region starts out with them.
  if (open.tags === MDX_TAGS && old === '' && !stripMarkers) [before, after] = [blank, blank];
  const inHtml = endsAtBlankLine(open.leaf);
  if (inHtml && (content.kind === 'fence' || content.kind === 'markdown')) before ||= blank;
  if (content.kind !== 'fence') {
    const ending = endingOf(content.text, source.file);
    if (ending === 'unclosed' && !isRawHtml(open.leaf)) {
      throw new RuutError(
        'marker',
        'the included text leaves a code fence or an HTML block open, so it would swallow the end marker on a second run; add "| code", or close it',
      );
    }
    // A paragraph right below would become part of the content's last HTML block.
    if (
      ending === 'needs-blank' &&
      (content.kind === 'html' || isTextBelow(source.text, close.end)) &&
      (!inHtml || before)
    )
      after ||= blank;
  }
  return (
    before +
    (prefix && content.text[0] === '\n' ? prefix.trimEnd() : prefix) +
    hanging(content.text, prefix, lineEnd) +
    lineEnd +
    after
  );
}

/**
 * What the lines of a region start with. In MDX, outside lists and quotes, indentation means nothing,
 * and a region between the document's own tags keeps that of its text.
 */
function prefixOf({ leaf, tags }: Marker, old: string, content: Excerpt): string {
  if (!leaf.mdx || tags === MDX_TAGS || leaf.containerEnd < Infinity || isBlank(old)) return leaf.prefix;
  const indentOf = (text: string): number => text.search(/\S/) - startOfLine(text, text.search(/\S/));
  return leaf.prefix.slice(0, Math.max(indentOf(old) - indentOf(content.text), 0));
}

/** The blank lines at the start and at the end. In an empty region they are shared out, and a single one is both. */
function paddingOf(old: string, prefix: string): [before: string, after: string] {
  const quotes = prefix.replace(/\s/g, '').length;
  const isPadding = (line: string): boolean => isBlank(line) && line.replace(/\s/g, '').length <= quotes;

  let from = 0;
  const ends: number[] = [];
  while (from < old.length && isPadding(old.slice(from, endOfLine(old, from)))) {
    from = startOfNextLine(old, from);
    ends.push(from);
  }
  if (from === old.length) {
    const middle = ends[Math.ceil(ends.length / 2) - 1] ?? 0;
    return [old.slice(0, middle), old.slice(middle) || old];
  }
  let to = old.length;
  for (;;) {
    const start = startOfLine(old, to - (old.endsWith('\r\n', to) ? 2 : 1));
    if (!isPadding(old.slice(start, to))) return [old.slice(0, from), old.slice(to)];
    to = start;
  }
}

/** Whether the marker is a comment that is a block of its own, outside every list and quote. */
function isAtMargin({ leaf, start, end }: Marker): boolean {
  return leaf.lineStarts[0] === start && leaf.end === end && leaf.token.content.startsWith('<!--');
}

/** In `<pre>` and its kin nothing is Markdown, whatever blank lines there are. */
function isRawHtml({ kind, token, mdx }: Leaf): boolean {
  return kind === 'html' && !mdx && /^\s*<(?:pre|script|style|textarea)(?:[\s>]|$)/i.test(token.content);
}

/** In `<details>` and its kin, Markdown starts again only after a blank line. */
function endsAtBlankLine(leaf: Leaf): boolean {
  return leaf.kind === 'html' && !leaf.mdx && !isRawHtml(leaf) && !/^\s*<[!?]/.test(leaf.token.content);
}
