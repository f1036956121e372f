import type { RuutError } from '@ruut/core';
import { type Excerpt, excerptOf } from '@ruut/core/internal/select';
import { changes } from '../../text/edits.ts';
import type { Document } from '../scope/document.ts';
import type { Replacement } from '../scope/replacement.ts';
import { atClause, type Clause, parseCommand } from './command.ts';
import { drawFolder } from './draw.ts';
import { applyFilters, checkFilter, isProse } from './filters.ts';
import { adapted, destinationOf, replacementWith } from './fit.ts';
import { warnIfRangeMoved } from './moved-range.ts';
import type { MarkerPair } from './pairs.ts';
import { warnIfLineIsRaw } from './rendering.ts';
import { readSource } from './source.ts';

/** Works out what goes between two markers, and puts it there. */
export function fillPair(document: Document, pair: MarkerPair): Replacement {
  const content = cachedFence(document, pair) ?? evaluate(document, pair) ?? excerptOf('', 'text');
  const replacement = replacementWith(document, pair, content);
  warnIfLineIsRaw(document, pair, content.text);
  if (/\blines?\b/.test(pair.open.command) && replacement.edits.some((edit) => changes(document.source.text, edit)))
    warnIfRangeMoved(document, pair);
  return replacement;
}

function cachedFence({ expander, base }: Document, { open }: MarkerPair): Excerpt | undefined {
  const fence = expander.fences.get(open.command, expander.project, base);
  if (fence) expander.countInclude();
  return fence;
}

/** The text of the marker's source after its filters, or undefined if it has errors, which are already reported. */
function evaluate(document: Document, pair: MarkerPair): Excerpt | undefined {
  const { source, expander } = document;
  const [origin, ...filters] = parseCommand(source, pair.open) as [Clause, ...Clause[]];
  for (const filter of filters) atClause(source, filter, () => checkFilter(filter));
  const destination = destinationOf(document, pair, filters);

  // A fence that came with a warning is not cached, so that each page which has this marker gets the warning.
  let hasWarned = false;
  function warn(warning: RuutError): void {
    hasWarned = true;
    expander.warn(warning);
  }

  return atClause(source, origin, () => {
    const [first, ...others] = filters;
    if (first?.name === 'ruut' && namesFolder(document, origin)) {
      const tree = drawFolder(document, first, origin.name, pair, destination);
      return tree && applyFilters(document, origin, others, tree, { destination, warn });
    }

    const text = readSource(document, origin, filters);
    if (text.kind === 'stand-in') return text;
    const result = applyFilters(document, origin, filters, text, { destination, warn });
    if (!result) return undefined;
    if (isProse(filters)) return adapted(document, pair, { ...result, whole: text.whole });
    if (text.file && !hasWarned && filters.every(({ name }) => name !== 'ruut'))
      expander.fences.set(pair.open.command, { typed: origin.name, from: text, fence: result });
    return result;
  });
}

function namesFolder({ expander: { project }, base }: Document, { name, args }: Clause): boolean {
  return args.length === 0 && project.isFolder(project.resolve(name, base));
}
