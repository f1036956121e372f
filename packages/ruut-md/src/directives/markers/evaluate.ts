import { RuutError } from '@ruut/core';
import { placed, quote, suggest } from '@ruut/core/internal/errors';
import { type Excerpt, excerptOf, trimmed } from '@ruut/core/internal/select';
import { FILTERS } from '../../filters/index.ts';
import { appended, isTextBelow } from '../../markdown/containers.ts';
import type { Edit } from '../../text/edits.ts';
import { isMarkdown } from '../../text/file-types.ts';
import type { Document } from '../scope/document.ts';
import type { Replacement } from '../scope/replacement.ts';
import { type Clause, parseCommand } from './command.ts';
import { drawExcerpt, drawFolder } from './draw.ts';
import { commandOutput } from './exec.ts';
import { fill } from './fill.ts';
import { destinationOf, fitted } from './fit.ts';
import type { MarkerPair } from './pairs.ts';
import { knownSample, rememberSample } from './samples.ts';
import { tableOfContents } from './toc.ts';

/** Works out what goes between two markers, and puts it there. */
export function fillPair(document: Document, pair: MarkerPair): Replacement {
  const content = knownSample(document, pair.open.command) ?? evaluate(document, pair) ?? excerptOf('', 'text');
  const replacement: Replacement = { start: pair.start, edits: fill(document, pair, content) };
  if (content.kind !== 'markdown' || !isMarkdown(content.file)) return replacement;

  function withBlocks(blocks: string): Edit[] {
    const { text } = fitted(document, pair, { ...content, text: blocks });
    const page = document.source.text;
    if (document.stripMarkers && isTextBelow(page, pair.close.end)) return [...replacement.edits, appended(page, text)];
    return fill(document, pair, { ...content, text: `${content.text}\n\n${text}` });
  }
  return { ...replacement, markdown: content, withBlocks: pair.layout === 'block' ? withBlocks : undefined };
}

/** The text of the marker's source after its filters. Nothing if its errors are already reported. */
function evaluate(document: Document, pair: MarkerPair): Excerpt | undefined {
  const filters = parseCommand(document.source, pair.open);
  const origin = filters.shift() as Clause;
  /** The clause that an error is blamed on. */
  let clause = origin;
  try {
    for (clause of filters) checkFilter(clause);
    clause = origin;
    const destination = destinationOf(document, pair, filters);
    const isProse = !filters.some(({ name }) => name === 'code' || name === 'ruut');
    const first = namesFolder(document, origin, filters[0])
      ? drawFolder(document, filters.shift() as Clause, origin.name, pair, destination)
      : read(document, origin, filters);
    if (!first || first.kind === 'stand-in') return first;

    // In `a.md | lines: 3 9 | headings: 1`, the file is expanded after `lines`, which selects, and before `headings`.
    let expands = isProse && isMarkdown(first.file);
    let selecting = true;
    let excerpt: Excerpt | undefined = first;
    for (let index = 0; ; index++) {
      const next = filters[index];
      const filter = next && FILTERS[next.name];
      if (excerpt && selecting && !filter?.selects) {
        excerpt = trimmed(expands ? document.expander.includeMarkdown(document, excerpt) : excerpt);
        expands = false;
      }
      if (!excerpt || !next) break;
      clause = next;
      selecting = filter?.selects ?? false;
      excerpt = filter ? filter.apply(excerpt, clause.args) : drawExcerpt(document, clause, excerpt, destination);
    }
    clause = origin;
    if (first.file && excerpt && !isProse && filters.every(({ name }) => name !== 'ruut'))
      rememberSample(document, pair.open.command, { typed: origin.name, from: first, fence: excerpt });
    return excerpt && isProse ? fitted(document, pair, { ...excerpt, whole: first.whole }) : excerpt;
  } catch (error) {
    throw placed(error, () => document.source.placeAt(clause.offset));
  }
}

function checkFilter({ name, args }: Clause): void {
  if (name === 'ruut') return;
  const filter = Object.hasOwn(FILTERS, name) ? FILTERS[name] : undefined;
  if (!filter)
    throw new RuutError('marker', `unknown filter ${quote(name)}; ${suggest(name, [...Object.keys(FILTERS), 'ruut'])}`);
  checkArity(name, args, filter.arity, filter.usage);
}

function checkArity(name: string, args: string[], arity: [number, number], usage: string): void {
  if (args.length >= arity[0] && args.length <= arity[1]) return;
  const form = usage ? `${name}: ${usage}` : `just ${name}`;
  throw new RuutError('marker', `${name} has too ${args.length < arity[0] ? 'few' : 'many'} arguments; write ${form}`);
}

function namesFolder({ expander: { project }, base }: Document, origin: Clause, next: Clause | undefined): boolean {
  return next?.name === 'ruut' && origin.args.length === 0 && project.isFolder(project.resolve(origin.name, base));
}

/** The text of a marker's source: a file, `toc` or `exec`. */
function read(document: Document, origin: Clause, filters: Clause[]): Excerpt | undefined {
  const { expander, base } = document;
  const { name, quoted, args } = origin;
  if (name === 'toc' && !quoted) return tableOfContents(expander, args);
  if (name === 'exec' && !quoted) {
    checkArity(name, args, [1, 1], '"command"');
    return commandOutput(document, origin, filters);
  }
  if (args.length > 0)
    throw new RuutError(
      'marker',
      'expected one path, then "|" before each filter; put a path that has spaces in double quotes',
    );
  return expander.read(expander.project.resolve(name, base));
}
