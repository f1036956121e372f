import { endOfLine, lineEndAt, startOfNextLine } from '@ruut/core/internal/text';
import { findInclude, resolveInclude } from '../directives/asciidoc/include.ts';
import { drawListing, findListing } from '../directives/asciidoc/listing.ts';
import { type AsciiDocState, defineBuiltIns } from '../directives/asciidoc/state.ts';
import type { Document } from '../directives/scope/document.ts';
import { hanging } from '../markdown/containers.ts';
import { applyEdits, type Edit } from '../text/edits.ts';
import type { Expanded } from './markdown.ts';

/** Resolves the includes of an AsciiDoc document and draws its trees. All else stays, for Asciidoctor. */
export function expandAsciiDoc(document: Document, state: AsciiDocState): Expanded {
  const { source, expander, inPlace } = document;
  const { text } = source;
  if (!document.includedBy) defineBuiltIns(document);
  const edits: Edit[] = [];
  let checked = 0;

  /** @param work gives the new lines, each with its line end, or undefined if the old ones are to stay. */
  function replace(start: number, end: number, work: () => string | undefined): void {
    const made = expander.replace(source, start, () => {
      const lines = work();
      if (lines === undefined || inPlace) return [];
      if (lines === '') return [{ start, end: startOfNextLine(text, end), text: '' }];
      return [{ start, end, text: hanging(lines.replace(/\n$/, ''), '', lineEndAt(text, start)) }];
    });
    edits.push(...made);
  }

  for (let start = 0; start < text.length; ) {
    let end = endOfLine(text, start);
    const line = text.slice(start, end).trimEnd();
    const include = state.inComment ? undefined : findInclude(line, start);
    const listing = state.inVerbatim ? undefined : findListing(text, start, line);
    if (listing) {
      checked++;
      end = listing.end;
      replace(start, end, () => drawListing(document, listing));
      state.read('');
    } else if (include) {
      if (!inPlace) replace(start, end, () => resolveInclude(document, include, state));
    } else state.read(line);
    start = startOfNextLine(text, end);
  }
  return { text: applyEdits(text, edits), checked };
}
