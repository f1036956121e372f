import { attempt, type Document, spend } from '../context.ts';
import { excerptOf } from '../excerpt.ts';
import type { Definition } from '../includes/attributes.ts';
import { evaluate } from '../markers/evaluate.ts';
import { fill } from '../markers/fill.ts';
import { checkSecondRun } from '../markers/second-run.ts';
import { contents } from './contents.ts';
import { type Directive, findDirectives, type OwnLine } from './directives.ts';
import { applyEdits, type Edit, isTextBelow, removal } from './edits.ts';
import { drawFence, fillFence } from './fences.ts';
import { fillIncludeLine, replaceLine } from './include-lines.ts';

export interface Expanded {
  text: string;
  /** How many regions and `ruut` blocks there were to look at. */
  checked: number;
}

/** Replaces each directive of a Markdown document, and nothing else. Errors go to the pass. */
export async function expandMarkdown(document: Document): Promise<Expanded> {
  const { source, pass, inPlace } = document;
  const { directives, errors } = findDirectives(source, pass.tags);
  for (const error of errors) pass.errors.push(error);

  const edits: Edit[] = [];
  const definitions: [OwnLine, Definition][] = [];
  for (const directive of directives) {
    if (directive.type === 'attribute')
      definitions.push([directive, pass.attributes.define(directive.name, directive.value)]);
    else {
      await attempt(
        pass,
        () => source.placeAt(directive.start),
        async () => {
          const before = pass.size;
          const made = await editsOf(document, directive);
          // What nested documents made is part of these edits, and is counted once.
          pass.size = before;
          for (const edit of made) {
            spend(pass, edit.text);
            if (!inPlace || directive.type === 'region') edits.push(edit);
          }
        },
      );
    }
  }
  // `:tada: Released` is prose, unless the target of an include has used `{tada}`.
  for (const [line, { used }] of definitions)
    if (used && !inPlace) edits.push(removal(source.text, line.start, line.end));

  const text = applyEdits(source.text, edits);
  const regions = directives.filter((directive) => directive.type === 'region');
  if (!document.stripMarkers && regions.length > 0 && pass.errors.length === 0 && text !== source.text) {
    const refusal = checkSecondRun(document, regions, edits, text);
    if (refusal) pass.errors.push(refusal);
  }
  return {
    text,
    checked:
      regions.length +
      directives.filter((directive) => directive.type === 'fence' && directive.meta !== undefined).length,
  };
}

async function editsOf(document: Document, directive: Exclude<Directive, { type: 'attribute' }>): Promise<Edit[]> {
  if (directive.type === 'region') {
    const content = await evaluate(document, directive);
    // With no content yet, the old must still go: its headings are not the finished document's.
    return fill(document, directive, content ?? excerptOf('', 'text'));
  }
  // A block is drawn even in place, for its errors: that is how `verify` fails a check.
  if (directive.type === 'fence' && directive.meta !== undefined) return drawFence(document, directive, directive.meta);
  if (document.inPlace) return [];
  if (directive.type === 'fence') return fillFence(document, directive);
  if (directive.type === 'include') return [await fillIncludeLine(document, directive)];

  const { text } = document.source;
  const list = contents(document.pass, 2, 3);
  return [replaceLine(text, directive, list ? `${list}\n${isTextBelow(text, directive.end) ? '\n' : ''}` : '')];
}
