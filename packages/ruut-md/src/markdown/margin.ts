// A fence or a one-line comment that starts in the first column ends every paragraph, list and quote, so it needs no
// parser. Most markers and most fences are such blocks.
import { endOfLine, lineStartsOf, startOfLine, startOfNextLine, withLineFeeds } from '@ruut/core/internal/text';
import type { Leaf } from './leaves.ts';

const COMMENT = /<!--[^\r\n]*?-->[^\r\n]*/y;
const FENCE = /(`{3,})[^`\r\n]*(?![^\r\n])|(~{3,})/y;
/** A fence with nothing else on its line. */
const CLOSING = /(?<=[\r\n] {0,3})(?:`+|~+)[ \t]*(?![^\r\n])/y;

/**
 * Where the last line of such a block ends, or -1 if none starts at the offset. A fence that is never closed is left to
 * the parser.
 *
 * @param start must not be inside a top-level fence or HTML block.
 */
export function endAtMargin(text: string, start: number): number {
  if (start > 0 && text[start - 1] !== '\n' && text[start - 1] !== '\r') return -1;
  COMMENT.lastIndex = start;
  if (COMMENT.test(text)) return COMMENT.lastIndex;

  const fence = fenceAt(text, start);
  if (!fence) return -1;
  for (let at = text.indexOf(fence, endOfLine(text, start)); at >= 0; at = text.indexOf(fence, endOfLine(text, at))) {
    CLOSING.lastIndex = at;
    if (CLOSING.test(text)) return CLOSING.lastIndex;
  }
  return -1;
}

/** The leaf of a block that `endAtMargin` has found. */
export function leafAtMargin(text: string, start: number, end: number): Leaf {
  const raw = text.slice(start, end);
  const markup = raw[0] === '<' ? '' : fenceAt(text, start);
  const content = markup ? withLineFeeds(text.slice(startOfNextLine(text, start), startOfLine(text, end))) : raw;
  const info = markup && raw.slice(markup.length, endOfLine(raw, 0));
  return {
    kind: markup ? 'fence' : 'html',
    start,
    end,
    lineStarts: markup ? lineStartsOf(raw, start) : [start],
    prefix: '',
    containerEnd: Infinity,
    token: { content, markup, info, tag: markup && 'code' },
    mdx: false,
    indentedUnder: undefined,
  };
}

function fenceAt(text: string, start: number): string {
  FENCE.lastIndex = start;
  const opening = FENCE.exec(text);
  return opening?.[1] ?? opening?.[2] ?? '';
}
