import { drawFence, fillFence } from '../directives/fences.ts';
import { type Directive, findDirectives } from '../directives/find.ts';
import { fillIncludeLine, type OwnLine, replaceLine } from '../directives/includes/fill.ts';
import { evaluate } from '../directives/markers/evaluate.ts';
import { fill } from '../directives/markers/fill.ts';
import type { Definition } from '../directives/scope/attributes.ts';
import { writesMdx } from '../directives/scope/destination.ts';
import type { Document } from '../directives/scope/document.ts';
import { isTextBelow, removal } from '../markdown/containers.ts';
import { contents } from '../markdown/contents.ts';
import { asMdx } from '../markdown/mdx/convert.ts';
import { applyEdits, type Edit } from '../text/edits.ts';
import { excerptOf } from '../text/excerpt.ts';
import { checkSecondRun } from './second-run.ts';

export interface Expanded {
  text: string;
  /** How many regions and `ruut` blocks there were to look at. */
  checked: number;
}

/** Replaces each directive of a Markdown document, and nothing else. Errors go to the expander. */
export function expandMarkdown(document: Document): Expanded {
  const { source, expander, inPlace } = document;
  const { directives, errors, warnings } = findDirectives(source, expander.tags);
  for (const error of errors) expander.fail(error);
  for (const warning of warnings) expander.warn(warning);

  const edits: Edit[] = [];
  const definitions: [OwnLine, Definition][] = [];
  for (const directive of directives) {
    if (directive.type === 'attribute') {
      definitions.push([directive, expander.attributes.define(directive.name, directive.value)]);
      continue;
    }
    const made = expander.replace(source, directive.start, () => editsOf(document, directive));
    if (!inPlace || directive.type === 'region') for (const edit of made) edits.push(edit);
  }
  // A line such as `:tada: Released` is prose, and stays, unless an include line has used `{tada}`.
  for (const [line, { used }] of definitions)
    if (used && !inPlace) edits.push(removal(source.text, line.start, line.end));

  const text = applyEdits(source.text, edits);
  const regions = directives.filter((directive) => directive.type === 'region');
  if (!document.stripMarkers && regions.length > 0 && !expander.failed && text !== source.text) {
    const refusal = checkSecondRun(document, regions, edits, text);
    if (refusal) expander.fail(refusal);
  }
  const blocks = directives.filter((directive) => directive.type === 'fence' && directive.meta !== undefined);
  return { text, checked: regions.length + blocks.length };
}

function editsOf(document: Document, directive: Exclude<Directive, { type: 'attribute' }>): Edit[] {
  if (directive.type === 'region')
    return fill(document, directive, evaluate(document, directive) ?? excerptOf('', 'text'));
  // A block is drawn even in place, where the drawing is thrown away: that is how `verify` fails a check.
  if (directive.type === 'fence' && directive.meta !== undefined) return drawFence(document, directive, directive.meta);
  if (document.inPlace) return [];
  if (directive.type === 'fence') return fillFence(document, directive);
  return [directive.type === 'include' ? fillIncludeLine(document, directive) : fillTocLine(document, directive)];
}

function fillTocLine(document: Document, line: OwnLine): Edit {
  const { text } = document.source;
  const links = contents(document.expander.headings() ?? [], 2, 3);
  const list = writesMdx(document) ? asMdx(links, undefined) : links;
  const gap = isTextBelow(text, line.end) ? '\n' : '';
  return replaceLine(text, line, list && `${list}\n${gap}`);
}
