import type { CodeBlock } from '@ruut/core/internal/audit';
import { fencePlaces, placeInContainer } from '@ruut/core/internal/blocks';
import { endOfLine, lineEndAt, type Source, startOfNextLine } from '@ruut/core/internal/text';
import { findDirectives } from '../directives/find.ts';
import type { Tags } from '../directives/scope/document.ts';
import { unescaped } from '../markdown/code-spans.ts';
import { type Leaf, parseLeaves } from '../markdown/leaves.ts';
import { frontMatterEnd, scan } from '../markdown/scan.ts';
import type { Edit } from '../text/edits.ts';
import { within } from '../text/ranges.ts';
import { ignoredRanges } from './ignored.ts';

/** A code block of a page. */
export interface PageBlock extends CodeBlock {
  leaf: Leaf;
  /** The offset in the page of each line of the body, with the prefix of its list item or quote. */
  lineStarts: number[];
}

const FENCE = /```|~~~/g;
/** A line that is indented as code is, with a connector or a folder's slash in it. */
const INDENTED_ROW = /^(?:> ?){0,20}(?: {4}|\t).*?(?:[├└┣┗╰]|[|`+\\]--|\w\/(?!\S))/gm;

/** The code blocks that people keep by hand: not those between markers, with include lines, or after `ruut-ignore`. */
export function blocksOf(source: Source, tags: Tags): PageBlock[] {
  const leaves = codeLeaves(source);
  if (leaves.length === 0) return [];
  const { directives, errors } = findDirectives(source, tags);
  // With a broken marker, there is no telling which blocks are generated.
  if (errors[0]) throw errors[0];

  const generated = directives.flatMap((directive) => {
    if (directive.type === 'pair') return { start: directive.start, end: directive.close.end };
    return directive.type === 'fence' && directive.includes.length > 0 ? directive.leaf : [];
  });
  const ignored = ignoredRanges(source);
  let next = 0;
  return leaves.flatMap((leaf) => {
    while ((generated[next]?.end ?? Infinity) < leaf.start) next++;
    const isGenerated = (generated[next]?.start ?? Infinity) <= leaf.start;
    return isGenerated || within(ignored, leaf.start) ? [] : blockOf(source, leaf);
  });
}

/** The edits that put mended lines in the place of a block's. Other lines keep every byte. */
export function editsOf({ text }: Source, { body, leaf, lineStarts }: PageBlock, mended: string[][]): Edit[] {
  const margin = leaf.kind === 'code' ? `${leaf.prefix}    ` : leaf.prefix;
  return body.split('\n', mended.length).flatMap((typed, index) => {
    const lines = mended[index] as string[];
    if (lines.length === 1 && lines[0] === typed) return [];
    const start = lineStarts[index] as number;
    const whole = text.slice(start, endOfLine(text, start));
    const end = startOfNextLine(text, start);
    // A tab may belong partly to the prefix and partly to the line.
    const prefix = typed && whole.endsWith(typed) ? whole.slice(0, -typed.length) : margin;
    const prefixed = lines.map((line) => (line === typed ? whole : line ? prefix + line : prefix.trimEnd()));
    const lineEnd = lineEndAt(text, start);
    const ending = lines.length > 0 && end > start + whole.length ? lineEnd : '';
    return { start, end, text: prefixed.join(lineEnd) + ending };
  });
}

/** Fences are quick to find. The whole page is parsed only if indented code might hold a tree too. */
function codeLeaves(source: Source): Leaf[] {
  const { text } = source;
  const fences = scan(source, FENCE).filter(({ kind }) => kind === 'fence');
  let next = 0;
  for (const { index } of text.matchAll(INDENTED_ROW)) {
    while ((fences[next]?.end ?? Infinity) < index) next++;
    if (index < (fences[next]?.start ?? Infinity))
      return parseLeaves(source, frontMatterEnd(text), text.length, ({ kind }) => kind === 'fence' || kind === 'code');
  }
  return fences;
}

function blockOf(source: Source, leaf: Leaf): PageBlock {
  const { info, content } = leaf.token;
  if (leaf.kind === 'code') {
    return {
      leaf,
      info,
      body: content,
      lineStarts: leaf.lineStarts,
      placeMeta: () => source.placeAt(leaf.start),
      placeBody: (place) => placeInContainer(source, source.lineOf(leaf.start) + (place.line ?? 1) - 1, place),
    };
  }
  const meta = info.replace(/^\s*\w*/, '').trimEnd();
  const places = fencePlaces(meta, () => [source, source.lineOf(leaf.start)]);
  return { leaf, info, body: content, lineStarts: leaf.lineStarts.slice(1), decode: unescaped, ...places };
}
