// A parser reads on past broken syntax, and guesses where things end. These functions say when not to trust it.
import type { SgNode } from '@ast-grep/napi';
import { endOfLine, startOfLine } from '../../lines.ts';
import { kindOf } from './languages/language.ts';
import type { Span } from './outline.ts';
import { bareSpan, indentAt, spanOf } from './spans.ts';

/** What the parser skipped, and the empty nodes that it made up. */
const FAULT = { rule: { any: [{ kind: 'ERROR' }, { regex: '^$' }] } };
/** The kinds that are empty in correct code too, as in `r""`. */
const MAY_BE_EMPTY = /(?:content|comment|fragment|text|program|module|source_file)$/;

export function faultsOf(root: SgNode): SgNode[] {
  return root.findAll(FAULT).filter((node) => !MAY_BE_EMPTY.test(kindOf(node)));
}

/** The offset at which broken syntax spoils a declaration. Broken syntax elsewhere does not matter. */
export function faultAt(node: SgNode, name: string, faults: SgNode[], text: string): number | undefined {
  if (faults.length === 0) return undefined;
  const { start, end } = bareSpan(node, text);
  const [from, to] = [startOfLine(text, start), Math.max(endOfLine(text, end), node.range().end.index)];
  const isOnItsLines = (offset: number): boolean => offset >= from && offset <= to;

  for (const fault of faults) {
    const span = spanOf(fault, text);
    const surrounds = span.start <= start && span.end >= end;
    if (!surrounds && (isOnItsLines(span.start) || isOnItsLines(span.end))) return Math.max(span.start, from);
    // The parser may have skipped the one that is meant, or another overload.
    const isSibling = fault.parent()?.id() === node.parent()?.id();
    const mention = fault.children().find((part) => part.text() === name && (isSibling || isKeyword(part.prev())));
    if (mention) return mention.range().start.index;
  }
  return isOutOfLine({ start, end }, text) ? end - 1 : undefined;
}

function isKeyword(node: SgNode | null): boolean {
  return node?.isNamed() === false && /^\w/.test(node.text());
}

/**
 * Whether the indentation disagrees with the parser. With a brace too few, a declaration ends at the brace of what it
 * stands in. With one too many, it ends at an inner brace, and its own lines go on below.
 */
function isOutOfLine({ start, end }: Span, text: string): boolean {
  const indent = indentAt(text, start);
  const lineEnd = endOfLine(text, end);
  const lastLine = text.slice(startOfLine(text, end), lineEnd).trim();
  if (lastLine.startsWith('}') && (text[end] === '}' || indentAt(text, end - 1) !== indent)) return true;
  const next = lineEnd + text.slice(lineEnd).search(/\S|$/);
  return next < text.length && indentAt(text, next) > indent;
}
