import { RuutError } from '@ruut/core';
import type { Excerpt } from '@ruut/core/internal/select';
import { endOfLine, lineEndAt, startOfLine, startOfNextLine } from '@ruut/core/internal/text';
import { hanging, isBlank, isTextBelow, removal } from '../../markdown/containers.ts';
import type { Leaf } from '../../markdown/leaves.ts';
import { endsInStatement } from '../../markdown/mdx/pieces.ts';
import { endingOf } from '../../markdown/seams.ts';
import type { Edit } from '../../text/edits.ts';
import type { Document } from '../scope/document.ts';
import { lacksOnlySpaces, outdented, paddingOf } from './old-text.ts';
import type { Marker, MarkerPair } from './pairs.ts';
import { MDX_TAGS } from './spelling.ts';

/** The edits that put new content between two markers and, with `stripMarkers`, take the markers out. */
export function fill(document: Document, pair: MarkerPair, content: Excerpt): Edit[] {
  const { source, stripMarkers } = document;
  const { open, close, layout } = pair;
  if (layout !== 'block') {
    const [start, end] = stripMarkers ? [open.start, close.end] : [open.end, close.start];
    return [{ start, end, text: oneLine(content.text, layout) }];
  }

  const start = startOfNextLine(source.text, open.end);
  const end = startOfLine(source.text, close.start);
  const sealed = !stripMarkers && content.kind === 'fence' && isAtMargin(open) && isAtMargin(close);
  const old = source.text.slice(start, end);
  const inner = { start, end, text: between(document, pair, content, old), sealed };
  if (stripMarkers) return withoutMarkers(source.text, pair, content, inner);
  const isFresh = isFormattable(document, open) && lacksOnlySpaces(old, inner.text, content.kind === 'fence');
  return [isFresh ? { ...inner, text: old } : inner];
}

function oneLine(value: string, layout: MarkerPair['layout']): string {
  if (!value.includes('\n')) return layout === 'cell' ? value.replace(/\\?\|/g, '\\|') : value;
  throw new RuutError(
    'marker',
    'markers on one line take a value of one line, and this has more; put the end marker on a line of its own',
  );
}

function withoutMarkers(text: string, { open, close }: MarkerPair, content: Excerpt, inner: Edit): Edit[] {
  const { prefix } = open.leaf;
  const first = removal(text, open.start, open.end);
  const last = removal(text, close.start, close.end);
  if (isOwnBlock(open) && first.end > open.end) first.seam = prefix;
  if ((isOwnBlock(open) || isOwnBlock(close)) && last.end > close.end) last.seam = prefix;

  const opensItem = open.start === open.leaf.start && !isBlank(text.slice(startOfLine(text, open.start), open.start));
  if (!opensItem || content.text === '') return [first, inner, last];
  // The content's first line takes the marker's place after the bullet.
  const lineEnd = lineEndAt(text, open.end);
  const lines = hanging(content.text.trimStart(), prefix, lineEnd) + lineEnd + paddingOf(inner.text, prefix)[1];
  return [{ start: open.start, end: inner.end, text: lines }, last];
}

