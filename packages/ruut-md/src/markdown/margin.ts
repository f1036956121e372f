import { endOfLine } from '@ruut/core/internal/text';
import type { Leaf } from './leaves.ts';

const COMMENT = /<!--[^\r\n]*?-->[^\r\n]*/y;
const FENCE = /(`{3,})[^`\r\n]*(?![^\r\n])|(~{3,})/y;
/** A fence with nothing else on its line. */
const CLOSING = /(?<=[\r\n] {0,3})(?:`+|~+)[ \t]*(?![^\r\n])/y;

/**
 * Recognises a fence or a one-line comment that starts in the first column. Such a block ends every paragraph, list and
 * quote, so it needs no parser. Most markers, and most marked text, are such blocks.
 *
 * @param start must not be inside a top-level fence or HTML block.
 * @returns where the block's last line ends and, if it is a comment, its leaf.
 */
export function blockAtMargin(text: string, start: number): { end: number; leaf?: Leaf } | undefined {
  if (start > 0 && text[start - 1] !== '\n' && text[start - 1] !== '\r') return undefined;
  COMMENT.lastIndex = start;
  if (COMMENT.test(text)) {
    const end = COMMENT.lastIndex;
    const token = { content: text.slice(start, end), markup: '', info: '', tag: '' };
    return { end, leaf: { kind: 'html', start, end, lineStarts: [start], prefix: '', containerEnd: Infinity, token } };
  }

  FENCE.lastIndex = start;
  const opening = FENCE.exec(text);
  const fence = opening?.[1] ?? opening?.[2];
  if (!fence) return undefined;
  for (let at = text.indexOf(fence, endOfLine(text, start)); at >= 0; at = text.indexOf(fence, endOfLine(text, at))) {
    CLOSING.lastIndex = at;
    if (CLOSING.test(text)) return { end: CLOSING.lastIndex };
  }
  return { end: text.length };
}
