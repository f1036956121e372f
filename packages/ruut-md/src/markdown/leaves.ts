import { limitOf } from '@ruut/core/internal/errors';
import { endOfLine, lineStartsOf, type Source, startOfNextLine, withLineFeeds } from '@ruut/core/internal/text';
import type Token from 'markdown-it/lib/token.mjs';
import { isMdx } from '../text/file-types.ts';
import { continued } from './containers.ts';
import type { BodyOpener } from './indented.ts';
import { checkLimitAt } from './limits.ts';
import { eachToken } from './parser.ts';

/** A block that holds text rather than other blocks. */
export interface Leaf {
  /** `code` is indented code. In MDX, `html` is a line of JSX tags and expressions, and `statements` import or export. */
  kind: 'fence' | 'html' | 'paragraph' | 'heading' | 'code' | 'statements';
  /** The offset of its first character, after any prefix and indentation. */
  start: number;
  /** The offset of the end of its last line, before the line end. */
  end: number;
  /** The offset at which each of its lines starts, with the prefix. */
  lineStarts: number[];
  /** What a new line needs before it to stand in the same list item, quote or admonition. */
  prefix: string;
  /** The offset at which that container ends. */
  containerEnd: number;
  token: Pick<Token, 'content' | 'markup' | 'info' | 'tag'>;
  /** Whether it was read as MDX. */
  mdx?: boolean;
  /** Set if the leaf is in the indented body of `!!! note` or `<Tabs>`, which is Markdown to a site but code to GitHub. */
  indentedUnder?: Exclude<BodyOpener, 'footnote'> | undefined;
}

/** A list item, a quote or an indented body that is being parsed. */
interface Container {
  /** Its first line and the one after its last. The parser sets the second when it gets there. */
  lines: [number, number];
  leaves: Leaf[];
  indentedUnder: Leaf['indentedUnder'];
  /** How many lines the parser holds in memory here. It copies each line once for each quote around it. */
  heldLines: number;
}

const KINDS: Record<string, Leaf['kind']> = {
  fence: 'fence',
  html_block: 'html',
  paragraph_open: 'paragraph',
  heading_open: 'heading',
  code_block: 'code',
  statements: 'statements',
};
const CONTAINER = /^(?:list_item|blockquote|indented)_/;
const CODE_INDENT = /(?: {4}| {0,3}\t)$/;

/** Whether a marker, a link or a heading could count in the leaf. None does in indented code or in a statement. */
export function mayBeLive({ kind }: Leaf): boolean {
  return kind !== 'code' && kind !== 'statements';
}

/**
 * The leaves of a part of a document, which must start outside every block. An `.mdx` file is read as MDX.
 *
 * @param keep says which leaves to return, and is asked about each in order.
 */
export function parseLeaves(source: Source, from: number, to: number, keep = mayBeLive): Leaf[] {
  const part = source.text.slice(from, to);
  const starts = limitedLineStarts(source, part, from);
  const mdx = isMdx(source.file);
  const leaves: Leaf[] = [];
  const containers: Container[] = [];

  function open({ type, info, level, map }: Token): void {
    const lines = map as Container['lines'];
    const start = starts[lines[0]] as number;
    const outer = containers.at(-1);
    const heldLines = (outer?.heldLines ?? 0) + (type === 'blockquote_open' ? lines[1] - lines[0] : 0);
    checkLimitAt('blockNesting', level + 2, source, start);
    checkLimitAt('blockLines', heldLines, source, start);
    // All that is indented under a component may be an example, an admonition too.
    const isOwn = info === 'component' || (info === 'admonition' && !outer?.indentedUnder);
    containers.push({ lines, leaves: [], heldLines, indentedUnder: isOwn ? info : outer?.indentedUnder });
  }

  function close(): void {
    const container = containers.pop() as Container;
    for (const leaf of container.leaves) leaf.containerEnd = starts[container.lines[1]] ?? to;
  }

  function add(token: Token): void {
    const container = containers.at(-1);
    const leaf = leafOf(source.text, token, starts.slice(...(token.map as [number, number])));
    leaf.mdx = mdx;
    leaf.indentedUnder = container?.indentedUnder;
    if (!keep(leaf)) return;
    checkLimitAt('pageItems', leaves.push(leaf), source, leaf.start);
    container?.leaves.push(leaf);
  }

  /** A paragraph or a heading, whose text comes in the next token. */
  let awaitingText: Token;
  eachToken(withLineFeeds(part), mdx ? 'mdx' : 'markdown', (token) => {
    if (token.type === 'inline') {
      awaitingText.content = token.content;
      add(awaitingText);
    } else if (token.type in KINDS) {
      if (token.nesting === 1) awaitingText = token;
      else add(token);
    } else if (CONTAINER.test(token.type)) {
      if (token.nesting === 1) open(token);
      else close();
    }
  });
  return leaves;
}

function limitedLineStarts(source: Source, part: string, from: number): number[] {
  if (part.length > limitOf('blockLines')) {
    for (let at = 0, count = 1; at < part.length; at = startOfNextLine(part, at))
      checkLimitAt('blockLines', count++, source, from);
  }
  return lineStartsOf(part, from);
}

function leafOf(text: string, token: Token, lineStarts: number[]): Leaf {
  const { type, content, markup, info, tag } = token;
  const lineStart = lineStarts[0] as number;
  const prefix = typedPrefix(text.slice(lineStart, endOfLine(text, lineStart)), token);
  return {
    kind: KINDS[type] as Leaf['kind'],
    start: lineStart + prefix.length,
    end: endOfLine(text, lineStarts.at(-1) as number),
    lineStarts,
    prefix: continued(prefix),
    containerEnd: Infinity,
    token: { content, markup, info, tag },
    mdx: false,
    indentedUnder: undefined,
  };
}

/** What stands before a block on its first line, such as `> - ` in `> - # Title`. */
function typedPrefix(line: string, { type, markup, content }: Token): string {
  if (type === 'html_block') return line.slice(0, line.search(/[<{]/));
  if (type === 'fence' || markup[0] === '#') return line.slice(0, line.indexOf(markup));
  const firstLine = content.slice(0, endOfLine(content, 0)).trimEnd();
  const prefix = line.slice(0, Math.max(line.trimEnd().length - firstLine.length, 0));
  return type === 'code_block' ? prefix.replace(CODE_INDENT, '') : prefix;
}
