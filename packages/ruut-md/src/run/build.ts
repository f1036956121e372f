import { dirname } from 'node:path';
import { RuutError } from '@ruut/core';
import { checkLimit, decode, displayPath, limitOf } from '@ruut/core/internal';
import type { Dependencies } from '@ruut/core/node';
import { DraftDisk } from '../disk/draft-disk.ts';
import { DEEPEST_INCLUDE } from '../expander/budget.ts';
import { expandDocument, type Shared } from '../expander/expand-document.ts';
import { encode } from '../text/encoding.ts';
import type { Target } from './targets.ts';

/** What a target's output is to be. */
export interface Built {
  target: Target;
  /** Absent when there are errors. */
  bytes: Buffer | undefined;
  errors: RuutError[];
  warnings: RuutError[];
  dependencies: Dependencies | undefined;
}

/**
 * Works out every output in memory. A document may read the output of another, or its own: it sees
 * the new bytes, and is built again until they settle. So a second run finds nothing to do.
 */
export function buildAll(
  targets: Target[],
  { disk: realDisk, commands }: Shared,
  onProgress: (done: number, total: number) => void,
): Built[] {
  const disk = new DraftDisk(realDisk);
  const shared = { disk, commands };
  const { drafts } = disk;
  const results = new Map<Target, Built>();

  let queue = targets;
  for (let round = 0; queue.length > 0; round++) {
    const changed = new Set<string>();
    const created: string[] = [];
    for (const [index, target] of queue.entries()) {
      onProgress(index, queue.length);
      const { real, source, existing } = target;
      const built = build(target, (source && source !== real && drafts.get(source)) || target.input, shared);
      results.set(target, built);
      const before = real && (drafts.get(real) ?? existing);
      if (!real || !built.bytes || (before && built.bytes.equals(before))) continue;
      if (!before) created.push(real);
      if (round >= DEEPEST_INCLUDE) built.errors.push(unsettled(target));
      else changed.add(real);
      drafts.set(real, built.bytes);
    }
    queue =
      changed.size === 0 ? [] : targets.filter((target) => isAffected(results.get(target) as Built, changed, created));
  }
  return [...results.values()];
}

function build(target: Target, input: Buffer, shared: Shared): Built {
  const { options, named } = target.job;
  const file = options.path as string;
  const built: Built = { target, bytes: undefined, errors: [], warnings: [], dependencies: undefined };
  try {
    const decoded = decode(input, file, options.encoding);
    const { text, checked, errors, warnings, dependencies } = expandDocument(decoded.text, options, shared);
    Object.assign(built, { errors, warnings, dependencies });
    if (errors.length > 0) return built;
    if (named && checked === 0) warnings.push(nothingToDo(file));

    // A legacy code page is kept only in place: it has no room for the lines of a tree.
    const encoding = options.inPlace || decoded.encoding.startsWith('utf-') ? decoded.encoding : 'utf-8';
    if (text.length * 3 > limitOf('output')) checkLimit('output', Buffer.byteLength(text));
    built.bytes =
      text === decoded.text && encoding === decoded.encoding ? input : encode({ ...decoded, text, encoding });
  } catch (error) {
    if (!(error instanceof RuutError)) throw error;
    built.errors.push(
      error.message.includes(displayPath(file)) ? error : new RuutError(error.code, error.message, { file }),
    );
  }
  return built;
}

function isAffected(
  { target: { source, real }, dependencies }: Built,
  changed: Set<string>,
  created: string[],
): boolean {
  if (source && source !== real && changed.has(source)) return true;
  if (!dependencies) return false;
  const { files, missing, folders } = dependencies;
  const isListed = (path: string): boolean =>
    dirname(path) !== path && (folders.has(dirname(path)) || missing.has(path) || isListed(dirname(path)));
  return [...files].some((file) => changed.has(file)) || created.some(isListed);
}

function unsettled({ job }: Target): RuutError {
  return new RuutError(
    'cycle',
    'this file would change on every run, because it includes its own output; select a part that has no region',
    { file: job.input, line: 1 },
  );
}

function nothingToDo(file: string): RuutError {
  const advice = `if it is made from a template, check it with: ruut-md TEMPLATE -o ${displayPath(file)} --check`;
  return new RuutError('usage', `this file has no region or ruut block; ${advice}`, { file });
}
