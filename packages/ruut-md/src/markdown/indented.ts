// Indented lines are code to CommonMark. Under some lines, other dialects read them as Markdown.
import type StateBlock from 'markdown-it/lib/rules_block/state_block.mjs';
import { indentOf, textOf } from './block-lines.ts';

/**
 * The lines that may have an indented body: `[^1]: …`, MkDocs' `!!! note`, `??? note` or `=== "Tab"`, and a JSX
 * component such as `<Tabs>`, or what stands in for one while `mdx/islands.ts` converts the text around it.
 */
const OWNERS = {
  footnote: /^\[\^[^\s\]]+\]:/,
  admonition: /^(?:(?:!!!|\?\?\?\+?) ?[\w"]|===[+!]{0,2} +")/,
  component: /^(?:<[A-Z][a-z]|\0island \d+ component)/,
};
export type Owner = keyof typeof OWNERS;

const CODE_INDENT = 4;
/** How many lines to look back. Without an end, a page of many code blocks would take quadratic time. */
const LONGEST_FIRST_PARAGRAPH = 100;

/** A block rule that parses such lines as Markdown, between an `indented_open` and an `indented_close` token. */
export function indentedBody(state: StateBlock, startLine: number, endLine: number): boolean {
  const owner = indentOf(state, startLine) >= CODE_INDENT && ownerOf(state, startLine);
  if (!owner) return false;

  const opener = state.push('indented_open', '', 1);
  opener.info = owner;
  opener.map = [startLine, startLine];
  let end = startLine;
  while (end < endLine && (state.isEmpty(end) || indentOf(state, end) >= CODE_INDENT)) end++;
  state.blkIndent += CODE_INDENT;
  state.md.block.tokenize(state, startLine, end);
  state.blkIndent -= CODE_INDENT;
  state.line = end;
  opener.map[1] = end;
  state.push('indented_close', '', -1);
  return true;
}

function ownerOf(state: StateBlock, startLine: number): Owner | undefined {
  let line = startLine - 1;
  while (line >= 0 && state.isEmpty(line)) line--;
  // Only the first paragraph of a footnote may go on without indentation.
  let candidates = Object.keys(OWNERS) as Owner[];
  for (const first = Math.max(line - LONGEST_FIRST_PARAGRAPH, 0); line >= first && !state.isEmpty(line); line--) {
    const indent = indentOf(state, line);
    if (indent < 0) break;
    if (indent >= CODE_INDENT) continue;
    const text = textOf(state, line);
    const owner = candidates.find((name) => OWNERS[name].test(text));
    if (owner) return owner;
    candidates = ['footnote'];
  }
  return undefined;
}

export function opensComponent(text: string): boolean {
  return OWNERS.component.test(text);
}

/** Whether a paragraph opens an admonition or a tab. With no blank line after that, the indented body is part of it. */
export function opensAdmonition(paragraph: string): boolean {
  return OWNERS.admonition.test(paragraph);
}
