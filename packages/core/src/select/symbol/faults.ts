// A "fault" is syntax that the parser cannot read, because of a mistake in the code or a gap in the grammar. The parser
// goes on past it, and guesses where declarations end. A guess is trusted only if the indentation agrees.
import type { SgNode } from '@ast-grep/napi';
import { endOfLine, startOfLine, startOfNextLine } from '../../lines.ts';
import { kindOf, type SyntaxTree } from './languages/language.ts';
import { bareSpan, coverTest, endOfTrailingComment, indentAt, spanOf } from './spans.ts';
import type { Span } from './table.ts';

/** A place where the parser skipped text, or made up a token that was missing. A made-up token has an empty span. */
export interface Fault extends Span {
  node: SgNode;
  skipped: SgNode[];
  /** The text of each skipped node that is a single token. */
  tokens: (string | undefined)[];
}

/** ast-grep has no rule that matches every node, so this one says "an error, or not an error". */
const ANY_NODE = { any: [{ kind: 'ERROR' }, { not: { kind: 'ERROR' } }] };
/** Only leaves are tested for being empty, as reading the text of every node takes quadratic time in deep nesting. */
const FAULT = { rule: { any: [{ kind: 'ERROR' }, { all: [{ not: { has: ANY_NODE } }, { regex: '^$' }] }] } };
/** The kinds that are empty in correct code too, as in `r""`. */
const MAY_BE_EMPTY = /(?:content|comment|fragment|text|program|module|source_file)$/;
const OPENERS = ['(', '[', '{'];
const CLOSERS = [')', ']', '}'];
/** The start of a line that belongs to a declaration although it is not indented further, such as `}` or `where`. */
const CONTINUATION = /^(?:[)\]}>{]|\/>|<\/|where\b)/;
/** A line at which a declaration would end, if it were not in a string. */
const LIKE_AN_END = /^(?:[)\]};]+$|(?:async def|def|class) )/;

export function faultsOf({ root, text }: SyntaxTree): Fault[] {
  return root
    .findAll(FAULT)
    .filter((node) => !MAY_BE_EMPTY.test(kindOf(node)))
    .map((node) => {
      const skipped = node.children();
      const tokens = skipped.map((part) => (part.isLeaf() ? part.text() : undefined));
      return { node, skipped, tokens, ...spanOf(node, text) };
    });
}

/**
 * The offset of a fault that leaves the start or the end of a declaration in doubt.
 *
 * @param texts are the strings and comments, whose lines may be indented in any way.
 */
export function doubtOf(
  node: SgNode,
  name: string,
  faults: Fault[],
  tree: SyntaxTree,
  texts: () => Span[],
): number | undefined {
  if (faults.length === 0) return undefined;
  const { text } = tree;
  const span = bareSpan(node, text);
  const lines = {
    start: startOfLine(text, span.start),
    end: Math.max(endOfLine(text, span.end), node.range().end.index),
  };
  const isOnItsLines = (offset: number): boolean => offset >= lines.start && offset <= lines.end;
  const surrounds = (fault: Fault): boolean => fault.start < span.start && fault.end >= span.end;
  const own = faults.filter((fault) => !surrounds(fault) && (isOnItsLines(fault.start) || isOnItsLines(fault.end)));

  const [first] = own;
  if (first) {
    const isContained = own.every((fault) => isInside(fault, span)) && openBrackets(own) === 0;
    if (!isContained || !isLaidOutAs(span, first.start, tree, texts())) return Math.max(first.start, lines.start);
  }
  if (isOutOfLine(span, text)) return first?.start ?? span.end - 1;
  const elsewhere = faults.filter((fault) => !isInside(fault, span));
  return skippedNamesake(node, name, elsewhere);
}

/** A `}` that the parser made up to end the declaration does not count as inside it, since that end is only a guess. */
function isInside({ node, start, end }: Fault, span: Span): boolean {
  return start >= span.start && end <= span.end && !(start >= span.end && CLOSERS.includes(kindOf(node)));
}

/** How many more brackets open than close. Only a fault can hold a bracket that has no partner. */
function openBrackets(faults: Fault[]): number {
  const count = (nodes: SgNode[], kinds: string[]): number =>
    nodes.filter((each) => kinds.includes(kindOf(each))).length;
  const nodes = faults.map(({ node }) => node);
  const skipped = faults.flatMap((fault) => fault.skipped);
  const madeUp = count(nodes, CLOSERS) - count(nodes, OPENERS);
  return count(skipped, OPENERS) - count(skipped, CLOSERS) + madeUp;
}

/**
 * Whether the indentation confirms a declaration's span: each line below the fault is indented as a part of it, and no
 * code follows it on its last line.
 */
function isLaidOutAs({ start, end }: Span, fault: number, { text, syntax }: SyntaxTree, texts: Span[]): boolean {
  const indent = indentAt(text, start);
  const own = texts.filter((each) => each.start >= start && each.end <= end);
  if (own.some((each) => hidesEnd(text.slice(each.start, each.end), indent))) return false;
  const isInText = coverTest(own);
  for (let line = startOfNextLine(text, fault); line < end; line = startOfNextLine(text, line)) {
    const code = text.slice(line, endOfLine(text, line));
    const column = code.search(/\S/);
    if (column >= 0 && column <= indent && !CONTINUATION.test(code.trim()) && !isInText(line + column)) return false;
  }
  return (
    /^\s*[;,]?\s*$/.test(text.slice(end, endOfLine(text, end))) ||
    endOfTrailingComment(text, end, syntax.lineComment) !== undefined
  );
}

/**
 * Whether a string or comment holds a line that looks like the end of the declaration. That happens when a missing
 * quote makes the parser read the code after it as a string.
 */
function hidesEnd(string: string, indent: number): boolean {
  return string
    .split('\n')
    .some((line, index) => index > 0 && line.search(/\S/) === indent && LIKE_AN_END.test(line.trim()));
}

/**
 * Whether the indentation disagrees with the end that the parser found. If a `}` is missing, the parser ends the
 * declaration at the `}` of the block around it. With a `}` too many, it ends the declaration early, and indented lines
 * follow.
 */
function isOutOfLine({ start, end }: Span, text: string): boolean {
  const indent = indentAt(text, start);
  const lineEnd = endOfLine(text, end);
  const lastLine = text.slice(startOfLine(text, end), lineEnd).trim();
  const next = lineEnd + text.slice(lineEnd).search(/\S|$/);
  if (next < text.length && indentAt(text, next) > indent) return true;
  if (!lastLine.startsWith('}')) return false;
  const lastIndent = indentAt(text, end - 1);
  // A last `}` may rightly be indented further, as in a chain of calls. But then no closing bracket follows at the
  // declaration's own indentation.
  const isLeftOver = next < text.length && CLOSERS.includes(text.charAt(next)) && indentAt(text, next) === indent;
  return text[end] === '}' || lastIndent < indent || (lastIndent > indent && isLeftOver);
}

/** The offset of the declaration's name in text that the parser skipped, which may hide an overload or the real one. */
function skippedNamesake(node: SgNode, name: string, faults: Fault[]): number | undefined {
  for (const { node: fault, skipped, tokens } of faults) {
    if (!tokens.includes(name)) continue;
    const isSibling = fault.parent()?.id() === node.parent()?.id();
    const namesake = skipped.find((_, index) => tokens[index] === name && (isSibling || isKeyword(skipped[index - 1])));
    if (namesake) return namesake.range().start.index;
  }
  return undefined;
}

function isKeyword(node: SgNode | undefined): boolean {
  return node?.isNamed() === false && /^\w/.test(node.text());
}
