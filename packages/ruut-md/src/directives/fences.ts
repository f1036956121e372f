import { type Block, fencePlaces } from '@ruut/core/internal/blocks';
import { lineCount, lineEndAt } from '@ruut/core/internal/text';
import { hanging, isTextBelow } from '../markdown/containers.ts';
import { fenceAround, fenced } from '../markdown/fences.ts';
import type { Edit } from '../text/edits.ts';
import type { Directive } from './find.ts';
import { type Include, includedText, replaceLine } from './includes/fill.ts';
import { writesMdx } from './scope/destination.ts';
import type { Document } from './scope/document.ts';
import { drawTree } from './scope/tree.ts';

type Fence = Extract<Directive, { type: 'fence' }>;

/** Fills the include lines of a fence verbatim, and lengthens the fence if they could close it. */
export function fillFence(document: Document, { leaf, includes }: Fence): Edit[] {
  const { text } = document.source;
  const { markup, content } = leaf.token;
  const edits: Edit[] = [];
  let fence = markup;
  for (const [line, included] of readAll(document, includes)) {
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
export function drawFence(document: Document, { leaf, includes }: Fence, meta: string): Edit[] {
  const { source } = document;
  const places = fencePlaces(meta, () => [source, source.lineOf(leaf.start)]);
  const body =
    includes.length > 0 ? withIncludes(document, leaf.token.content, includes, places) : { body: leaf.token.content };
  const mdx = writesMdx(document);
  const tree = body && drawTree(document, { meta, ...places, ...body }, { mdx, inline: false });
  if (!tree) return [];

  // Only a blank line ends the HTML block that a figure opens, or in MDX the paragraph that a `<pre>` may be.
  const gap = (mdx || tree.text.startsWith('<figure')) && isTextBelow(source.text, leaf.end) ? '\n' : '';
  const lines = tree.kind === 'html' ? tree.text + gap : fenced(tree.text, tree.info, leaf.token.markup);
  return [{ start: leaf.start, end: leaf.end, text: hanging(lines, leaf.prefix, lineEndAt(source.text, leaf.start)) }];
}

/** A body with its include lines filled. An error in included text is placed at its include line. */
function withIncludes(
  document: Document,
  content: string,
  includes: Include[],
  places: Pick<Block, 'placeBody'>,
): Pick<Block, 'body' | 'placeBody'> | undefined {
  const texts = new Map(readAll(document, includes).map(([line, text]) => [line.index, text]));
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

function readAll(document: Document, includes: Include[]): [Include, string][] {
  const read: [Include, string][] = [];
  for (const line of includes) {
    const text = document.expander.attempt(document.source, line.start, () => includedText(document, line));
    if (text !== undefined) read.push([line, text]);
  }
  return read;
}
