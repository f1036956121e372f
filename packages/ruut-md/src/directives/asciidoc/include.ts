import { RuutError } from '@ruut/core';
import { linesOf } from '@ruut/core/internal/select';
import { ended } from '@ruut/core/internal/text';
import { type IncludeLine, parseIncludeLine } from '../includes/line.ts';
import { type IncludeSelection, readInclude } from '../includes/read.ts';
import type { Document } from '../scope/document.ts';
import { isOneLine, parseConditional } from './conditionals.ts';
import type { AsciiDocState } from './state.ts';

/** The files in which Asciidoctor follows directives when they are included. */
const PREPROCESSED = /\.(?:adoc|asciidoc|asc|ad|txt)$/i;
/** The start of a line such as `include::a[]` or `ifdef::x[]`. */
const BEFORE_DIRECTIVE = /^(?=(?:include|ifdef|ifndef|ifeval|endif)::[^[\n]*\[.*\][ \t]*$)/gm;
const END_OF_CONDITION = 'endif::[]';

/** An include line, and the opening line of its condition if it is written as `ifdef::name[include::a.adoc[]]`. */
export type AsciiDocInclude = IncludeLine & { start: number; condition?: string };

/** @param start is the offset of the line. */
export function findInclude(line: string, start: number): AsciiDocInclude | undefined {
  const conditional = parseConditional(line);
  const wrapped = conditional && isOneLine(conditional);
  const include = parseIncludeLine(wrapped ? conditional.text : line);
  if (!include || include.escaped) return undefined;
  return wrapped
    ? { ...include, start, condition: `${conditional.keyword}::${conditional.names}[]` }
    : { ...include, start };
}

/**
 * The lines that replace an include, each with its line end, or undefined if the include line is to stay. For
 * `ifdef::name[include::a.adoc[]]`, they stand between `ifdef::name[]` and `endif::[]`.
 */
export function resolveInclude(document: Document, include: AsciiDocInclude, state: AsciiDocState): string | undefined {
  const { condition } = include;
  if (condition === undefined) return includedLines(document, include, state);
  state.read(condition);
  try {
    const lines = includedLines(document, include, state);
    return lines && `${condition}\n${lines}${END_OF_CONDITION}\n`;
  } finally {
    state.read(END_OF_CONDITION);
  }
}

function includedLines(document: Document, include: AsciiDocInclude, state: AsciiDocState): string | undefined {
  let included: IncludeSelection;
  try {
    included = readInclude(document, include, include.start, 'asciidoc');
  } catch (error) {
    // Under a condition that does not hold, Asciidoctor would never have looked for the file.
    if (state.skipped && error instanceof RuutError && (error.code === 'missing' || error.code === 'file'))
      return undefined;
    throw error;
  }
  const { excerpt, attributes } = included;
  if (!excerpt?.file || excerpt.text === '') return '';

  const offset = attributes.get('leveloffset');
  const restore = document.expander.attributes.get('leveloffset');
  if (offset !== undefined) for (const line of [`:leveloffset: ${offset}`, '']) state.read(line);
  let lines: string;
  if (PREPROCESSED.test(excerpt.file)) lines = ended(document.expander.includeAsciiDoc(document, excerpt));
  else {
    // Asciidoctor follows no directive in other files. Once pasted into this one it would, so they are escaped.
    lines = ended(excerpt.text.replace(BEFORE_DIRECTIVE, '\\'));
    for (const { text } of linesOf({ ...excerpt, text: lines })) state.read(text.trimEnd());
  }
  if (offset === undefined) return lines;

  const reset = restore === undefined ? ':leveloffset!:' : `:leveloffset: ${restore}`;
  for (const line of ['', reset]) state.read(line);
  return `:leveloffset: ${offset}\n\n${lines}\n${reset}\n`;
}
