import { RuutError } from '@ruut/core';
import type { Source } from '@ruut/core/internal';
import type MarkdownIt from 'markdown-it';
import ParserBlock from 'markdown-it/lib/parser_block.mjs';
import type Token from 'markdown-it/lib/token.mjs';
import { endOfLine, lineStartsOf, withLineFeeds } from '../text/lines.ts';
import { continued } from './containers.ts';

/** A block that holds text rather than other blocks. Indented code is left out: nothing in it is live. */
export interface Leaf {
  kind: 'fence' | 'html' | 'paragraph' | 'heading';
  /** The offset of its first character, after any prefix and indentation. */
  start: number;
  /** The offset of the end of its last line, before the line end. */
  end: number;
  /** The offset at which each of its lines starts, with the prefix. */
  lineStarts: number[];
  /** What a new line needs before it to stand in the same list item or quote. */
  prefix: string;
  /** The offset at which that list item or quote ends. */
  containerEnd: number;
  token: Pick<Token, 'content' | 'markup' | 'info' | 'tag'>;
}

const MAX_NESTING = 200;
const KINDS: Record<string, Leaf['kind']> = {
  fence: 'fence',
  html_block: 'html',
  paragraph_open: 'paragraph',
  heading_open: 'heading',
};

let parser: MarkdownIt | undefined;

/** Only the block parser: it is all that is needed to find things, and it starts in no time. */
function newParser(): MarkdownIt {
  const block = new ParserBlock();
  // CommonMark has no tables, and reads link definitions out of finished paragraphs.
  block.ruler.disable(['table', 'reference']);
  return { block, options: { html: true, maxNesting: MAX_NESTING } } as unknown as MarkdownIt;
}

/** The leaves of a part of a document, which must start outside every block. */
export function parseLeaves(source: Source, from: number, to: number): Leaf[] {
  const { text } = source;
  const part = text.slice(from, to);
  const starts = lineStartsOf(part, from);
  const tokens: Token[] = [];
  parser ??= newParser();
  parser.block.parse(withLineFeeds(part), parser, {}, tokens);

  const leaves: Leaf[] = [];
  const containerEnds = [Infinity];
  for (const [index, token] of tokens.entries()) {
    const [first = 0, next = 0] = token.map ?? [];
    if (token.type === 'list_item_open' || token.type === 'blockquote_open') {
      if (token.level >= MAX_NESTING - 1)
        throw new RuutError(
          'limit',
          'lists and quotes are nested deeper than the limit of 100',
          source.placeAt(starts[first] ?? from),
        );
      containerEnds.push(starts[next] ?? to);
    } else if (token.type === 'list_item_close' || token.type === 'blockquote_close') containerEnds.pop();

    const kind = KINDS[token.type];
    if (!kind) continue;
    if (token.nesting === 1) token.content = tokens[index + 1]?.content ?? '';
    const lineStarts = starts.slice(first, next);
    const lineStart = lineStarts[0] as number;
    const prefix = typedPrefix(text.slice(lineStart, endOfLine(text, lineStart)), token);
    const end = endOfLine(text, lineStarts.at(-1) as number);
    leaves.push({
      kind,
      start: lineStart + prefix.length,
      end,
      lineStarts,
      prefix: continued(prefix),
      containerEnd: containerEnds.at(-1) as number,
      token,
    });
  }
  return leaves;
}

/** What stands before a block on its first line, such as `> - ` in `> - # Title`. */
function typedPrefix(line: string, { type, markup, content }: Token): string {
  if (type === 'html_block') return line.slice(0, line.indexOf('<'));
  if (type === 'fence' || markup[0] === '#') return line.slice(0, line.indexOf(markup));
  return line.slice(0, Math.max(line.trimEnd().length - content.slice(0, endOfLine(content, 0)).trimEnd().length, 0));
}
