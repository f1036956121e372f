// To CommonMark, lines that are indented by four spaces are code. Other dialects read them as Markdown when they
// are the body of something, such as a footnote. These block rules put such a body between an `indented_open` and an
// `indented_close` token.
import type StateBlock from 'markdown-it/lib/rules_block/state_block.mjs';
import { indentOf, lineText } from './block-lines.ts';

/** `admonition` also stands for a tab and for an item of a definition list. MkDocs reads all three alike. */
export type BodyOpener = 'admonition' | 'component' | 'footnote';

/** MkDocs's `!!! note`, `??? note` or `=== "Tab"`. */
const ADMONITION = /^(?:(?:!!!|\?\?\?\+?) ?[\w"]|===[+!]{0,2} +["'])/;
/** `<Tabs>`, or what stands in for it while `mdx/islands.ts` converts the text around it. */
const COMPONENT = /^(?:<[A-Z][a-z]|\0island \d+ component)/;
/** `:   text`, below its term in a definition list. */
const DEFINITION = /^: +\S/;
const FOOTNOTE = /^\[\^[^\s\]]+\]:/;

const CODE_INDENT = 4;
/** How many lines to look back. Without a limit, a page of many code blocks would take quadratic time. */
const LONGEST_FIRST_PARAGRAPH = 100;

/** An admonition or a tab. Its first line is a paragraph, since a title may hold links. No blank line need follow it. */
export function admonition(state: StateBlock, startLine: number, endLine: number, silent: boolean): boolean {
  const title = lineText(state, startLine);
  if (!ADMONITION.test(title)) return false;
  const first = state.skipEmptyLines(startLine + 1);
  const [own, below] = [state.sCount[startLine], state.sCount[first]] as [number, number];
  if (first >= endLine || below < Math.min(state.blkIndent, own) + CODE_INDENT) return false;
  if (silent) return true;

  state.push('paragraph_open', 'p', 1).map = [startLine, startLine + 1];
  state.push('inline', '', 0).content = title.trim();
  state.push('paragraph_close', 'p', -1);
  // MkDocs indents all of a list item by four, which is more than `- ` asks for. So the title says where the body is.
  parseBody(state, 'admonition', [first, endLine], Math.min(own + CODE_INDENT, below));
  return true;
}

/** The body of a footnote, a definition or a component, after a blank line. */
export function indentedBody(state: StateBlock, startLine: number, endLine: number): boolean {
  const opener = indentOf(state, startLine) >= CODE_INDENT && openerAbove(state, startLine);
  if (opener) parseBody(state, opener, [startLine, endLine], state.blkIndent + CODE_INDENT);
  return Boolean(opener);
}

function parseBody(state: StateBlock, opener: BodyOpener, [first, limit]: [number, number], indent: number): void {
  let end = first;
  while (end < limit && (state.isEmpty(end) || (state.sCount[end] as number) >= indent)) end++;
  const token = state.push('indented_open', '', 1);
  token.info = opener;
  token.map = [first, end];
  const { blkIndent } = state;
  state.blkIndent = indent;
  state.md.block.tokenize(state, first, end);
  state.blkIndent = blkIndent;
  state.line = end;
  state.push('indented_close', '', -1);
}

function openerAbove(state: StateBlock, startLine: number): BodyOpener | undefined {
  let line = startLine - 1;
  while (line >= 0 && state.isEmpty(line)) line--;
  // A component must be the nearest line above that is not indented. The others may be higher up, since their first
  // paragraph can run over several such lines.
  let isNearest = true;
  for (const first = Math.max(line - LONGEST_FIRST_PARAGRAPH, 0); line >= first && !state.isEmpty(line); line--) {
    const indent = indentOf(state, line);
    if (indent < 0) break;
    if (indent >= CODE_INDENT) continue;
    const text = lineText(state, line);
    if (FOOTNOTE.test(text)) return 'footnote';
    if (DEFINITION.test(text)) return 'admonition';
    if (isNearest && opensComponent(text)) return 'component';
    isNearest = false;
  }
  return undefined;
}

export function opensComponent(text: string): boolean {
  return COMPONENT.test(text);
}
