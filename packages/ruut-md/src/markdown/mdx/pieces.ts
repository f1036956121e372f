// Finds the pieces of a page that are code to MDX: statements, tags, expressions and HTML comments.
// No text here is taken to have front matter, so a whole file has to go through `withBlankFrontMatter` first.
import { Fragment } from '../../text/draft.ts';
import { type Range, within } from '../../text/ranges.ts';
import { liveText, spansOf } from '../code-spans.ts';
import { type Leaf, parseLeaves } from '../leaves.ts';
import { collect } from '../limits.ts';
import { withoutQuoteSigns } from '../prose.ts';
import { scan } from '../scan.ts';
import { parseScript } from './script.ts';
import { type Statement, statementsIn } from './statements.ts';
import { pairTags } from './tags.ts';

export interface Piece {
  /** `statements` is a block of `import` and `export`, and `comment` is an HTML comment. */
  kind: 'statements' | 'tag' | 'expression' | 'comment';
  start: number;
  end: number;
  /** Its text, with spaces for the `>` of any quote that it is in. */
  code: string;
  leaf: Leaf;
}

interface StatementBlock {
  start: number;
  end: number;
  statements: Statement[];
}

const MAYBE_STATEMENT = /^(?:im|ex)port /m;
const STYLE_STRING = /^<[a-z][^{]*\sstyle=["']/;
const TAG_NAME = /^<(\/?)([\w$.:-]*)/;

/** The pieces of a text in order. */
export function piecesOf(text: string): Piece[] {
  const pieces: Piece[] = [];
  for (const leaf of leavesOf(text, ({ kind, token }) => kind === 'statements' || /[<{]/.test(token.content))) {
    const raw = withoutQuoteSigns(text.slice(leaf.start, leaf.end), leaf.prefix);
    if (leaf.kind === 'statements')
      collect(pieces, { kind: leaf.kind, start: leaf.start, end: leaf.end, code: raw, leaf });
    if (leaf.kind === 'statements' || leaf.kind === 'fence') continue;
    for (const { kind, start, end } of spansOf(raw, true)) {
      const code = raw.slice(start, end);
      if (kind !== 'code') collect(pieces, { kind, start: leaf.start + start, end: leaf.start + end, code, leaf });
    }
  }
  return pieces;
}

/** The offsets, in order, of what breaks an MDX page: a tag with no partner, a flawed piece, a bare `<` or `{`. */
export function flawsOf(text: string, pieces: Piece[]): number[] {
  const { strays } = pairTags(pieces.filter(({ kind }) => kind === 'tag').map(tagOf));
  const flaws = [...strays, ...pieces.filter(isFlawed)].map(({ start }) => start);

  const inPieces = pieces.map(({ start, end }): Range => [start - 1, end]);
  for (const leaf of leavesOf(text, ({ kind }) => kind === 'paragraph' || kind === 'heading'))
    for (const { index } of liveText(text, leaf).matchAll(/<(?!\s)|\{/g))
      if (!within(inPieces, leaf.start + index)) collect(flaws, leaf.start + index);
  return flaws.sort((a, b) => a - b);
}

/** `{a b}` is no JavaScript, `<p align=center>` is no JSX, and React refuses the string in `<p style="top: 0">`. */
function isFlawed({ kind, code }: Piece): boolean {
  if (kind === 'tag') return code[1] !== '/' && code !== '<>' && (!isJsxTag(code) || STYLE_STRING.test(code));
  // Braces that are empty or hold only a comment are valid too. They parse once a `0` is added.
  return kind === 'expression' && !['', '0'].some((zero) => parseScript(`(${code.slice(1, -1)}\n${zero})`));
}

export function isJsxTag(startTag: string): boolean {
  return parseScript(startTag.replace(/\/?\s*>$/, '/>')) !== undefined;
}

/** The blocks of statements that MDX would accept, except those inside a `<script>`. */
export function statementBlocksOf(text: string): StatementBlock[] {
  if (!MAYBE_STATEMENT.test(text)) return [];
  const scripts = scriptBlocksOf(text);
  return leavesOf(text, ({ kind, start }) => kind === 'statements' && !within(scripts, start)).flatMap(
    ({ start, end }) => {
      const statements = statementsIn(text.slice(start, end));
      return statements ? { start, end, statements } : [];
    },
  );
}

export function startsWithStatement(part: string): boolean {
  return statementBlocksOf(part)[0]?.start === 0;
}

/** Whether a part of a page ends in a statement, which takes in the next line unless that is blank. */
export function endsInStatement(part: string): boolean {
  return statementBlocksOf(part).at(-1)?.end === part.length;
}

/** The type and name of a tag, in the form that `pairTags` takes. */
export function tagOf({ code, start }: Piece): { type: 'open' | 'close' | 'empty'; name: string; start: number } {
  const [, slash, name = ''] = TAG_NAME.exec(code) ?? [];
  return { type: slash ? 'close' : /\/\s*>$/.test(code) ? 'empty' : 'open', name, start };
}

function leavesOf(text: string, keep: (leaf: Leaf) => boolean): Leaf[] {
  return parseLeaves(new Fragment(text, '.mdx'), 0, text.length, keep);
}

const SCRIPT = /^(<script(?:\s[^>]*)?(?<!\/)>)[\s\S]*<\/script>/;

/** Where the content of each `<script>` block of Markdown is. That is where a page of VitePress has its imports. */
export function scriptBlocksOf(text: string): Range[] {
  return scan(new Fragment(text), /<script/g).flatMap(({ kind, start, end }): Range[] => {
    const tag = kind === 'html' && SCRIPT.exec(text.slice(start, end))?.[1];
    return tag ? [[start + tag.length, end]] : [];
  });
}
