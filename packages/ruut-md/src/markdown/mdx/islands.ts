// Some parts of a text that is not `.mdx` can only be meant as MDX, such as `<Table rows={[1]} />`. These islands go
// into an MDX page as they are, while the Markdown around them is converted.
import type { Excerpt } from '@ruut/core/internal/select';
import { firstPassing } from '@ruut/core/internal/text';
import { Draft } from '../../text/draft.ts';
import { applyEdits, type Edit } from '../../text/edits.ts';
import { type Range, within } from '../../text/ranges.ts';
import { opensComponent } from '../indented.ts';
import { type Leaf, parseLeaves } from '../leaves.ts';
import { withBlankFrontMatter } from '../scan.ts';
import { jsxComment, STAND_IN } from './html.ts';
import { flawsOf, isJsxTag, type Piece, piecesOf, statementBlocksOf, tagOf } from './pieces.ts';
import { namesIn, parseScript } from './script.ts';
import { statementsIn } from './statements.ts';
import { isComponent, MOST_LEFT_OPEN } from './tags.ts';

/** Some text, with the name and the whole text of the file that it comes from. A command's output has no file. */
export type Origin = Pick<Excerpt, 'text' | 'whole' | 'file'>;

export interface Island {
  range: Range;
  pieces: Piece[];
}

/** What the statements of a text's file mean for that text. */
interface FileScope {
  /** The names that its statements declare. */
  declared: ReadonlySet<string>;
  /** Whether a line such as `export const a = 1` is a statement, and not text to be shown. */
  runsStatements: boolean;
}

/** An element whose end tag is still to come. */
interface OpenElement {
  name: string;
  tag: Piece;
  isIsland: boolean;
}

