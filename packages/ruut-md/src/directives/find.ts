import type { RuutError } from '@ruut/core';
import { isSample, metaOf } from '@ruut/core/internal/blocks';
import { checkLimit } from '@ruut/core/internal/errors';
import type { Source } from '@ruut/core/internal/text';
import { opensAdmonition } from '../markdown/indented.ts';
import type { Leaf } from '../markdown/leaves.ts';
import { checkLimitAt, collect } from '../markdown/limits.ts';
import { scan } from '../markdown/scan.ts';
import type { Include } from './includes/fill.ts';
import { type Marker, type MarkerPair, pairOf } from './markers/pairs.ts';
import { loneMarker, markersIn } from './markers/read.ts';
import { MDX_TAGS, type Spelling, spellingOf } from './markers/spelling.ts';
import { type LineDirective, ownLines } from './own-lines.ts';
import type { Tags } from './scope/document.ts';

/** Something in a document that asks to be replaced. */
export type Directive = MarkerPair | LineDirective | Fence;

/** A fence that is a tree or a sample, or holds include lines. */
export interface Fence {
  type: 'fence';
  start: number;
  leaf: Leaf;
  /** For a tree, the words after `ruut`. */
  meta: string | undefined;
  /** Whether it has `file=`. Such a fence is filled only while samples are on. */
  isSample: boolean;
  includes: Include[];
}

const ENDS_NOTHING = 'this end marker ends nothing; remove it, or put a marker before it';
const SKIPPED: Record<NonNullable<Leaf['indentedUnder']>, string> = {
  admonition:
    'this is indented under an admonition or a tab, which makes it code to CommonMark, so it is skipped; move it to the margin',
  component:
    'this is indented as far as code, so it is skipped; indent it by less than 4 spaces, or rename the file to .mdx',
};

export interface FoundDirectives {
  directives: Directive[];
  errors: RuutError[];
  warnings: RuutError[];
}

/** The directives of a document in order. Those inside marked text are left out, as that is about to be replaced. */
export function findDirectives(source: Source, tags: Tags, hasSamples = false): FoundDirectives {
  const found: FoundDirectives = { directives: [], errors: [], warnings: [] };
  const { directives, errors, warnings } = found;
  const spelling = spellingOf(tags);
  let open: Marker | undefined;

  function meet(marker: Marker): void {
    if (!isEnd(marker, tags)) {
      if (open) errors.push(unclosed(source, open));
      open = marker;
    } else if (open) {
      const pair = pairOf(source, open, marker, errors);
      if (pair?.layout === 'block' && isUnderAdmonition(source.text, open))
        warnings.push(source.errorAt(open.start, 'marker', SKIPPED.admonition));
      else if (pair) collect(directives, pair);
      open = undefined;
    } else errors.push(source.errorAt(marker.start, 'marker', ENDS_NOTHING));
    checkLimitAt('pageErrors', errors.length, source, marker.start);
  }

  for (const leaf of scan(source, spelling.hint)) {
    const lone = leaf.indentedUnder ? undefined : loneMarker(leaf, spelling);
    if (lone) {
      meet(lone);
      continue;
    }
    for (const item of itemsIn(source, leaf, spelling, leaf.indentedUnder ? [] : errors)) {
      if (leaf.indentedUnder) {
        if (!open && seemsMeant(item, leaf, tags, hasSamples))
          checkLimit('pageErrors', warnings.push(source.errorAt(item.start, 'marker', SKIPPED[leaf.indentedUnder])));
      } else if (item.type === 'marker') meet(item);
      else if (!open) collect(directives, item);
    }
  }
  if (open) errors.push(unclosed(source, open));
  return found;
}

/** The markers and other directives of a leaf, in order. */
function itemsIn(source: Source, leaf: Leaf, spelling: Spelling, errors: RuutError[]): (Marker | Directive)[] {
  if (leaf.kind === 'fence') return fenceOf(source.text, leaf);
  const markers = markersIn(source, leaf, spelling, errors);
  const others = ownLines(source.text, leaf);
  return others.length > 0 ? [...markers, ...others].sort((a, b) => a.start - b.start) : markers;
}

function isUnderAdmonition(text: string, { leaf, start }: Marker): boolean {
  return (
    leaf.kind === 'paragraph' &&
    opensAdmonition(leaf.token.content) &&
    /(?: {4}|\t)$/.test(text.slice(leaf.start, start))
  );
}

function isEnd({ command, tags: own }: Marker, tags: Tags): boolean {
  const word = command.trim();
  // With md-inc's `end_command = ""`, marked text ends at `<!--{}-->`, and at the usual end marker too.
  return word === own.end || word === tags.end || (tags.end === '' && word === 'end');
}

/**
 * Whether a directive in indented code was probably meant to run, and so deserves a warning. Under an admonition it
 * was. Under a component such as `<Tabs>`, it may be an example, unless it is an MDX marker.
 */
function seemsMeant(item: Marker | Directive, { indentedUnder }: Leaf, tags: Tags, hasSamples: boolean): boolean {
  if (item.type === 'marker') return !isEnd(item, tags) && (indentedUnder === 'admonition' || item.tags === MDX_TAGS);
  if (item.type === 'fence' && item.isSample && item.includes.length === 0 && !hasSamples) return false;
  return indentedUnder === 'admonition' && item.type !== 'attribute';
}

function unclosed(source: Source, { start, tags }: Marker): RuutError {
  const end = `${tags.open} ${tags.end} ${tags.close}`;
  return source.errorAt(start, 'marker', `this marker has no end; put ${end} after the text that it replaces`);
}

function fenceOf(text: string, leaf: Leaf): Directive[] {
  const { info } = leaf.token;
  const includes = ownLines(text, leaf).filter((line) => line.type === 'include');
  const fence: Fence = {
    type: 'fence',
    start: leaf.start,
    leaf,
    meta: metaOf(info),
    isSample: isSample(info),
    includes,
  };
  return fence.meta !== undefined || fence.isSample || includes.length > 0 ? [fence] : [];
}
