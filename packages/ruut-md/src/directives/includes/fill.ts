import { RuutError } from '@ruut/core';
import { type Excerpt, excerptOf, integer, trimmed } from '@ruut/core/internal/select';
import { ended, lineEndAt } from '@ruut/core/internal/text';
import { appended, hanging, isTextBelow, removal } from '../../markdown/containers.ts';
import { endingOf } from '../../markdown/ending.ts';
import { shiftHeadings } from '../../markdown/headings.ts';
import { asMdx } from '../../markdown/mdx/convert.ts';
import type { Edit } from '../../text/edits.ts';
import { isMarkdown } from '../../text/file-types.ts';
import { writesMdx } from '../scope/destination.ts';
import type { Document } from '../scope/document.ts';
import { withLiveFragments } from '../scope/fragments.ts';
import type { Replacement } from '../scope/replacement.ts';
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

/** The lines that an include line stands for inside a fence, each ended. */
export function includedText(document: Document, line: Include): string {
  return ended(selection(document, line).excerpt.text);
}

function selection(document: Document, { include }: Include): { excerpt: Excerpt; levelOffset?: string | undefined } {
  if (include.escaped) return { excerpt: excerptOf(include.typed.slice(1), 'text') };
  const { excerpt = excerptOf('', 'text'), attributes } = readInclude(document, include, 'markdown');
  return { excerpt, levelOffset: attributes.get('leveloffset') };
}

/** Replaces an include line outside a fence. */
export function fillIncludeLine(document: Document, line: Include): Replacement {
  const { excerpt, levelOffset } = selection(document, line);
  function fitted(typed: string): string {
    const text = withLiveFragments(document, { ...excerpt, text: typed });
    return writesMdx(document) && !line.inHtml ? asMdx({ ...excerpt, text }, true) : text;
  }
  const expands = isMarkdown(excerpt.file);
  const text = fitted(expands ? expandedText(document, excerpt, levelOffset) : excerpt.text);
  return {
    start: line.start,
    edits: [putLines(document, line, ended(text))],
    markdown: expands && !line.inHtml ? { ...excerpt, text } : undefined,
    // The line below may go on with a table or a paragraph, which blocks in between would end.
    withBlocks: (blocks) =>
      isTextBelow(document.source.text, line.end)
        ? [putLines(document, line, ended(text)), appended(document.source.text, fitted(blocks))]
        : [putLines(document, line, `${text}\n\n${fitted(blocks)}\n`)],
  };
}

function expandedText(document: Document, excerpt: Excerpt, levelOffset = '0'): string {
  const { text } = trimmed(document.expander.includeMarkdown(document, excerpt));
  const levels = integer(levelOffset, 'leveloffset', -5, 5);
  // The blank first line keeps a `---` at the top from being read as front matter.
  return shiftHeadings(`\n${text}`, levels, excerpt.file).slice(1);
}

/** @param apart asks for a blank line before any text that follows. An HTML block gets one anyway. */
function putLines({ source: { text, file } }: Document, line: Include, lines: string): Edit {
  const ending = line.inHtml ? 'closed' : endingOf(lines.slice(0, -1), file);
  if (ending === 'unclosed') {
    throw new RuutError(
      'syntax',
      'the included text leaves a code fence or an HTML block open, which would swallow the rest of the page; close it, or include it inside a fence',
    );
  }
  const needsBlank = ending === 'needs-blank' && isTextBelow(text, line.end);
  return replaceLine(text, line, needsBlank ? `${lines}\n` : lines);
}

/** @param lines are each ended. With none, the line is taken out. */
export function replaceLine(text: string, { start, end, prefix }: OwnLine, lines: string): Edit {
  return lines === ''
    ? removal(text, start, end)
    : { start, end, text: hanging(lines.slice(0, -1), prefix, lineEndAt(text, start)) };
}
