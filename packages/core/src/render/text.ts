import stringWidth from 'fast-string-width';
import { checkLimit, limitError, limitOf } from '../limits.ts';
import type { TreeOptions } from '../options/declaration.ts';
import type { Entry } from '../tree.ts';
import { applyNotes, type Drawing, type NotedRow } from './notes.ts';
import { resolveSymbols } from './styles.ts';

const MAX_OUTPUT = limitOf('output');
const MAX_NODES = limitOf('nodes');
const NEEDS_CARE = /[\r\n]|\s$|^$/;

/**
 * Draws the trees. Most rows are guides, a connector and a label, and are appended as just that;
 * the few with a note are remembered and finished once all widths are known.
 *
 * @param onLabel is told the line, from 0, of each node, and how many characters precede its label.
 */
export function drawText(
  roots: readonly Entry[],
  options: TreeOptions,
  onLabel?: (node: Entry, line: number, lead: number) => void,
): Drawing {
  const { branch, last, first, only, fork, lastFork, pipe, blank, root } = resolveSymbols(options);
  const { prefix = '', rootLines = false, line: format } = options;
  const [pipeBytes, blankBytes, prefixBytes] = [pipe, blank, prefix + branch].map(byteLength) as [
    number,
    number,
    number,
  ];
  const ancestors: Entry[] = [];
  const noted: NotedRow[] = [];
  let text = '';
  let lines = 0;
  let nodes = 0;
  let bytes = 0;

  function drawLevel(siblings: readonly Entry[], guides: string, guideBytes: number): void {
    const depth = ancestors.length;
    const connected = depth > 0 || rootLines;
    nodes += siblings.length;
    if (nodes > MAX_NODES) throw limitError('nodes');
    checkLimit('depth', depth + 1);

    for (let index = 0; index < siblings.length; index++) {
      const node = siblings[index] as Entry;
      const { label, children } = node;
      const isLast = index === siblings.length - 1;
      const isParent = children !== undefined && children.length > 0;
      const forked = connected && isParent ? (isLast ? lastFork : fork) : '';
      const connector = connected ? forked || (index === 0 ? (isLast ? only : first) : isLast ? last : branch) : root;
      const below = connected ? (isLast ? blank : pipe) : '';
      onLabel?.(node, lines, prefix.length + guides.length + connector.length);

      if (format || node.comment || node.mark || NEEDS_CARE.test(label)) {
        const row = format?.({
          guides,
          connector,
          node,
          parent: ancestors.at(-1),
          ancestors: [...ancestors],
          depth,
          last: isLast,
        });
        const hanging = isParent && (forked || !connected) ? below + pipe : below;
        drawWithCare(node, row ?? guides + connector + label, guides, guideBytes, connector, hanging);
      } else {
        text += `${lines++ ? '\n' : ''}${prefix}${guides}${connector}${label}`;
        bytes += guideBytes + label.length;
        if (bytes > MAX_OUTPUT) throw limitError('output');
      }

      if (!isParent) continue;
      ancestors.push(node);
      drawLevel(children, guides + below, guideBytes + (connected ? (isLast ? blankBytes : pipeBytes) : 0));
      ancestors.pop();
    }
  }

  /** Later lines of a label or a comment start under its first character, with the guides kept. */
  function drawWithCare(
    node: Entry,
    row: string,
    guides: string,
    guideBytes: number,
    connector: string,
    hanging: string,
  ): void {
    const labelLines = row.split(/\r\n?|\n/, MAX_NODES + 1);
    const commentLines = node.comment ? node.comment.split(/\r\n?|\n/, MAX_NODES + 1) : [];
    const count = Math.max(labelLines.length, commentLines.length);
    nodes += count - 1;
    bytes += count * guideBytes + row.length;
    checkLimit('nodes', nodes);
    checkLimit('output', bytes);

    const lead = count > 1 ? guides + fitted(hanging, stringWidth(connector)) : '';
    for (let index = 0; index < count; index++) {
      if (node.comment || node.mark) noted.push({ line: lines, comment: commentLines[index], mark: node.mark });
      text += (lines++ ? '\n' : '') + `${prefix}${index ? lead : ''}${labelLines[index] ?? ''}`.trimEnd();
    }
  }

  drawLevel(roots, '', prefixBytes + 1);
  return applyNotes(text, noted, prefix, bytes);
}

function fitted(guides: string, width: number): string {
  const kept = [...guides].slice(0, width).join('');
  return kept + ' '.repeat(Math.max(width - stringWidth(kept), 0));
}

function byteLength(text: string): number {
  return new TextEncoder().encode(text).length;
}
