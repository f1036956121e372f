import { excerptOf } from '@ruut/core/internal/select';
import { isDrawn, replaceFence } from '../directives/fences.ts';
import { type Directive, findDirectives } from '../directives/find.ts';
import { fillIncludeLine, type OwnLine, replaceLine } from '../directives/includes/fill.ts';
import { fillPair } from '../directives/markers/evaluate.ts';
import { warnOfCommentsInMdx } from '../directives/markers/rendering.ts';
import type { AttributeDefinition } from '../directives/scope/attributes.ts';
import { writesMdx } from '../directives/scope/destination.ts';
import type { Document } from '../directives/scope/document.ts';
import type { Replacement } from '../directives/scope/replacement.ts';
import { isTextBelow, removal } from '../markdown/containers.ts';
import { asMdx } from '../markdown/mdx/convert.ts';
import { withBlocksApart } from '../markdown/seams.ts';
import { tableOfContents } from '../markdown/toc.ts';
import { applyEdits, changes, type Edit } from '../text/edits.ts';
import { settleDefinitions } from './definitions.ts';
import { checkSecondRun } from './second-run.ts';
import { settleStatements } from './statements.ts';

export interface Expanded {
  text: string;
  /** How many pairs of markers, `ruut` blocks and samples there were to look at. */
  checked: number;
}

/** Replaces each directive of a Markdown document, and nothing else. Errors go to the expander. */
export function expandMarkdown(document: Document): Expanded {
  const { source, expander } = document;
  const { directives, errors, warnings } = findDirectives(source, expander.tags);
  for (const error of errors) expander.fail(error);
  for (const warning of warnings) expander.warn(warning);

  let replacements = replacementsOf(document, directives);
  if (anyFileHas(replacements, /^(?:im|ex)port /m)) replacements = settleStatements(document, replacements);
  if (anyFileHas(replacements, /\]:/)) settleDefinitions(document, replacements);
  // A fresh page is left with no edits, and so needs no new text to be put together.
  const edits: Edit[] = [];
  for (const each of replacements) for (const edit of each.edits) if (changes(source.text, edit)) edits.push(edit);
  const edited = applyEdits(source.text, edits);
  const text = edits.some(({ seam }) => seam !== undefined) ? withBlocksApart(edited, edits, source.file) : edited;

  const pairs = directives.filter((directive) => directive.type === 'pair');
  warnOfCommentsInMdx(document, pairs);
  if (!document.stripMarkers && pairs.length > 0 && !expander.failed && text !== source.text) {
    const refusal = checkSecondRun(document, pairs, edits, text);
    if (refusal) expander.fail(refusal);
  }
  const blocks = directives.filter((directive) => directive.type === 'fence' && isDrawn(document, directive));
  return { text, checked: pairs.length + blocks.length };
}

function replacementsOf(document: Document, directives: Directive[]): Replacement[] {
  const { source, expander, inPlace } = document;
  const replacements: Replacement[] = [];
  const attributes: [OwnLine, AttributeDefinition][] = [];
  for (const directive of directives) {
    if (directive.type === 'attribute') {
      attributes.push([directive, expander.attributes.define(directive.name, directive.value)]);
      continue;
    }
    let made: Replacement | undefined;
    // `replace` returns no edits if they exceed the limit on output, and then the replacement is dropped.
    const edits = expander.replace(source, directive.start, () => {
      made = replacementOf(document, directive);
      return made.edits;
    });
    if (made && edits.length > 0 && (!inPlace || directive.type === 'pair')) replacements.push(made);
  }
  // A line such as `:tada: Released` is prose, and stays, unless an include line has used `{tada}`.
  for (const [{ start, end }, { used }] of attributes)
    if (used && !inPlace) replacements.push({ start, edits: [removal(source.text, start, end)] });
  return replacements;
}

function replacementOf(document: Document, directive: Exclude<Directive, { type: 'attribute' }>): Replacement {
  const { start } = directive;
  if (directive.type === 'pair') return fillPair(document, directive);
  if (directive.type === 'fence') return { start, edits: replaceFence(document, directive) };
  if (document.inPlace) return { start, edits: [] };
  if (directive.type === 'include') return fillIncludeLine(document, directive);
  return { start, edits: [fillTocLine(document, directive)] };
}

/** Whether the pattern matches in any included text, or elsewhere in its file. */
function anyFileHas(replacements: Replacement[], pattern: RegExp): boolean {
  return replacements.some(
    ({ included }) => included && (pattern.test(included.excerpt.text) || pattern.test(included.excerpt.whole)),
  );
}

function fillTocLine(document: Document, line: OwnLine): Edit {
  const { text } = document.source;
  const links = tableOfContents(document.expander.headings() ?? [], 2, 3);
  const list = writesMdx(document) ? asMdx(excerptOf(links, 'markdown')) : links;
  const gap = isTextBelow(text, line.end) ? '\n' : '';
  return replaceLine(text, line, list && `${list}\n${gap}`);
}
