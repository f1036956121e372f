import { type Block, drawSample, fencePlaces } from '@ruut/core/internal/blocks';
import { lineCount, lineEndAt, type Source } from '@ruut/core/internal/text';
import { unescaped } from '../markdown/code-spans.ts';
import { hanging, isTextBelow } from '../markdown/containers.ts';
import { fenceAround, fenced } from '../markdown/fences.ts';
import type { Leaf } from '../markdown/leaves.ts';
import type { Edit } from '../text/edits.ts';
import type { Fence } from './find.ts';
import { type Include, includedText, replaceLine } from './includes/fill.ts';
import { writesMdx } from './scope/destination.ts';
import type { Document } from './scope/document.ts';
import { drawTree } from './scope/tree.ts';

/** Whether the fence is replaced as a whole: a tree, or a sample while samples are on. */
export function isDrawn({ expander }: Document, { meta, isSample }: Fence): boolean {
  return meta !== undefined || (isSample && expander.samples !== undefined);
}

/**
 * The edits for a fence. With `inPlace`, trees and samples are still drawn, so that their errors fail `--check`, but
 * the caller drops the edits.
 */
export function replaceFence(document: Document, fence: Fence): Edit[] {
  if (fence.meta !== undefined) return treeEdits(document, fence, fence.meta);
  // While samples are off, `sampleEdits` makes no edit, but it may still warn.
  const sample = fence.isSample ? sampleEdits(document, fence) : [];
  if (sample.length > 0) return sample;
  return document.inPlace ? [] : includeEdits(document, fence);
}

/** Replaces a fence that has `file=` with one that holds that file. */
function sampleEdits({ source, folder, expander }: Document, { leaf }: Fence): Edit[] {
  const { info, content, markup } = leaf.token;
  const meta = info.trim();
  const places = fencePlaces(meta, () => [source, source.lineOf(leaf.start)]);
  const block = { meta, body: content, folder, decode: unescaped, ...places };
  const { drawn, errors, warnings } = drawSample(block, expander.page, expander.samples);
  for (const error of errors) expander.fail(error);
  for (const warning of warnings) expander.warn(warning);
  return drawn?.kind === 'code' ? [replaceLeaf(source, leaf, fenced(drawn.text, drawn.info, markup))] : [];
}

function replaceLeaf({ text }: Source, { start, end, prefix }: Leaf, lines: string): Edit {
  return { start, end, text: hanging(lines, prefix, lineEndAt(text, start)) };
}

/** Fills the include lines of a fence verbatim, and lengthens the fence if they could close it. */
function includeEdits(document: Document, { leaf, includes }: Fence): Edit[] {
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
function treeEdits(document: Document, { leaf, includes }: Fence, meta: string): Edit[] {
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
  return [replaceLeaf(source, leaf, lines)];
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