const MAYBE_ISLAND = /^(?:im|ex)port |<[A-Z]|=\{/m;
const RAW_HTML = /^\s*<(?:pre|script|style|textarea)\b/i;
const QUOTED_VALUE = /=\s*(?:"[^"]*"|'[^']*')/g;
/** `{{ name }}` is JavaScript too, but more likely a template's. */
const TEMPLATE_SLOT = /\{\{\s*\w+\s*\}\}/;
const BELOW_TEXT = /\S[ \t]*\n([ \t]*)$/;
const BLANK_LINE = /\n[ \t>]*\n/;

export function scopeOf({ text, whole }: Origin, runsStatements: boolean): FileScope {
  const blocks = runsStatements ? [withBlankFrontMatter(whole), text].flatMap(statementBlocksOf) : [];
  const bindings = blocks.flatMap(({ statements }) => statements).flatMap((statement) => statement.bindings);
  return { declared: new Set(bindings.map(({ name }) => name)), runsStatements };
}

/**
 * The islands of a text in order: statements, elements with an expression, and tags or expressions that use a name
 * which the file declares. A component that holds an island becomes one island with all its content.
 */
export function islandsOf(text: string, scope: FileScope): Island[] {
  if (scope.declared.size === 0 && !MAYBE_ISLAND.test(text)) return [];
  const pieces = piecesOf(text);
  const code = parseLeaves(new Draft(text), 0, text.length, isCode).map(({ start, end }): Range => [start - 1, end]);
  const islands: Range[] = [];
  const open: OpenElement[] = [];
  let flaws: number[] | undefined;

  function add(start: number, end: number): void {
    if (within(code, start)) return;
    while ((islands.at(-1)?.[0] ?? -1) > start) islands.pop();
    islands.push([start, end]);
  }

  function addTag(tag: Piece): void {
    const { type, name } = tagOf(tag);
    const isIsland = type !== 'close' && (scope.declared.has(name.split('.')[0] as string) || hasExpression(tag, name));
    if (type === 'open') open.push({ name, tag, isIsland });
    if (type === 'empty' && isIsland) add(tag.start, tag.end);
    const element = type === 'close' && open.slice(-MOST_LEFT_OPEN).findLast((each) => each.name === name);
    if (!element) return;
    open.length = open.lastIndexOf(element);
    const holdsIsland = (islands.at(-1)?.[0] ?? -1) > element.tag.start;
    if (element.isIsland || (holdsIsland && isComponent(name))) addElement(element.tag, tag);
  }

  /** If what the element holds would not compile, such as `Vec<T>`, only its tags are islands. */
  function addElement(startTag: Piece, endTag: Piece): void {
    flaws ??= flawsOf(text, pieces);
    const flaw = flaws[firstPassing(flaws, (offset) => offset >= startTag.end)] ?? Infinity;
    if (flaw >= endTag.start) add(startTag.start, endTag.end);
    else if (!within(code, startTag.start)) {
      const index = firstPassing(islands, ([start]) => start > startTag.start);
      islands.splice(index, 0, [startTag.start, startTag.end]);
      islands.push([endTag.start, endTag.end]);
    }
  }

  function addExpression(piece: Piece): void {
    const parent = open.at(-1);
    // Between blank lines, the content of a component is Markdown again, and a brace in a sentence is text.
    const isChild =
      parent && isComponent(parent.name) && (piece.leaf.kind === 'html' || isNear(text, parent.tag, piece));
    if (isChild && isExpression(piece.code)) parent.isIsland = true;
    else if (scope.declared.has(firstNameIn(piece.code)) && isExpression(piece.code)) add(piece.start, piece.end);
  }

  for (const piece of pieces) {
    if (piece.kind === 'tag') addTag(piece);
    else if (piece.kind === 'expression') addExpression(piece);
    else if (piece.kind === 'statements' && scope.runsStatements && statementsIn(piece.code))
      add(piece.start, piece.end);
  }
  const indexAt = (offset: number): number => firstPassing(pieces, ({ start }) => start >= offset);
  return islands.map((range) => ({ range, pieces: pieces.slice(indexAt(range[0]), indexAt(range[1])) }));
}

function isCode({ kind, token }: Leaf): boolean {
  return kind === 'code' || kind === 'fence' || (kind === 'html' && RAW_HTML.test(token.content));
}

/** Whether a tag has an expression that `jsxTag` would lose. That keeps only a single word, as in `<Tabs a={b}>`. */
function hasExpression({ code }: Piece, name: string): boolean {
  const unquoted = code.replace(QUOTED_VALUE, '');
  const rest = isComponent(name) ? unquoted.replace(/=\{\w+\}(?=\s|\/?>$)/g, '') : unquoted;
  if (!rest.includes('{') || (!isComponent(name) && TEMPLATE_SLOT.test(rest))) return false;
  return isJsxTag(code);
}

/** Whether the braces hold a JavaScript expression, and not just a comment or a template's slot. */
function isExpression(braces: string): boolean {
  return !TEMPLATE_SLOT.test(braces) && parseScript(`(${braces.slice(1, -1)}\n)`) !== undefined;
}

function isNear(text: string, tag: Piece, piece: Piece): boolean {
  return piece.start - tag.end < 1000 && !BLANK_LINE.test(text.slice(tag.end, piece.start));
}

function firstNameIn(code: string): string {
  return namesIn(code).values().next().value ?? '';
}

/** Converts the text around the islands. Inside them, only HTML comments are converted, as few sites allow those. */
export function aroundIslands(text: string, scope: FileScope, convert: (text: string) => string): string {
  const islands = islandsOf(text, scope);
  if (islands.length === 0) return convert(text);
  const kept = islands.map(({ range: [from, to], pieces }) => {
    const comments = pieces.filter(({ kind }) => kind === 'comment');
    const edits = comments.map(({ start, end, code }) => ({
      start: start - from,
      end: end - from,
      text: jsxComment(code),
    }));
    return applyEdits(text.slice(from, to), edits);
  });
  const standIns = islands.map(({ range }, index) => standInFor(text, range, index));
  return convert(applyEdits(text, standIns)).replace(
    STAND_IN,
    (standIn) => kept[Number(standIn.replace(/\D/g, ''))] as string,
  );
}

/** The edit that hides an island from the conversion, without changing how the lines around it are read. */
function standInFor(text: string, [start, end]: Range, index: number): Edit {
  // The lines below a component may be indented without being code.
  const standIn = `\0island ${index}${opensComponent(text.slice(start, end)) ? ' component' : ''}\0`;
  // An end tag on a line of its own ends a list above it. Its stand-in is text, and needs a blank line for that.
  const indent = text.startsWith('</', start) && BELOW_TEXT.exec(text.slice(Math.max(start - 100, 0), start))?.[1];
  const isOwnLine = typeof indent === 'string' && (text[end] ?? '\n') === '\n';
  return isOwnLine
    ? { start: start - indent.length, end, text: `\n${indent}${standIn}` }
    : { start, end, text: standIn };
}
