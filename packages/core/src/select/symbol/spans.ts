// Where a declaration, or its body, starts and ends in the text.
import type { SgNode } from '@ast-grep/napi';
import { endOfLine, startOfLine } from '../../lines.ts';
import { boundariesOf, CERTAINTY } from '../region/comments.ts';
import { isComment, kindOf, type SyntaxTree } from './languages/language.ts';
import type { Extent, Span } from './table.ts';

/** Comments about the whole file: `#!/bin/python`, `# -*- coding: utf-8 -*-`, `//! Crate` and `/// <reference`. */
const FILE_COMMENT = /^(?:#!|#.*\bcoding[:=]\s*[\w-]+\s*(?:-\*-)?$|\/\/!|\/\/\/\s*<reference\b)/;
const DATA_COMMENTS = { '//': /\/\/.*|\/\*[\s\S]*?\*\//g, '#': /#.*/g };
const OPENERS: Record<string, string> = { '}': '{', ')': '(', ']': '[' };

/** A node without the line end that some grammars give it. */
export function spanOf(node: SgNode, text: string): Span {
  const { start, end } = node.range();
  let last = end.index;
  while (last > start.index && /\s/.test(text.charAt(last - 1))) last--;
  return { start: start.index, end: last };
}

/**
 * The span of a declaration, without the start of the next statement. In code without semicolons, a statement may start
 * with one, as `;[a, b] = pair` does. The parser counts that `;`, and the comments above it, as the end of the
 * statement before.
 */
export function bareSpan(node: SgNode, text: string): Span {
  const { start, end } = spanOf(node, text);
  const opensNext =
    text[end - 1] === ';' && startsLine(text, end - 1) && /^\s*(?!\/[/*])\S/.test(restOfLine(text, end));
  return { start, end: opensNext ? (endOfCode(node, end - 1, text) ?? end) : end };
}

/** The end of a node's last token before an offset. A comment is no token. */
function endOfCode(node: SgNode, offset: number, text: string): number | undefined {
  const stack = [node];
  for (let last = stack.pop(); last; last = stack.pop()) {
    const { start, end } = spanOf(last, text);
    if (start >= offset || start === end || isComment(last)) continue;
    if (last.isLeaf()) return end;
    for (const child of last.children()) stack.push(child);
  }
  return undefined;
}

/** A declaration with its attributes, the comments directly above it, and a comment that ends its last line. */
export function wholeSpan(node: SgNode, { text, syntax }: SyntaxTree): Span {
  const bare = bareSpan(node, text);
  const { end } = bare;
  let { start } = bare;
  let top = start;
  let touching = true;

  for (const above of nodesBefore(node)) {
    const span = spanOf(above, text);
    if (kindOf(above) === syntax.attribute) [start, touching] = [span.start, true];
    else if (isComment(above)) {
      touching &&=
        !/\n\s*\n/.test(text.slice(span.end, top)) && !isAboutFileOrRegion(text.slice(span.start, span.end), text);
      if (touching && startsLine(text, span.start)) start = span.start;
    } else break;
    top = span.start;
  }

  return { start, end: endOfTrailingComment(text, end, syntax.lineComment) ?? (text[end] === ';' ? end + 1 : end) };
}

/**
 * A key of a file of data, with the comments directly above it, and a comment that ends its last line.
 *
 * @param after is the end of what comes before it: another value, or an opening bracket.
 */
export function withComments(text: string, bare: Span, after: number, sign: keyof typeof DATA_COMMENTS): Span {
  let { start } = bare;
  let top = start;
  for (const { index, 0: comment } of [...text.slice(after, bare.start).matchAll(DATA_COMMENTS[sign])].reverse()) {
    if (!/^[ \t]*\n?[ \t]*$/.test(text.slice(after + index + comment.length, top))) break;
    top = after + index;
    if (startsLine(text, top)) start = top;
  }
  return { ...bare, start, end: endOfTrailingComment(text, bare.end, sign) ?? bare.end };
}

/** The end of a comment that follows the offset and ends its line, perhaps after a `;` or `,`. */
export function endOfTrailingComment(text: string, offset: number, lineComment: string): number | undefined {
  const rest = restOfLine(text, offset).trimEnd();
  const comment = rest.replace(/^\s*[;,]?\s*/, '');
  return comment.startsWith(lineComment) || /^\/\*(?:(?!\*\/).)*\*\/$/.test(comment) ? offset + rest.length : undefined;
}

/** What is inside a body: between its brackets, or all of a Python block or of an arrow function's expression. */
export function bodySpan(body: SgNode, { text, syntax }: SyntaxTree): Extent['body'] {
  const children = body.children();
  const opener = children.find((child) => kindOf(child) === OPENERS[kindOf(children.at(-1))]);
  // In `a[0]` the brackets do not enclose the body, but in `interface {…}` they do.
  if (opener && (opener === children[0] || kindOf(opener) === '{')) {
    const brackets = { start: spanOf(opener, text).start, end: spanOf(body, text).end };
    return insideBrackets(text, brackets, syntax.lineComment);
  }

  const span = spanOf(body, text);
  // The comments at the top of a Python block stand before it in the tree.
  for (const above of nodesBefore(body)) {
    if (!isComment(above)) break;
    const { start, end } = spanOf(above, text);
    // A comment that ends the heading line, such as `# noqa`, is about that line.
    if (startsLine(text, start) || restOfLine(text, end).trim() !== '') span.start = start;
  }
  return span;
}

/** The text between two brackets, without a comment that ends the line of the first. */
export function insideBrackets(text: string, brackets: Span, lineComment: string): Extent['body'] {
  const from = endOfTrailingComment(text, brackets.start + 1, lineComment) ?? brackets.start + 1;
  const content = text.slice(from, brackets.end - 1);
  const start = from + content.search(/\S/);
  return content.trim() === '' ? 'empty' : { start, end: start + content.trim().length };
}

/**
 * The siblings before a node, nearest first, and then those before each ancestor. Ancestors count because, in Python,
 * the comment above a block's first line is outside the block in the syntax tree.
 */
function* nodesBefore(node: SgNode): Generator<SgNode> {
  for (let level: SgNode | null = node; level; level = level.parent()) {
    for (let above = level.prev(); above; above = above.prev()) yield above;
  }
}

/** Whether a comment is about the whole file or marks a region, and so is not shown with the declaration below it. */
function isAboutFileOrRegion(comment: string, text: string): boolean {
  if (FILE_COMMENT.test(comment)) return true;
  const [boundary] = comment.includes('\n') ? [] : boundariesOf(comment);
  // `// Region ID` is prose in a file where no region ends.
  return (
    boundary?.certainty === CERTAINTY.sure || (boundary?.certainty === CERTAINTY.likely && /end ?region/i.test(text))
  );
}

/**
 * Makes a function that tells whether an offset is in any of the spans. Spans and calls must be in the file's order.
 */
export function coverTest(spans: Span[]): (offset: number) => boolean {
  let [next, coveredUntil] = [0, 0];
  return (offset) => {
    for (let span = spans[next]; span && span.start <= offset; span = spans[++next])
      coveredUntil = Math.max(coveredUntil, span.end);
    return offset < coveredUntil;
  };
}

function restOfLine(text: string, offset: number): string {
  return text.slice(offset, endOfLine(text, offset));
}

function startsLine(text: string, offset: number): boolean {
  return text.slice(startOfLine(text, offset), offset).trim() === '';
}

/** The indentation of the line that an offset is in. */
export function indentAt(text: string, offset: number): number {
  const start = startOfLine(text, offset);
  return text.slice(start, offset + 1).search(/[^ \t]|$/);
}
