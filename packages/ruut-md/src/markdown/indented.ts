// To CommonMark, lines that are indented by four spaces are code. Other dialects read them as Markdown when they
// are the body of something, such as a footnote.
import type StateBlock from 'markdown-it/lib/rules_block/state_block.mjs';
import { indentOf, lineText } from './block-lines.ts';

/**
 * The lines that may have an indented body: `[^1]: …`, MkDocs' `!!! note`, `??? note` or `=== "Tab"`, and a JSX
 * component such as `<Tabs>`, or what stands in for one while `mdx/islands.ts` converts the text around it.
 */
const BODY_OPENERS = {
  footnote: /^\[\^[^\s\]]+\]:/,
  admonition: /^(?:(?:!!!|\?\?\?\+?) ?[\w"]|===[+!]{0,2} +")/,
  component: /^(?:<[A-Z][a-z]|\0island \d+ component)/,
};
export type BodyOpener = keyof typeof BODY_OPENERS;

const CODE_INDENT = 4;
/** How many lines to look back. Without a limit, a page of many code blocks would take quadratic time. */
const LONGEST_FIRST_PARAGRAPH = 100;

/** A block rule that parses an indented body as Markdown, between an `indented_open` and an `indented_close` token. */
export function indentedBody(state: StateBlock, startLine: number, endLine: number): boolean {
  const opener = indentOf(state, startLine) >= CODE_INDENT && openerAbove(state, startLine);
  if (!opener) return false;

  const token = state.push('indented_open', '', 1);
  token.info = opener;
  token.map = [startLine, startLine];
  let end = startLine;
  while (end < endLine && (state.isEmpty(end) || indentOf(state, end) >= CODE_INDENT)) end++;
  state.blkIndent += CODE_INDENT;
  state.md.block.tokenize(state, startLine, end);
  state.blkIndent -= CODE_INDENT;
  state.line = end;
  token.map[1] = end;
  state.push('indented_close', '', -1);
  return true;
}

function openerAbove(state: StateBlock, startLine: number): BodyOpener | undefined {
  let line = startLine - 1;
  while (line >= 0 && state.isEmpty(line)) line--;
  // The opener must be the nearest line above that is not indented. Only a footnote's may be higher up, since its first
  // paragraph can run over several such lines.
  let candidates = Object.keys(BODY_OPENERS) as BodyOpener[];
  for (const first = Math.max(line - LONGEST_FIRST_PARAGRAPH, 0); line >= first && !state.isEmpty(line); line--) {
    const indent = indentOf(state, line);
    if (indent < 0) break;
    if (indent >= CODE_INDENT) continue;
    const text = lineText(state, line);
    const opener = candidates.find((name) => BODY_OPENERS[name].test(text));
    if (opener) return opener;
    candidates = ['footnote'];
  }
  return undefined;
}

export function opensComponent(text: string): boolean {
  return BODY_OPENERS.component.test(text);
}

/** Whether a paragraph opens an admonition or a tab. If no blank line follows the opener, it holds the body too. */
export function opensAdmonition(paragraph: string): boolean {
  return BODY_OPENERS.admonition.test(paragraph);
}
