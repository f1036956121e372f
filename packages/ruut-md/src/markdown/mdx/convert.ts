// Makes included text fit for an MDX page, so that the page compiles and shows what a Markdown page would.
import { RuutError } from '@ruut/core';
import { lineCount } from '@ruut/core/internal/text';
import blockNames from 'markdown-it/lib/common/html_blocks.mjs';
import { Draft } from '../../text/draft.ts';
import { applyEdits, type Edit } from '../../text/edits.ts';
import { isMarkdown, isMdx } from '../../text/file-types.ts';
import { hanging } from '../containers.ts';
import { fenced } from '../fences.ts';
import { type HtmlPart, htmlParts } from '../html.ts';
import { type Leaf, parseLeaves } from '../leaves.ts';
import { collect } from '../limits.ts';
import { mathOf } from '../math.ts';
import { scan } from '../scan.ts';
import { blockAsJsx, isJsxAlready } from './html.ts';
import { inlineAsMdx } from './inline.ts';
import { JsxReader } from './jsx.ts';
import { pairTags } from './pairs.ts';

const COMPONENT_IMPORT = /^import (?:\{ ?)?([A-Z]\w*).* from ['"]/;
const TAG_NAME = /^<(\/?)([\w$.:-]+)/;
const MAY_DIFFER = /[<{}]|^(?:im|ex)port\b/m;

/** @param file is where the text comes from, if from a file. */
export function asMdx(text: string, file: string | undefined): string {
  if (isMdx(file)) return checkedMdx(text);
  // The blank first line keeps a `---` at the top from being read as front matter.
  const source = new Draft(`\n${text}`);
  const leaves = parseLeaves(source, 0, source.text.length, differsInMdx);
  if (isMarkdown(file)) {
    if (isWrittenAsMdx(source.text, leaves)) return checkedMdx(text);
    refuseMath(source);
  }

  const html = htmlOf(leaves, isMarkdown(file));
  const verbatim: string[] = [];
  const edits = leaves.flatMap((leaf): Edit | [] => {
    const parts = html.get(leaf);
    if (parts && verbatim.length === 0 && isJsxAlready(parts)) return [];
    const lines = parts ? blockAsJsx(parts, verbatim) : rewritten(source.text, leaf);
    return { start: leaf.start, end: leaf.end, text: hanging(lines, leaf.prefix, '\n') };
  });
  return applyEdits(source.text, edits).slice(1);
}

/** In MDX a fence closes at any indentation, and indented code is prose. */
function differsInMdx({ kind, token: { content, markup } }: Leaf): boolean {
  return kind === 'code' || (kind === 'fence' ? content.includes(markup) : MAY_DIFFER.test(content));
}

function rewritten(text: string, { kind, token, lineStarts, end }: Leaf): string {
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

/** Docusaurus reads `.md` as MDX too. Such a file shows it by importing a component and using it. */
function isWrittenAsMdx(text: string, leaves: Leaf[]): boolean {
  const names = leaves.map(({ kind, token }) => kind === 'paragraph' && COMPONENT_IMPORT.exec(token.content)?.[1]);
  const name = names.find(Boolean);
  return Boolean(name) && text.includes(`<${name}`);
}

/** Its braces must be escaped on a site that has no plugin for math, and must not be on one that has. */
function refuseMath(source: Draft): void {
  if (mathOf(source).some((range) => /[<{}]/.test(source.text.slice(...range))))
    throw new RuutError(
      'syntax',
      'the included text has math with a brace or "<", which compiles only on a site with remark-math; if yours has it, rename the included file to .mdx, and it goes in as it is',
    );
}

/** MDX goes in as it is, unless a selection has cut one of its elements in two. */
function checkedMdx(text: string): string {
  const source = new Draft(`\n${text}`, '.mdx');
  const tags: Pick<HtmlPart, 'type' | 'name' | 'start'>[] = [];
  for (const leaf of scan(source, /</g).filter(({ kind }) => kind === 'html')) {
    const { content } = leaf.token;
    const reader = new JsxReader(content);
    for (let start = 0, end = 0; end >= 0; start = end) {
      while (/\s/.test(content.charAt(start))) start++;
      end = reader.endOfItem(start);
      const typed = content.slice(start, Math.max(start, end));
      const [, slash, name] = TAG_NAME.exec(typed) ?? [];
      if (name && !typed.endsWith('/>')) collect(tags, { type: slash ? 'close' : 'open', name, start });
    }
  }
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
