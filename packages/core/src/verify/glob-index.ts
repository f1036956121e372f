import type { Folder } from '../disk/folder.ts';
import { matchesGlob } from '../rows/names.ts';

/** Labels are indexed by each of their substrings of this length, here called runs. */
const RUN = 3;
/** In a folder with fewer entries, trying each is as quick. */
const WORTH_AN_INDEX = 100;

const indexes = new WeakMap<Folder, Map<string, string[]>>();

/**
 * The labels in a folder that a name with `*` matches. Only the labels that contain the name's rarest run are tried,
 * such as `42.` for `*-42.ts`. Trying all would take quadratic time in a tree with such a row for each file.
 */
export function labelsMatching(folder: Folder, glob: string): string[] {
  const runs = folder.byLabel().size < WORTH_AN_INDEX ? [] : `/${glob}/`.split('*').flatMap(runsOf);
  const [fewest = [...folder.byLabel().keys()]] = runs
    .map((run) => indexOf(folder).get(run) ?? [])
    .sort((a, b) => a.length - b.length);
  return fewest.filter((label) => matchesGlob(label, glob));
}

function indexOf(folder: Folder): Map<string, string[]> {
  let index = indexes.get(folder);
  if (index) return index;
  index = new Map();
  for (const label of folder.byLabel().keys()) {
    // No name has a slash in it, so slashes can mark where a label starts and ends.
    for (const run of new Set(runsOf(`/${label}/`))) {
      if (index.has(run)) index.get(run)?.push(label);
      else index.set(run, [label]);
    }
  }
  indexes.set(folder, index);
  return index;
}

function runsOf(text: string): string[] {
  return Array.from({ length: text.length - RUN + 1 }, (_, start) => text.slice(start, start + RUN));
}
