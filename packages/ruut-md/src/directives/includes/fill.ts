import { RuutError } from '@ruut/core';
import { integer } from '../../filters/filter.ts';
import { hanging, isTextBelow, removal } from '../../markdown/containers.ts';
import { endingOf } from '../../markdown/ending.ts';
import { shiftHeadings } from '../../markdown/headings.ts';
import { asMdx } from '../../markdown/mdx/convert.ts';
import type { Edit } from '../../text/edits.ts';
import { type Excerpt, trimmed } from '../../text/excerpt.ts';
import { isMarkdown } from '../../text/file-types.ts';
import { ended, lineEndAt } from '../../text/lines.ts';
import { writesMdx } from '../scope/destination.ts';
import type { Document } from '../scope/document.ts';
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

/** The lines that an include line stands for, each ended. */
export function includedText(document: Document, { include, inHtml }: Include, verbatim: boolean): string {
  if (include.escaped) return `${include.typed.slice(1)}\n`;
  const { excerpt, attributes } = readInclude(document, include, 'markdown');
  if (!excerpt) return '';
  if (verbatim) return ended(excerpt.text);
  const text = isMarkdown(excerpt.file) ? expandedText(document, excerpt, attributes.get('leveloffset')) : excerpt.text;
  return ended(writesMdx(document) && !inHtml ? asMdx(text, excerpt.file) : text);
}

function expandedText(document: Document, excerpt: Excerpt, levelOffset = '0'): string {
  const { text } = trimmed(document.expander.includeMarkdown(document, excerpt));
  const levels = integer(levelOffset, 'leveloffset', -5, 5);
  // The blank first line keeps a `---` at the top from being read as front matter.
  return shiftHeadings(`\n${text}`, levels, excerpt.file).slice(1);
}

/** Replaces an include line outside a fence. */
export function fillIncludeLine(document: Document, line: Include): Edit {
  const { text } = document.source;
  const included = includedText(document, line, false);
  const ending = line.inHtml ? 'closed' : endingOf(included.slice(0, -1), document.source.file);
  if (ending === 'unclosed') {
    throw new RuutError(
      'syntax',
      'the included text leaves a code fence or an HTML block open, which would swallow the rest of the page; close it, or include it inside a fence',
    );
  }
  return replaceLine(text, line, ending === 'needs-blank' && isTextBelow(text, line.end) ? `${included}\n` : included);
}

/** @param lines are each ended. With none, the line is taken out. */
export function replaceLine(text: string, { start, end, prefix }: OwnLine, lines: string): Edit {
  return lines === ''
    ? removal(text, start, end)
    : { start, end, text: hanging(lines.slice(0, -1), prefix, lineEndAt(text, start)) };
}
