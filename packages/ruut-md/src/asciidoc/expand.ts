import { dirname } from 'node:path';
import { RuutError } from '@ruut/core';
import { eachLine, endOfLine, startOfNextLine } from '@ruut/core/internal';
import { attempt, type Document, nested, spend } from '../context.ts';
import { sourceOf } from '../excerpt.ts';
import { type IncludeLine, parseIncludeLine } from '../includes/line.ts';
import { readInclude } from '../includes/read.ts';
import { applyEdits, type Edit, hanging, lineEndAt } from '../markdown/edits.ts';
import type { Expanded } from '../markdown/expand.ts';
import { drawListing, findListing } from './listing.ts';
import { State } from './state.ts';

/** The files whose own directives Asciidoctor follows. */
const PREPROCESSED = /\.(?:adoc|asciidoc|asc|ad|txt)$/i;

/** Resolves the includes of an AsciiDoc document and draws its trees. All else stays, for Asciidoctor. */
export async function expandAsciiDoc(
  document: Document,
  state = new State(document.pass.attributes),
): Promise<Expanded> {
  const { source, pass, inPlace } = document;
  const { text } = source;
  if (!document.includedBy) pass.attributes.define('docdir', document.base);
  const edits: Edit[] = [];
  let checked = 0;

  async function replace(start: number, end: number, work: () => Promise<string | undefined>): Promise<void> {
    await attempt(
      pass,
      () => source.placeAt(start),
      async () => {
        const before = pass.size;
        const lines = await work();
        pass.size = before;
        if (lines === undefined || inPlace) return;
        const replacement = spend(pass, hanging(lines.replace(/\n$/, ''), '', lineEndAt(text, start)));
        edits.push({ start, end: lines === '' ? startOfNextLine(text, end) : end, text: replacement });
      },
    );
  }

  for (let start = 0; start < text.length; ) {
    let end = endOfLine(text, start);
    const line = text.slice(start, end).trimEnd();
    const include = state.inComment ? undefined : parseIncludeLine(line);
    const listing = state.closer === undefined ? findListing(text, start, line) : undefined;
    if (listing) {
      checked++;
      end = listing.end;
      await replace(start, end, () => drawListing(document, listing));
    } else if (include && !include.escaped) {
      if (!inPlace) await replace(start, end, () => resolve(document, include, state));
    } else state.read(line);
    start = startOfNextLine(text, end);
  }
  return { text: applyEdits(text, edits), checked };
}

/** The lines that an include stands for, each ended; nothing if the line is to stay. */
async function resolve(document: Document, include: IncludeLine, state: State): Promise<string | undefined> {
  let included: ReturnType<typeof readInclude>;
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
  const restore = document.pass.attributes.get('leveloffset');
  if (offset !== undefined) state.read(`:leveloffset: ${offset}`);
  let lines: string;
  if (PREPROCESSED.test(excerpt.file)) {
    ({ text: lines } = await expandAsciiDoc(nested(document, sourceOf(excerpt), dirname(excerpt.file)), state));
  } else {
    // Asciidoctor follows no directive in other files. Once they are part of this one, it would.
    lines = excerpt.text.replace(/^(?=(?:include|ifdef|ifndef|ifeval|endif)::[^[\n]*\[.*\][ \t]*$)/gm, '\\');
    eachLine(lines, (line) => state.read(line.trimEnd()));
  }
  if (lines !== '' && !lines.endsWith('\n')) lines += '\n';
  if (offset === undefined) return lines;

  const reset = restore === undefined ? ':leveloffset!:' : `:leveloffset: ${restore}`;
  state.read(reset);
  return `:leveloffset: ${offset}\n\n${lines}\n${reset}\n`;
}
