// Makes included text fit for an MDX page, so that the page compiles and shows what a Markdown page would.
import { RuutError } from '@ruut/core';
import { lineCount } from '@ruut/core/internal/text';
import blockNames from 'markdown-it/lib/common/html_blocks.mjs';
import { Fragment } from '../../text/draft.ts';
import { applyEdits, type Edit } from '../../text/edits.ts';
import { isMarkdown, isMdx } from '../../text/file-types.ts';
import { hanging } from '../containers.ts';
import { fenced } from '../fences.ts';
import { type HtmlPart, htmlParts } from '../html.ts';
import { type Leaf, parseLeaves } from '../leaves.ts';
import { collect } from '../limits.ts';
import { mathOf } from '../math.ts';
import { isWrittenAsMdx } from './dialect.ts';
import { blockAsJsx, isJsxAlready } from './html.ts';
import { inlineAsMdx } from './inline.ts';
import { aroundIslands, type Origin, scopeOf } from './islands.ts';
import { piecesOf, tagOf } from './pieces.ts';
import { pairTags } from './tags.ts';

const MAY_DIFFER = /[<{}]|^(?:im|ex)port\b/m;

/**
 * Blocks of text as MDX.
 *
 * @param runsStatements says whether `export const a = 1` stays a statement, or is shown as text. By default it stays
 * one if the text is from a Markdown file.
 */
export function asMdx(origin: Origin, runsStatements = isMarkdown(origin.file)): string {
  const { text, file } = origin;
  if (isWrittenAsMdx(text, file)) return checkedMdx(text);
  const convert = (markdown: string): string => blocksAsMdx(new Fragment(markdown), file);
  return file ? aroundIslands(text, scopeOf(origin, runsStatements), convert) : convert(text);
}

/** As `asMdx`, for text that goes inside a line. */
export function lineAsMdx(origin: Origin): string {
  const { text, file } = origin;
  if (isMdx(file)) return checkedMdx(text);
  if (!file) return inlineAsMdx(text);
  return aroundIslands(text, { ...scopeOf(origin, isMarkdown(file)), runsStatements: false }, inlineAsMdx);
}

function blocksAsMdx(source: Fragment, file: string | undefined): string {
  const leaves = parseLeaves(source, 0, source.text.length, differsInMdx);
  if (isMarkdown(file)) refuseMath(source);

  const html = htmlOf(leaves, isMarkdown(file));
  const verbatim: string[] = [];
  const edits = leaves.flatMap((leaf): Edit | [] => {
    const parts = html.get(leaf);
    if (parts && verbatim.length === 0 && isJsxAlready(parts)) return [];
    const lines = parts ? blockAsJsx(parts, verbatim) : leafAsMdx(source.text, leaf);
    return { start: leaf.start, end: leaf.end, text: hanging(lines, leaf.prefix, '\n') };
  });
  return applyEdits(source.text, edits);
}

/** Whether MDX may read the leaf another way. There, indented code is prose, and a fence closes at any indentation. */
function differsInMdx({ kind, token: { content, markup } }: Leaf): boolean {
  return kind === 'code' || (kind === 'fence' ? content.includes(markup) : MAY_DIFFER.test(content));
}

function leafAsMdx(text: string, { kind, token, lineStarts, end }: Leaf): string {
  const { content, markup, info } = token;
  if (kind === 'code') return fenced(content.replace(/\n$/, ''), '');
  if (kind === 'fence') {
    const isClosed = lineStarts.length === lineCount(content) + 2;
    return isClosed ? fenced(content.slice(0, -1), info, markup) : `${markup}${info}\n${content}`;
  }
  if (kind === 'paragraph') return inlineAsMdx(content);
  if (markup[0] === '#') return `${markup} ${inlineAsMdx(content)}${content.endsWith('#') ? ' #' : ''}`;
  return `${inlineAsMdx(content)}\n${text.slice(lineStarts.at(-1), end).replace(/^[\s>]*/, '')}`;
}

/** The parts of each HTML block. A tag with no partner in its list item or quote, such as `<FILE>`, counts as text. */
function htmlOf(leaves: Leaf[], isMarkdownFile: boolean): Map<Leaf, HtmlPart[]> {
  const html = new Map<Leaf, HtmlPart[]>();
  const containers = new Map<string, HtmlPart[]>();
  for (const leaf of leaves.filter(({ kind }) => kind === 'html')) {
    const container = `${leaf.prefix.replace(/\s/g, '')}${leaf.containerEnd}`;
    const all = containers.get(container) ?? [];
    containers.set(container, all);
    html.set(leaf, htmlParts(leaf.token.content.trim()));
    for (const part of html.get(leaf) ?? []) collect(all, part);
  }
  for (const stray of [...containers.values()].flatMap((parts) => [...pairTags(parts).strays])) {
    if (isMarkdownFile && blockNames.includes(stray.name.toLowerCase())) throw unpaired(stray);
    stray.type = 'text';
  }
  return html;
}

/** Throws on math that holds a brace or `<`. A site without remark-math needs them escaped; one with it does not. */
function refuseMath(source: Fragment): void {
  if (mathOf(source).some((range) => /[<{}]/.test(source.text.slice(...range))))
    throw new RuutError(
      'syntax',
      'the included text has math with a brace or "<", which compiles only on a site with remark-math; if yours has it, rename the included file to .mdx, and it goes in as it is',
    );
}

/** MDX goes in as it is, unless a selection has cut one of its elements in two. */
function checkedMdx(text: string): string {
  const onOwnLines = piecesOf(text).filter(({ kind, leaf }) => kind === 'tag' && leaf.kind === 'html');
  const tags = onOwnLines.map(tagOf).filter(({ name }) => name !== '');
  const [stray] = pairTags(tags).strays;
  if (stray) throw unpaired(stray);
  return text;
}

function unpaired({ type, name }: Pick<HtmlPart, 'type' | 'name'>): RuutError {
  const [found, missing] = type === 'close' ? [`</${name}>`, `<${name}>`] : [`<${name}>`, `</${name}>`];
  return new RuutError(
    'syntax',
    `the included text has a ${found} with no ${missing}, which MDX cannot compile; include the whole element, or add "| code"`,
  );
}