/** The new lines between the markers: the content, with the blank lines that it had or needs around it. */
function between(document: Document, { open, close }: MarkerPair, content: Excerpt, old: string): string {
  const { source, stripMarkers } = document;
  let [before, after] = paddingOf(old, open.leaf.prefix);
  if (content.text === '') return isBlank(old) ? old : before + after;

  const prefix = prefixOf(document, open, old, before, content);
  const lineEnd = lineEndAt(source.text, open.end);
  const blank = prefix.trimEnd() + lineEnd;
  // Formatters want blank lines around a block in MDX, so new marked text starts out with them.
  if (open.tags === MDX_TAGS && old === '' && !stripMarkers) [before, after] = [blank, blank];
  // In a tab, MkDocs takes a marker for a line of a paragraph, and would make a list right below it part of that.
  if (open.leaf.indentedUnder && content.kind !== 'fence') [before, after] = [before || blank, after || blank];
  const inHtml = endsAtBlankLine(open.leaf);
  if (inHtml && (content.kind === 'fence' || content.kind === 'markdown')) before ||= blank;

  const ending = content.kind === 'fence' ? 'closed' : endingOf(content.text, source.file);
  if (ending === 'unclosed' && !isRawHtml(open.leaf)) {
    throw new RuutError(
      'marker',
      'the included text leaves a code fence or an HTML block open, so it would swallow the end marker on a second run; add "| code", or close it',
    );
  }
  // A paragraph right below would become part of the content's last HTML block.
  const isOwnHtml = ending === 'needs-blank' && (!inHtml || before !== '');
  if (isOwnHtml && (content.kind === 'html' || isTextBelow(source.text, close.end))) after ||= blank;
  // An `import` or `export` runs on to the next blank line, so without one it would take in the end marker.
  if (
    (open.tags === MDX_TAGS || open.leaf.mdx) &&
    content.kind === 'markdown' &&
    !stripMarkers &&
    endsInStatement(content.text)
  )
    after ||= blank;

  const firstPrefix = content.text[0] === '\n' ? prefix.trimEnd() : prefix;
  return before + firstPrefix + hanging(content.text, prefix, lineEnd) + lineEnd + after;
}

/**
 * The prefix for the lines of marked text. It is the marker's, but with less indentation if the old text has less.
 *
 * @param before is the blank lines that the old text starts with.
 */
function prefixOf(document: Document, open: Marker, old: string, before: string, content: Excerpt): string {
  const { leaf, tags } = open;
  if (leaf.prefix === '' || isBlank(old)) return leaf.prefix;
  const indentOf = (text: string): number => text.search(/\S/) - startOfLine(text, text.search(/\S/));
  // In MDX, outside lists and quotes, indentation means nothing, so any amount of it will do.
  if (leaf.mdx && tags !== MDX_TAGS && leaf.containerEnd === Infinity)
    return leaf.prefix.slice(0, Math.max(indentOf(old) - indentOf(content.text), 0));
  const firstLine = old.slice(before.length, endOfLine(old, before.length));
  // A line that continues a paragraph may leave out its prefix, so only the start of a block shows what is needed.
  const startsBlock = before !== '' || /^[ \t>]*(?:```|~~~)/.test(firstLine);
  return startsBlock && isFormattable(document, open) ? outdented(leaf.prefix, firstLine) : leaf.prefix;
}

/** Whether a formatter may have changed the marked text. A file made from a template must match to the byte. */
function isFormattable({ inPlace, stripMarkers }: Document, { leaf }: Marker): boolean {
  return inPlace && !stripMarkers && !isRawHtml(leaf);
}

/** Whether the marker is a comment that is a block of its own, outside every list and quote. */
function isAtMargin({ leaf, start, end }: Marker): boolean {
  return leaf.lineStarts[0] === start && leaf.end === end && leaf.token.content.startsWith('<!--');
}

/** Whether the marker ends the block above it, unlike one that is part of a paragraph or of other HTML. */
function isOwnBlock({ leaf, start, tags }: Marker): boolean {
  return tags === MDX_TAGS || (leaf.kind === 'html' && leaf.start === start);
}

/** Whether the leaf is a `<pre>`, `<script>`, `<style>` or `<textarea>`, in which nothing is Markdown. */
function isRawHtml({ kind, token, mdx }: Leaf): boolean {
  return kind === 'html' && !mdx && /^\s*<(?:pre|script|style|textarea)(?:[\s>]|$)/i.test(token.content);
}

/** Whether the leaf is an HTML block such as `<details>`, in which Markdown starts again after a blank line. */
function endsAtBlankLine(leaf: Leaf): boolean {
  return leaf.kind === 'html' && !leaf.mdx && !isRawHtml(leaf) && !/^\s*<[!?]/.test(leaf.token.content);
}
