import { type Block, fencePlaces } from '@ruut/core/internal';
import { attempt, type Document } from '../context.ts';
import { lineCount } from '../excerpt.ts';
import type { Directive, Include } from './directives.ts';
import { type Edit, fenceAround, fenced, hanging, isTextBelow, lineEndAt } from './edits.ts';
import { includedText, replaceLine } from './include-lines.ts';

type Fence = Extract<Directive, { type: 'fence' }>;

/** Fills the include lines of a fence verbatim, and lengthens the fence if they could close it. */
export async function fillFence(document: Document, { leaf, includes }: Fence): Promise<Edit[]> {
  const { text } = document.source;
  const { markup, content } = leaf.token;
  const edits: Edit[] = [];
  let fence = markup;
  for (const [line, included] of await readAll(document, includes)) {
    fence = fenceAround(included, fence);
    edits.push(replaceLine(text, line, included));
  }
  if (fence === markup) return edits;

  edits.push({ start: leaf.start, end: leaf.start + markup.length, text: fence });
  const closing = leaf.lineStarts[lineCount(content) + 1];
  if (closing !== undefined) edits.push({ start: text.indexOf(markup, closing), end: leaf.end, text: fence });
  return edits;
}

/** Replaces a `ruut` fence with its tree. */
export async function drawFence(document: Document, { leaf, includes }: Fence, meta: string): Promise<Edit[]> {
  const { source } = document;
  const places = fencePlaces(meta, () => [source, source.lineOf(leaf.start)]);
  const body =
    includes.length > 0
      ? await withIncludes(document, leaf.token.content, includes, places)
      : { body: leaf.token.content };
  const { drawTree } = await import('../trees.ts');
  const tree = body && (await drawTree(document, { meta, ...places, ...body }));
  if (!tree) return [];

  // Only a blank line ends the HTML block that a figure opens.
  const gap = tree.text.startsWith('<figure') && isTextBelow(source.text, leaf.end) ? '\n' : '';
  const lines = tree.kind === 'html' ? tree.text + gap : fenced(tree.text, tree.info, leaf.token.markup);
  return [{ start: leaf.start, end: leaf.end, text: hanging(lines, leaf.prefix, lineEndAt(source.text, leaf.start)) }];
}

/** A body with its include lines filled. An error in included text is placed at its include line. */
async function withIncludes(
  document: Document,
  content: string,
  includes: Include[],
  places: Pick<Block, 'placeBody'>,
): Promise<Pick<Block, 'body' | 'placeBody'> | undefined> {
  const texts = new Map((await readAll(document, includes)).map(([line, text]) => [line.index, text]));
  if (texts.size < includes.length) return undefined;
  const parts = content.split('\n').map((line, index) => {
    const included = texts.get(index);
    return included === undefined ? `${line}\n` : included.replace(/^(?=.)/gm, line.slice(0, line.search(/\S/)));
  });

  return {
    body: parts.join(''),
    placeBody(place) {
      let line = place.line ?? 1;
      const index = parts.findIndex((part) => {
        line -= lineCount(part);
        return line <= 0;
      });
      const include = includes.find((candidate) => candidate.index === index);
      return include ? document.source.placeAt(include.start) : places.placeBody({ ...place, line: index + 1 });
    },
  };
}

async function readAll(document: Document, includes: Include[]): Promise<[Include, string][]> {
  const read: [Include, string][] = [];
  for (const line of includes) {
    const text = await attempt(
      document.pass,
      () => document.source.placeAt(line.start),
      () => includedText(document, line, true),
    );
    if (text !== undefined) read.push([line, text]);
  }
  return read;
}
