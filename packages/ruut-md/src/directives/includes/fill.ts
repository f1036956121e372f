import { RuutError } from '@ruut/core';
import { type Excerpt, excerptOf, integer, trimmed } from '@ruut/core/internal/select';
import { ended, lineEndAt } from '@ruut/core/internal/text';
import { appended, hanging, isTextBelow, removal } from '../../markdown/containers.ts';
import { withHeadingsShifted } from '../../markdown/included/levels.ts';
import { asMdx } from '../../markdown/mdx/convert.ts';
import { endsInStatement, startsWithStatement } from '../../markdown/mdx/pieces.ts';
import { endingOf } from '../../markdown/seams.ts';
import { Fragment } from '../../text/draft.ts';
import type { Edit } from '../../text/edits.ts';
import { isMarkdown } from '../../text/file-types.ts';
import { endsUpInMdx, writesMdx } from '../scope/destination.ts';
import type { Document } from '../scope/document.ts';
import { movedTo, withLiveFragments } from '../scope/included.ts';
import type { IncludedText, Replacement } from '../scope/replacement.ts';
import type { IncludeLine } from './line.ts';
import { readInclude } from './read.ts';

/** A line of Markdown that holds one directive and nothing else, such as `:toc:`. */
export interface OwnLine {
  start: number;
  end: number;
  /** What the lines that take its place need before them, to stay in its list item or quote. */
  prefix: string;
  /** Which line of its block's content this is, from 0. */
  index: number;
}

export type Include = OwnLine & { type: 'include'; include: IncludeLine; inHtml: boolean };

/** The lines that replace an include line inside a fence, each with its line end. */
export function includedText(document: Document, line: Include): string {
  return ended(selection(document, line).excerpt.text);
}

function selection(
  document: Document,
  { include, start }: Include,
): { excerpt: Excerpt; levelOffset?: string | undefined } {
  if (include.escaped) return { excerpt: excerptOf(include.typed.slice(1), 'text') };
  const { excerpt = excerptOf('', 'text'), attributes } = readInclude(document, include, start, 'markdown');
  return { excerpt, levelOffset: attributes.get('leveloffset') };
}

/** Replaces an include line outside a fence. */
export function fillIncludeLine(document: Document, line: Include): Replacement {
  const { excerpt, levelOffset } = selection(document, line);
  if (isMarkdown(excerpt.file))
    return replacementWith(
      document,
      line,
      adapted(document, line, { ...excerpt, text: expandedText(document, excerpt, levelOffset) }),
    );
  if (!writesMdx(document) || line.inHtml)
    return { start: line.start, edits: putLines(document, line, ended(excerpt.text)) };
  return replacementWith(document, line, adapted(document, line, { ...excerpt, text: movedTo(document, excerpt) }));
}

/** The text with its `#fragment` links mended, and converted to MDX if the page needs that. */
function adapted(document: Document, line: Include, excerpt: Excerpt): Excerpt {
  const linked = { ...excerpt, text: withLiveFragments(document, excerpt) };
  return writesMdx(document) && !line.inHtml ? { ...linked, text: asMdx(linked, true) } : linked;
}

function replacementWith(document: Document, line: Include, excerpt: Excerpt): Replacement {
  const page = document.source.text;
  const edits = putLines(document, line, ended(excerpt.text));
  function withBlocks(blocks: string): Edit[] {
    const { text } = adapted(document, line, { ...excerpt, text: blocks });
    // Text right below may continue the included table or paragraph, so the blocks go to the end of the page instead.
    if (isTextBelow(page, line.end)) return [...edits, appended(page, text)];
    return putLines(document, line, `${excerpt.text}\n\n${text}\n`);
  }
  const included: IncludedText = {
    excerpt,
    mdx: endsUpInMdx(document),
    takesStatements: line.prefix === '',
    withText: (text) => replacementWith(document, line, { ...excerpt, text }),
    withBlocks,
  };
  return { start: line.start, edits, included: line.inHtml ? undefined : included };
}

function expandedText(document: Document, excerpt: Excerpt, levelOffset = '0'): string {
  const { text } = trimmed(document.expander.includeMarkdown(document, excerpt));
  const levels = integer(levelOffset, 'leveloffset', -5, 5);
  return withHeadingsShifted(new Fragment(text, excerpt.file), levels);
}

/** Puts the lines in the place of the include line, with blank lines where they would merge with their neighbours. */
function putLines(document: Document, line: Include, lines: string): Edit[] {
  const { text, file } = document.source;
  const ending = line.inHtml ? 'closed' : endingOf(lines.slice(0, -1), file);
  if (ending === 'unclosed') {
    throw new RuutError(
      'syntax',
      'the included text leaves a code fence or an HTML block open, which would swallow the rest of the page; close it, or include it inside a fence',
    );
  }
  const mdx = !line.inHtml && endsUpInMdx(document);
  const runsOn = ending === 'needs-blank' || (mdx && endsInStatement(lines.slice(0, -1)));
  const edit = replaceLine(text, line, runsOn && isTextBelow(text, line.end) ? `${lines}\n` : lines);
  // Right below a paragraph, a statement would be read as more of its text. A seam adds a blank line if one is needed.
  const seam = { start: line.start, end: line.start, text: '', seam: line.prefix };
  return mdx && startsWithStatement(lines) ? [seam, edit] : [edit];
}

/** Replaces a directive's line with `lines`, each of which has its line end. If there are none, the line is removed. */
export function replaceLine(text: string, { start, end, prefix }: OwnLine, lines: string): Edit {
  return lines === ''
    ? removal(text, start, end)
    : { start, end, text: hanging(lines.slice(0, -1), prefix, lineEndAt(text, start)) };
}
