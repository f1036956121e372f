// The notes in the body of a `dir=` block, such as `utils/a.ts # helps`. Each starts at the folder of the note above it.
import { posix } from 'node:path';
import { RuutError } from '@ruut/core';
import { type Entry, WrittenTree, withoutSlash } from '@ruut/core/internal/rows';
import { Source } from '@ruut/core/internal/text';
import type { Asking } from '../git/history.ts';
import type { OpenPage } from '../open-page.ts';
import { pathFrom } from '../project/paths.ts';
import { sideBySide } from '../side-by-side.ts';
import { targetNow } from './meaning.ts';
import type { Reading, Reference } from './reference.ts';

/** The notes of the block that a reference is the `dir=` of. Any other reference has none. */
export function* noteReferences(dir: Reference, open: OpenPage): Asking<Reference[]> {
  const { source } = open;
  const isDir = /\sdir=["']?$/.test(source.text.slice(dir.words?.[0] ?? dir.range[0], dir.range[0]));
  const leaf = isDir && dir.directive?.type === 'fence' ? dir.directive.leaf : undefined;
  const tree = leaf && notesIn(leaf.token.content);
  if (!leaf || !tree) return [];
  const rangeOf = (note: Entry, path: string): Reference['range'] => {
    const start = source.text.indexOf(path, leaf.lineStarts[tree.lineOf(note)]);
    return [start, start + path.length];
  };

  function* below(parent: Reference, notes: Entry[] = []): Asking<Reference[]> {
    const folder = notes.length > 0 ? yield* targetNow(parent, open) : undefined;
    if (folder === undefined) return [];
    const searches = notes.map(function* (note) {
      const path = withoutSlash(note.label);
      const readings = (page: string): Reading[] => readingsOf(path, parent, folder, page, parent === dir);
      const reference: Reference = { kind: 'directive', range: rangeOf(note, path), path, readings, write: String };
      return reference.range[0] < 0 ? [] : [reference, ...(yield* below(reference, note.children))];
    });
    return (yield* sideBySide(searches)).flat();
  }
  return yield* below(dir, tree.roots);
}

/**
 * @param folder is where the parent is now. A note is right if it is in there, as the parent has a mend of its own.
 * @param mayRepeat is set at the top, where a note may start with the block's own path.
 */
function readingsOf(path: string, parent: Reference, folder: string, page: string, mayRepeat: boolean): Reading[] {
  const parents = parent.readings(page);
  const rest = mayRepeat ? pathFrom(withoutSlash(parent.path), path) : undefined;
  const fromFolder = (now: string): string | undefined => pathFrom(folder, now) || undefined;
  return [
    ...[folder, ...parents.map(({ target }) => target)].map((start) => ({
      target: posix.join(start, path),
      pathTo: fromFolder,
    })),
    ...(rest === undefined ? [] : parents).map(({ target, pathTo }) => ({
      target: rest ? posix.join(target, rest) : target,
      pathTo: (now: string) => (pathFrom(folder, now) === undefined ? undefined : pathTo(now)?.replace(/\/$/, '')),
    })),
  ];
}

function notesIn(body: string): WrittenTree | undefined {
  try {
    return body.trim() ? new WrittenTree(new Source(body), { format: 'outline' }) : undefined;
  } catch (error) {
    if (error instanceof RuutError) return undefined; // The build reports that.
    throw error;
  }
}
