import type { RuutError } from '@ruut/core';
import { isSample, metaOf } from '@ruut/core/internal/blocks';
import { checkLimit } from '@ruut/core/internal/errors';
import type { Source } from '@ruut/core/internal/text';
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
  /** Whether it has `file=`, or a slip such as `files=`, which gets a warning. It is filled only while samples are on. */
  isSample: boolean;
  includes: Include[];
}

const ENDS_NOTHING = 'this end marker ends nothing; remove it, or put a marker before it';
const SKIPPED =
  'this is indented as far as code, so it is skipped; indent it by less than 4 spaces, or rename the file to .mdx';

export interface FoundDirectives {
  directives: Directive[];
  errors: RuutError[];
  warnings: RuutError[];
}

/** The directives of a document in order. Those inside marked text are left out, as that is about to be replaced. */
export function findDirectives(source: Source, tags: Tags): FoundDirectives {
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
      if (pair) collect(directives, pair);
      open = undefined;
    } else errors.push(source.errorAt(marker.start, 'marker', ENDS_NOTHING));
    checkLimitAt('pageErrors', errors.length, source, marker.start);
  }

  for (const leaf of scan(source, spelling.hint)) {
    if (leaf.indentedUnder === 'component') {
      // What is indented under `<Tabs>` may be an example, but an MDX marker was surely meant to run.
      for (const marker of open || leaf.kind === 'fence' ? [] : markersIn(source, leaf, spelling, []))
        if (marker.tags === MDX_TAGS && !isEnd(marker, tags))
          checkLimit('pageErrors', warnings.push(source.errorAt(marker.start, 'marker', SKIPPED)));
      continue;
    }
    for (const item of itemsIn(source, leaf, spelling, errors)) {
      if (item.type === 'marker') meet(item);
      else if (!open) collect(directives, item);
    }
  }
  if (open) errors.push(unclosed(source, open));
  return found;
}

/** The markers and other directives of a leaf, in order. */
function itemsIn(source: Source, leaf: Leaf, spelling: Spelling, errors: RuutError[]): (Marker | Directive)[] {
  if (leaf.kind === 'fence') return fenceOf(source.text, leaf);
  const lone = loneMarker(leaf, spelling);
  if (lone) return [lone];
  const markers = markersIn(source, leaf, spelling, errors);
  const others = ownLines(source.text, leaf);
  return others.length > 0 ? [...markers, ...others].sort((a, b) => a.start - b.start) : markers;
}

function isEnd({ command, tags: own }: Marker, tags: Tags): boolean {
  const word = command.trim();
  // With md-inc's `end_command = ""`, marked text ends at `<!--{}-->`, and at the usual end marker too.
  return word === own.end || word === tags.end || (tags.end === '' && word === 'end');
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
