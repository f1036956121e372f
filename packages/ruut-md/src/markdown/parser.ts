// markdown-it's block parser on its own. Finding blocks needs no more, and it loads much faster than the whole library.
import { limitOf } from '@ruut/core/internal/errors';
import type MarkdownIt from 'markdown-it';
import ParserBlock from 'markdown-it/lib/parser_block.mjs';
import StateBlock from 'markdown-it/lib/rules_block/state_block.mjs';
import type Token from 'markdown-it/lib/token.mjs';
import { admonition, indentedBody } from './indented.ts';
import { useMdxRules } from './mdx/blocks.ts';

export type Dialect = 'markdown' | 'mdx';

/** Passes each token to `visit` instead of keeping it. A list's tokens take some 300 times the memory of its text. */
class StreamingState extends StateBlock {
  visit: (token: Token) => void = () => {};

  override push(type: string, tag: string, nesting: Token['nesting']): Token {
    // A rule fills a token in after it has pushed it, so a token is complete only when the next one comes.
    this.flush();
    return super.push(type, tag, nesting);
  }

  flush(): void {
    const token = this.tokens.pop();
    if (token) this.visit(token);
  }
}

const parsers: Partial<Record<Dialect, MarkdownIt>> = {};

function newParser(dialect: Dialect): MarkdownIt {
  const block = new ParserBlock();
  // CommonMark has no tables, and finds link definitions only after a paragraph has ended, so both stay paragraphs.
  block.ruler.disable(['table', 'reference']);
  if (dialect === 'mdx') useMdxRules(block.ruler);
  else {
    block.ruler.before('code', 'indented_body', indentedBody);
    block.ruler.after('code', 'admonition', admonition, { alt: ['paragraph'] });
  }

  const tokenize = block.tokenize.bind(block);
  block.tokenize = (state, startLine, endLine) => {
    // The token that opens a list item or a quote must be handed on before its content. Its end is not known yet, so it
    // gets the last line that it could have.
    const opener = state.tokens[0];
    if (opener?.map) opener.map[1] = endLine;
    (state as StreamingState).flush();
    tokenize(state, startLine, endLine);
  };
  return { block, options: { html: true, maxNesting: limitOf('blockNesting') + 1 } } as unknown as MarkdownIt;
}

/** Calls `visit` with each block token of a text whose lines end in `\n`. */
export function eachToken(text: string, dialect: Dialect, visit: (token: Token) => void): void {
  const parser = parsers[dialect] ?? newParser(dialect);
  parsers[dialect] = parser;
  const state = new StreamingState(text, parser, {}, []);
  state.visit = visit;
  parser.block.tokenize(state, 0, state.lineMax);
  state.flush();
}
