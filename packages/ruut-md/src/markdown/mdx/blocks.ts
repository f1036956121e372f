// Block rules that make markdown-it read MDX: there is no indented code, JSX takes the place of HTML, and a block may
// be `import` and `export` statements.
import type { RuleBlock } from 'markdown-it/lib/parser_block.mjs';
import type Ruler from 'markdown-it/lib/ruler.mjs';
import blockquote from 'markdown-it/lib/rules_block/blockquote.mjs';
import heading from 'markdown-it/lib/rules_block/heading.mjs';
import hr from 'markdown-it/lib/rules_block/hr.mjs';
import list from 'markdown-it/lib/rules_block/list.mjs';
import type StateBlock from 'markdown-it/lib/rules_block/state_block.mjs';
import { indentOf, lineText, textStart } from '../block-lines.ts';
import { JsxReader } from './jsx.ts';

const OPENING_FENCE = /^(?:(`{3,})([^`]*)|(~{3,})(.*))$/s;
const CLOSING_FENCE = /^(?:`+|~+)[ \t]*$/;
const UNDERLINE = /^(?:=+|-+)[ \t]*$/;

export function useMdxRules(ruler: Ruler<RuleBlock>): void {
  const interrupts = { alt: ['paragraph', 'blockquote'] };
  const endsLists = { alt: [...interrupts.alt, 'list'] };
  ruler.disable(['lheading']);
  ruler.at('code', esm);
  ruler.at('fence', fence, endsLists);
  ruler.at('blockquote', atAnyIndent(blockquote), endsLists);
  ruler.at('hr', atAnyIndent(hr), endsLists);
  ruler.at('list', atAnyIndent(list), interrupts);
  ruler.at('html_block', jsx, interrupts);
  ruler.at('heading', atAnyIndent(heading), interrupts);
  ruler.at('paragraph', paragraph);
}

/** markdown-it's rules refuse a line that is indented as far as code. This hides the indentation from them. */
function atAnyIndent(rule: RuleBlock): RuleBlock {
  return (state, startLine, endLine, silent) => {
    const { blkIndent, listIndent } = state;
    if (indentOf(state, startLine) >= 4) state.blkIndent = state.sCount[startLine] as number;
    state.listIndent = -1;
    const found = rule(state, startLine, endLine, silent);
    state.blkIndent = blkIndent;
    state.listIndent = listIndent;
    return found;
  };
}

function readerOf(state: StateBlock): JsxReader {
  state.env.jsx ??= new JsxReader(state.src);
  return state.env.jsx;
}

/** The line that holds the offset. The search goes down from the line `from`. */
function lineAt(state: StateBlock, offset: number, from: number): number {
  let line = from;
  while ((state.eMarks[line] as number) < offset) line++;
  return line;
}

/** A block of `import` and `export` statements. */
function esm(state: StateBlock, startLine: number, endLine: number): boolean {
  if (state.level > 0 || state.sCount[startLine] !== 0 || !/^(?:im|ex)port /.test(lineText(state, startLine)))
    return false;
  const end = readerOf(state).endOfStatements(textStart(state, startLine));
  if (end < 0) return false;
  const next = Math.min(lineAt(state, end, startLine) + 1, endLine);
  pushLeaf(state, 'statements', startLine, next).content = lineText(state, startLine);
  return true;
}

/** A line that holds nothing but tags and expressions, any of which may run on over more lines. */
function jsx(state: StateBlock, startLine: number, endLine: number, silent: boolean): boolean {
  let at = textStart(state, startLine);
  const isHtmlComment = state.src.startsWith('<!--', at);
  do {
    at = readerOf(state).endOfItem(at);
    if (at < 0) return false;
    at = state.skipSpaces(at);
  } while (!isHtmlComment && at < state.src.length && state.src[at] !== '\n');

  const next = lineAt(state, at, startLine) + 1;
  if (next > endLine) return false;
  if (!silent) pushLeaf(state, 'html_block', startLine, next).content = linesOf(state, startLine, next);
  return true;
}

function fence(state: StateBlock, startLine: number, endLine: number, silent: boolean): boolean {
  const opening = OPENING_FENCE.exec(lineText(state, startLine));
  if (!opening || silent) return opening !== null;
  const markup = (opening[1] ?? opening[3]) as string;

  let end = startLine + 1;
  let closed = false;
  for (; end < endLine && (state.isEmpty(end) || indentOf(state, end) >= 0); end++) {
    const text = lineText(state, end);
    closed = text.startsWith(markup) && CLOSING_FENCE.test(text);
    if (closed) break;
  }
  const token = pushLeaf(state, 'fence', startLine, closed ? end + 1 : end);
  token.markup = markup;
  token.info = (opening[2] ?? opening[4]) as string;
  token.content = state.getLines(startLine + 1, end, state.sCount[startLine] as number, true);
  return true;
}

/** A paragraph, or a heading if it is underlined. */
function paragraph(state: StateBlock, startLine: number, endLine: number): boolean {
  const interrupters = state.md.block.ruler.getRules('paragraph');
  const { parentType } = state;
  state.parentType = 'paragraph';
  let end = startLine + 1;
  let underline = '';
  for (; end < endLine && !state.isEmpty(end); end++) {
    // markdown-it's rule for quotes sets a negative `sCount` on a line that continues a quoted paragraph without a `>`.
    if ((state.sCount[end] as number) < 0) continue;
    if (indentOf(state, end) >= 0 && UNDERLINE.test(lineText(state, end))) underline = lineText(state, end).charAt(0);
    if (underline || interrupters.some((rule) => rule(state, end, endLine, true))) break;
  }
  state.parentType = parentType;

  const token = pushLeaf(state, underline ? 'heading_open' : 'paragraph_open', startLine, underline ? end + 1 : end);
  token.nesting = 1;
  token.markup = underline;
  if (underline) token.tag = underline === '=' ? 'h1' : 'h2';
  state.push('inline', '', 0).content = linesOf(state, startLine, end).trim();
  return true;
}

function pushLeaf(state: StateBlock, type: string, startLine: number, next: number): ReturnType<StateBlock['push']> {
  const token = state.push(type, '', 0);
  token.map = [startLine, next];
  state.line = next;
  return token;
}

function linesOf(state: StateBlock, startLine: number, end: number): string {
  return state.getLines(startLine, end, state.blkIndent, true);
}
