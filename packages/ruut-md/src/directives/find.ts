import type { RuutError } from '@ruut/core';
import { metaOf, type Source } from '@ruut/core/internal';
import { continued } from '../markdown/containers.ts';
import type { Leaf } from '../markdown/leaves.ts';
import { scan } from '../markdown/scan.ts';
import { escapeRegExp } from '../text/escape-regexp.ts';
import { endOfLine } from '../text/lines.ts';
import type { Include, OwnLine } from './includes/fill.ts';
import { parseIncludeLine } from './includes/line.ts';
import { type Marker, markersIn, type Region, regionOf } from './markers/regions.ts';
import type { Tags } from './scope/document.ts';

/** Something in a document that asks to be replaced. */
export type Directive =
  | Region
  | Include
  | (OwnLine & { type: 'toc' })
  | (OwnLine & { type: 'attribute'; name: string; value: string })
  | { type: 'fence'; start: number; leaf: Leaf; meta: string | undefined; includes: Include[] };

const ATTRIBUTE = /^:(\w[\w-]*):(?:[ \t]+(.*))?$/;
const patterns = new Map<string, RegExp>();

/** The directives of a document in order, without those inside regions, which are about to be replaced. */
export function findDirectives(source: Source, tags: Tags): { directives: Directive[]; errors: RuutError[] } {
  const directives: Directive[] = [];
  const errors: RuutError[] = [];
  let open: Marker | undefined;
  const unclosed = ({ start }: Marker): RuutError =>
    source.errorAt(
      start,
      'marker',
      `this marker has no end; put ${tags.open} ${tags.end} ${tags.close} after the text that it replaces`,
    );

  for (const leaf of scan(source, hintOf(tags))) {
    if (leaf.indentedUnder) continue;
    const markers = leaf.kind === 'fence' ? [] : markersIn(source, leaf, tags, errors);
    const others = leaf.kind === 'fence' ? fenceOf(source.text, leaf) : ownLines(source.text, leaf);
    for (const item of others.length > 0 ? [...markers, ...others].sort((a, b) => a.start - b.start) : markers) {
      if (item.type !== 'marker') {
        if (!open) directives.push(item);
      } else if (item.command.trim() !== tags.end) {
        if (open) errors.push(unclosed(open));
        open = item;
      } else if (open) {
        const region = regionOf(source, open, item, errors);
        if (region) directives.push(region);
        open = undefined;
      } else
        errors.push(
          source.errorAt(item.start, 'marker', 'this end marker ends nothing; remove it, or put a marker before it'),
        );
    }
  }
  if (open) errors.push(unclosed(open));
  return { directives, errors };
}

/** Matches wherever a directive might be. */
function hintOf({ open }: Tags): RegExp {
  const hint =
    patterns.get(open) ??
    new RegExp(`${escapeRegExp(open)}|[\`~][ \\t]*[Rr][Uu][Uu][Tt]|include::|:toc:|^:\\w[\\w-]*:`, 'gm');
  patterns.set(open, hint);
  return hint;
}

function fenceOf(text: string, leaf: Leaf): Directive[] {
  const meta = metaOf(leaf.token.info);
  const includes = ownLines(text, leaf).filter((line) => line.type === 'include');
  return meta !== undefined || includes.length > 0 ? [{ type: 'fence', start: leaf.start, leaf, meta, includes }] : [];
}

function ownLines(text: string, leaf: Leaf): Exclude<Directive, Region>[] {
  const { content, markup } = leaf.token;
  if (markup[0] === '#' || !/include::|^[ \t]*:/m.test(content)) return [];
  const found: Exclude<Directive, Region>[] = [];
  for (const [index, whole] of content.split('\n').entries()) {
    const typed = whole.trim();
    const lineStart = leaf.lineStarts[index + (leaf.kind === 'fence' ? 1 : 0)];
    if (lineStart === undefined || !/^(?::|\\?include::)/.test(typed)) continue;
    const end = endOfLine(text, lineStart);
    const before = text.slice(lineStart, lineStart + text.slice(lineStart, end).lastIndexOf(typed));
    // A later line of a quoted paragraph may leave out its `>`, but the lines that replace it need one.
    const prefix = leaf.kind === 'paragraph' || leaf.kind === 'heading' ? leaf.prefix : continued(before);
    const line = { start: lineStart + before.length, end, prefix, index };

    const include = parseIncludeLine(typed);
    const [, name, value = ''] = ATTRIBUTE.exec(typed) ?? [];
    if (include) found.push({ type: 'include', include, inHtml: leaf.kind === 'html', ...line });
    else if (typed === ':toc:') found.push({ type: 'toc', ...line });
    else if (name && before === '' && leaf.kind !== 'html') found.push({ type: 'attribute', name, value, ...line });
  }
  return found;
}
