import { RuutError } from '@ruut/core';
import type { Document } from '../context.ts';
import { trimmed } from '../excerpt.ts';
import { integer } from '../filters/filter.ts';
import type { Include, OwnLine } from './directives.ts';
import { type Edit, hanging, isTextBelow, lineEndAt, removal } from './edits.ts';
import { expandIncluded, isMarkdown } from './included.ts';
import { endingOf } from './scan.ts';

/** The lines that an include line stands for, each ended. */
export async function includedText(document: Document, { include }: Include, verbatim: boolean): Promise<string> {
  if (include.escaped) return `${include.typed.slice(1)}\n`;
  const { readInclude } = await import('../includes/read.ts');
  const { excerpt, attributes } = readInclude(document, include, 'markdown');
  if (!excerpt) return '';
  if (verbatim || !isMarkdown(excerpt.file)) return ended(excerpt.text);

  const { shiftHeadings } = await import('./headings.ts');
  const { text } = trimmed(await expandIncluded(document, excerpt));
  return ended(
    shiftHeadings(`\n${text}`, integer(attributes.get('leveloffset') ?? '0', 'leveloffset', -5, 5)).slice(1),
  );
}

/** Replaces an include line outside a fence. */
export async function fillIncludeLine(document: Document, line: Include): Promise<Edit> {
  const { text } = document.source;
  const included = await includedText(document, line, false);
  const ending = line.inHtml ? 'closed' : endingOf(included.slice(0, -1));
  if (ending === 'unclosed') {
    throw new RuutError(
      'syntax',
      'the included text leaves a code fence or an HTML block open, which would swallow the rest of the page; close it, or include it inside a fence',
    );
  }
  return replaceLine(text, line, ending === 'needs-blank' && isTextBelow(text, line.end) ? `${included}\n` : included);
}

/** @param lines are each ended; none takes the line out. */
export function replaceLine(text: string, { start, end, prefix }: OwnLine, lines: string): Edit {
  return lines === ''
    ? removal(text, start, end)
    : { start, end, text: hanging(lines.slice(0, -1), prefix, lineEndAt(text, start)) };
}

function ended(text: string): string {
  return text === '' || text.endsWith('\n') ? text : `${text}\n`;
}
