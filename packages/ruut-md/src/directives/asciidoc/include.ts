import { RuutError } from '@ruut/core';
import { linesOf } from '../../text/excerpt.ts';
import { ended } from '../../text/lines.ts';
import type { IncludeLine } from '../includes/line.ts';
import { type Included, readInclude } from '../includes/read.ts';
import type { Document } from '../scope/document.ts';
import type { State } from './state.ts';

/** The files whose own directives Asciidoctor follows. */
const PREPROCESSED = /\.(?:adoc|asciidoc|asc|ad|txt)$/i;
/** The start of a line such as `include::a[]` or `ifdef::x[]`. */
const BEFORE_DIRECTIVE = /^(?=(?:include|ifdef|ifndef|ifeval|endif)::[^[\n]*\[.*\][ \t]*$)/gm;

/** The lines that an include line stands for, each ended, or nothing if the line is to stay. */
export function resolveInclude(document: Document, include: IncludeLine, state: State): string | undefined {
  let included: Included;
  try {
    included = readInclude(document, include, 'asciidoc');
  } catch (error) {
    // Under a condition that does not hold, Asciidoctor would never have looked for the file.
    if (state.skipped && error instanceof RuutError && error.code === 'missing') return undefined;
    throw error;
  }
  const { excerpt, attributes } = included;
  if (!excerpt?.file || excerpt.text === '') return '';

  const offset = attributes.get('leveloffset');
  const restore = document.expander.attributes.get('leveloffset');
  if (offset !== undefined) state.read(`:leveloffset: ${offset}`);
  let lines: string;
  if (PREPROCESSED.test(excerpt.file)) lines = ended(document.expander.includeAsciiDoc(document, excerpt));
  else {
    // Asciidoctor follows no directive in other files. Once pasted into this one it would, so they are escaped.
    lines = ended(excerpt.text.replace(BEFORE_DIRECTIVE, '\\'));
    for (const { text } of linesOf({ ...excerpt, text: lines })) state.read(text.trimEnd());
  }
  if (offset === undefined) return lines;

  const reset = restore === undefined ? ':leveloffset!:' : `:leveloffset: ${restore}`;
  state.read(reset);
  return `:leveloffset: ${offset}\n\n${lines}\n${reset}\n`;
}
