import stringWidth from 'fast-string-width';
import { checkLimit, limitError, limitOf } from '../limits.ts';
import type { TreeOptions } from '../options/declaration.ts';
import { TextBuilder } from '../text-builder.ts';
import type { Entry } from '../tree.ts';
import { type Lead, Level } from './level.ts';
import { applyNotes, type Drawing, type NotedRow } from './notes.ts';
import { resolveSymbols } from './styles.ts';

const MAX_OUTPUT = limitOf('output');
const MAX_NODES = limitOf('nodes');
const MAX_DEPTH = limitOf('depth');

/**
 * Draws the trees. Most rows are a lead and a label, and are appended as just that; the few with
 * a note are remembered and finished once all widths are known.
 *
 * @param onLabel is told the line, from 0, of each node, and how many characters precede its label.
 */
export function drawText(
  roots: readonly Entry[],
  options: TreeOptions,
  onLabel?: (node: Entry, line: number, lead: number) => void,
): Drawing {
  const { prefix = '', rootLines = false, line: format } = options;
  const ancestors: Entry[] = [];
  const noted: NotedRow[] = [];
  const drawn = new TextBuilder();
  let lines = 0;
  let bytes = 0;

  function addLine(lead: string, rest: string, size: number): void {
    bytes += size;
    if (bytes > MAX_OUTPUT) throw limitError('output');
    if (lines >= MAX_NODES) throw limitError('nodes');
    drawn.add(lines++ === 0 ? lead.slice(1) : lead, rest);
  }

  function drawLevel(siblings: readonly Entry[], level: Level): void {
    if (ancestors.length >= MAX_DEPTH) throw limitError('depth');
    for (let index = 0; index < siblings.length; index++) {
      const node = siblings[index] as Entry;
      const { label, children } = node;
      const isLast = index === siblings.length - 1;
      const isParent = children !== undefined && children.length > 0;
      const lead = level.lead(index === 0, isLast, isParent);
      onLabel?.(node, lines, lead.text.length - 1);

      if (format || node.comment || node.mark || !isPlain(label)) drawWithCare(node, level, lead, isLast, isParent);
      else addLine(lead.text, label, lead.bytes + label.length);

      if (!isParent) continue;
      ancestors.push(node);
      drawLevel(children, level.below(isLast));
      ancestors.pop();
    }
  }

  /** Later lines of a label or a comment start under its first character, with the guides kept. */
  function drawWithCare(node: Entry, level: Level, lead: Lead, last: boolean, isParent: boolean): void {
    const { guides } = level;
    const { connector } = lead;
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

    const later = count > 1 ? guides + fitted(level.hanging(last, isParent), stringWidth(connector)) : '';
    for (let index = 0; index < count; index++) {
      if (node.comment || node.mark) noted.push({ line: lines, comment: commentLines[index], mark: node.mark });
      const line = `${prefix}${index ? later : ''}${labelLines[index] ?? ''}`.trimEnd();
      addLine('\n', line, lead.bytes - lead.text.length + line.length + 1);
    }
  }

  drawLevel(roots, new Level(resolveSymbols(options), prefix, rootLines));
  return applyNotes(drawn.text, noted, prefix, bytes);
}

/** Whether a label is one line that does not end in a space. */
function isPlain(label: string): boolean {
  let code = 0;
  for (let index = 0; index < label.length; index++) {
    code = label.charCodeAt(index);
    if (code === 0x0a || code === 0x0d) return false;
  }
  return code > 0x20 && (code < 0xa0 || label.trimEnd() === label);
}

function fitted(guides: string, width: number): string {
  const kept = [...guides].slice(0, width).join('');
  return kept + ' '.repeat(Math.max(width - stringWidth(kept), 0));
}
