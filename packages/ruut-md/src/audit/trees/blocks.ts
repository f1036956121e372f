import { fencePlaces, placeInContainer } from '@ruut/core/internal/blocks';
import { endOfLine, lineCount, lineEndAt, type Source, startOfNextLine } from '@ruut/core/internal/text';
import { unescaped } from '../../markdown/code-spans.ts';
import { contentsOf } from '../../markdown/contents.ts';
import type { Leaf } from '../../markdown/leaves.ts';
import type { Edit } from '../../text/edits.ts';
import type { OpenPage } from '../open-page.ts';
import type { CodeBlock } from './code-block.ts';
import { preBlocks } from './pre.ts';

/** A line that is indented as code is, with a connector or a folder's slash in it. */
const INDENTED_ROW = /^(?:> ?){0,20}(?: {4}|\t).*?(?:[├└┣┗╰]|[|`+\\]--|\w\/(?!\S))/gm;

const LONGEST_SENTENCE = 300;
/** A blank line, a fence, or a full stop before a capital. */
const SENTENCE_END = /\n[\s>]*\n|```|~~~|[.!?]\s+(?=\p{Lu})|。(?=.)/u;

/** A line that would end the block, as the row for a file called "```" would. */
const CLOSES_FENCE = /^\s*(?:`{3,}|~{3,})\s*$/;

/** The code blocks that people keep by hand, in order. Those in marked text or with include lines are left out. */
export function blocksOf(page: OpenPage): CodeBlock[] {
  const { source } = page;
  const leaves = contentsOf(source).codeBlocks(INDENTED_ROW);
  const blocks = [...leaves.map((leaf) => blockOf(source, leaf)), ...preBlocks(source)];
  if (blocks.length === 0) return [];
  const including = new Set(
    page.directives.flatMap((it) => (it.type === 'fence' && it.includes.length > 0 ? it.start : [])),
  );
  return blocks
    .filter(({ start }) => !page.isMarkedText(start) && !including.has(start))
    .sort((a, b) => a.start - b.start);
}

/** The last sentence or heading above an offset, which may announce the block there. */
export function textLeadingTo({ text }: Source, offset: number): string {
  const above = text.slice(Math.max(offset - LONGEST_SENTENCE, 0), offset).trimEnd();
  return (above.split(SENTENCE_END).at(-1) ?? '').replace(/\s+/g, ' ');
}

/**
 * The edits that replace the lines of a block with mended ones, or else the reason why that is not safe. Lines that are
 * not mended keep every byte.
 *
 * @param lineStarts has the offset of each line of the body, with the prefix of its list item or quote.
 */
function editsOf({ text }: Source, leaf: Leaf, lineStarts: number[], mended: string[][]): Edit[] | string {
  if (mended.flat().some((line) => CLOSES_FENCE.test(line))) return 'a name would end its block';
  const margin = leaf.kind === 'code' ? `${leaf.prefix}    ` : leaf.prefix;
  return leaf.token.content.split('\n', mended.length).flatMap((typed, index) => {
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

function blockOf(source: Source, leaf: Leaf): CodeBlock {
  const { info, content } = leaf.token;
  const lineStarts = leaf.lineStarts.slice(leaf.kind === 'code' ? 0 : 1);
  const block = {
    start: leaf.start,
    info,
    body: content,
    typed: () => source.text.slice(lineStarts[0], lineStarts[lineCount(content)] ?? leaf.end),
    editsFor: (mended: string[][]) => editsOf(source, leaf, lineStarts, mended),
  };
  if (leaf.kind === 'code') {
    return {
      ...block,
      placeMeta: () => source.placeAt(leaf.start),
      placeBody: (place) => placeInContainer(source, source.lineOf(leaf.start) + (place.line ?? 1) - 1, place),
    };
  }
  const meta = info.replace(/^\s*\w*/, '').trimEnd();
  return { ...block, decode: unescaped, ...fencePlaces(meta, () => [source, source.lineOf(leaf.start)]) };
}
