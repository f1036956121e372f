import stringWidth from 'fast-string-width';
import { checkLimit, limitError, limitOf } from '../limits.ts';
import type { TreeOptions } from '../options/declaration.ts';
import { TextBuilder } from '../text-builder.ts';
import type { Entry } from '../tree.ts';
import { Level, type RowStart } from './level.ts';
import { applyNotes, type Drawing, type NotedRow } from './notes.ts';
import { resolveSymbols } from './styles.ts';

const MAX_OUTPUT = limitOf('output');
const MAX_NODES = limitOf('nodes');
const MAX_DEPTH = limitOf('depth');

/**
 * Draws the trees. Most rows are only guides, a connector and a label, and take a fast path. Comments and marks are
 * added at the end, as comments line up after the widest row that has one.
 *
 * @param onLabel is told the line, from 0, of each node, and how many characters precede its label.
 */
export function drawText(
  roots: readonly Entry[],
  options: TreeOptions,
  onLabel?: (node: Entry, line: number, labelStart: number) => void,
): Drawing {
  const { prefix = '', rootLines = false, line: format } = options;
  const ancestors: Entry[] = [];
  const noted: NotedRow[] = [];
  const drawn = new TextBuilder();
  let lines = 0;
  let bytes = 0;

  function addLine(start: string, rest: string, size: number): void {
    bytes += size;
    if (bytes > MAX_OUTPUT) throw limitError('output');
    if (lines >= MAX_NODES) throw limitError('nodes');
    drawn.add(lines++ === 0 ? start.slice(1) : start, rest);
  }

  function drawLevel(siblings: readonly Entry[], level: Level): void {
    if (ancestors.length >= MAX_DEPTH) throw limitError('depth');
    for (let index = 0; index < siblings.length; index++) {
      const node = siblings[index] as Entry;
      const { label, children } = node;
      const isLast = index === siblings.length - 1;
      const isParent = children !== undefined && children.length > 0;
      const start = level.rowStart(index === 0, isLast, isParent);
      onLabel?.(node, lines, start.text.length - 1);

      if (format || node.comment || node.mark || !isOneTrimmedLine(label))
        drawAnyRow(node, level, start, isLast, isParent);
      else addLine(start.text, label, start.bytes + label.length);

      if (!isParent) continue;
      ancestors.push(node);
      drawLevel(children, level.below(isLast));
      ancestors.pop();
    }
  }

  /** The slow path, for a row with a comment, a mark, the `line` option or several lines. */
  function drawAnyRow(node: Entry, level: Level, start: RowStart, last: boolean, isParent: boolean): void {
    const { guides } = level;
    const { connector } = start;
    const row =
      format?.({
        guides,
        connector,
        node,
        parent: ancestors.at(-1),
        ancestors: [...ancestors],
        depth: ancestors.length,
        last,
      }) ?? guides + connector + node.label;
    const labelLines = row.split(/\r\n?|\n/, MAX_NODES + 1);
    const commentLines = node.comment ? node.comment.split(/\r\n?|\n/, MAX_NODES + 1) : [];
    const count = Math.max(labelLines.length, commentLines.length);
    checkLimit('nodes', lines + count);

    const laterGuides = count > 1 ? guides + cutOrPad(level.continuation(last, isParent), stringWidth(connector)) : '';
    for (let index = 0; index < count; index++) {
      if (node.comment || node.mark) noted.push({ line: lines, comment: commentLines[index], mark: node.mark });
      const line = `${prefix}${index ? laterGuides : ''}${labelLines[index] ?? ''}`.trimEnd();
      addLine('\n', line, start.bytes - start.text.length + line.length + 1);
    }
  }

  drawLevel(roots, new Level(resolveSymbols(options), prefix, rootLines));
  return applyNotes(drawn.text, noted, prefix, bytes);
}

/** It runs for every row, where a loop is quicker than a regular expression. */
function isOneTrimmedLine(label: string): boolean {
  let code = 0;
  for (let index = 0; index < label.length; index++) {
    code = label.charCodeAt(index);
    if (code === 0x0a || code === 0x0d) return false;
  }
  return code > 0x20 && (code < 0xa0 || label.trimEnd() === label);
}

function cutOrPad(guides: string, width: number): string {
  const kept = [...guides].slice(0, width).join('');
  return kept + ' '.repeat(Math.max(width - stringWidth(kept), 0));
}
