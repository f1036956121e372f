import type { Folder } from '../disk/folder.ts';
import { namesIn } from '../disk/names.ts';
import type { View } from '../disk/view.ts';
import { endsName, isPlaceholderName, likelyPath, possibleNames } from '../rows/names.ts';
import { atAnyDepth, byGlob, exactly, foldersFound, inAnotherCase, isLeftOut, type Step } from './step.ts';

/** How far a path leads on the disk. */
export interface Lookup {
  steps: Step[];
  /** How it ended. `skipped`: at something that a fresh clone may not have. `file`: the path goes on below a file. */
  end: 'found' | 'skipped' | 'placeholder' | 'missing' | 'file';
  /** If the end is `found`, the folders that the path names. Otherwise, the folders in which the lookup stopped. */
  folders: Folder[];
  /** The name at which it stopped. */
  name: string;
  /** If that name is `missing`, the names that follow it in the path. */
  rest?: string[];
}

/** What else is known about a row. */
export interface RowKind {
  hasChildren: boolean;
  /** It was in backticks, so it has no description. */
  isAllName: boolean;
}

/** `./`, `/`, and a `.` that a description follows. */
const HERE = /^(?:\.?\/)*(?:\.(?=\s|$)(?! \.))?/;

/** Follows the longest real path that a text starts with. */
export function lookUpPath(view: View, start: Folder[], row: string, kind: RowKind): Lookup {
  const steps: Step[] = [];
  let folders = start;
  let text = row.replace(HERE, '');
  const stop = (end: Lookup['end'], name = ''): Lookup => ({ steps, end, folders, name });
  if (text !== row && endsName(text, 0) && !/^[(.\P{ASCII}]/u.test(text)) return stop('found');

  while (text) {
    if (folders.some((folder) => view.isClosed(folder))) return stop('skipped');
    const names = kind.isAllName ? text.split('/', 1) : possibleNames(text);
    const wantsFolder = (name: string): boolean => kind.hasChildren || /^\/(?!\/[^/])/.test(text.slice(name.length));

    let step = exactly(folders, names);
    if (!step) {
      const likely = (kind.isAllName ? text : likelyPath(text)).split('/', 1)[0] as string;
      if (isPlaceholderName(likely)) return stop('placeholder');
      if (likely === '**' && wantsFolder(likely)) {
        folders = atAnyDepth(view, folders);
        text = text
          .slice(likely.length)
          .replace(/^(?:\/\*\*(?=\/))+/, '')
          .replace(HERE, '');
        continue;
      }
      // A description is no part of a guess: `a.sh writes a.log` is not a log.
      const guesses = names.filter((name) => name.length <= likely.length);
      const isAbsent = (name: string): boolean =>
        folders.some((folder) => isLeftOut(view, folder, name, wantsFolder(name)));
      step = byGlob(view, folders, guesses);
      if (!step && guesses.some(isAbsent)) return stop('skipped');
      step ??= inAnotherCase(folders, guesses);
      const isLast = !kind.hasChildren && !/^\/[^\s/]/.test(text.slice(likely.length));
      if (!step && isLast && folders.some((folder) => folder.ignoresBelow(likely))) return stop('skipped');
      if (!step) {
        const path = kind.isAllName ? text : likelyPath(text);
        const missing = { ...stop('missing', likely), rest: namesIn(path).slice(1) };
        return endsIgnored(view, missing, kind.hasChildren || path.endsWith('/')) ? stop('skipped') : missing;
      }
    }
    if (step.hits.every(({ folder, entry }) => !view.sees(folder, entry))) return stop('skipped');

    const below = foldersFound(step);
    if (below.length === 0 && wantsFolder(step.typed)) {
      const skipped = folders.some((folder) => view.ignores(folder, `${step.typed}/`));
      return stop(skipped ? 'skipped' : 'file', step.typed);
    }
    steps.push(step);
    folders = below;
    text = restOfPath(text.slice(step.typed.length), below);
  }
  return stop('found');
}

/** The steps before the first `*`, and the path from the project root that they lead to. */
export function literalPart({ steps }: Lookup): { typed: string[]; path: string } | undefined {
  const glob = steps.findIndex(({ typed }) => typed.includes('*'));
  const literal = glob < 0 ? steps : steps.slice(0, glob);
  const hit = literal.at(-1)?.hits[0];
  return hit && { typed: literal.map(({ typed }) => typed), path: hit.folder.inProject + hit.entry.name };
}

/** The folders that a missing lookup would lead to, if all its names were those of folders. */
export function absentFolders({ folders, name, rest = [] }: Lookup): Folder[] {
  return folders.map((folder) => [name, ...rest].reduce((above, next) => above.absent(next), folder));
}

/** In `out/logs/`, git may ignore `logs`. A fresh clone then has no `out` either. */
function endsIgnored(view: View, lookup: Lookup, isFolder: boolean): boolean {
  const last = lookup.rest?.at(-1);
  if (last === undefined) return false;
  const parents = absentFolders({ ...lookup, rest: lookup.rest?.slice(0, -1) ?? [] });
  return parents.some((folder) => isLeftOut(view, folder, last, isFolder) || folder.ignoresBelow(last));
}

/** What follows the slash after a name, unless that is a description, as in `src/ code` and `src/（代码）`. */
function restOfPath(after: string, below: Folder[]): string {
  if (!/^\/[^/]/.test(after)) return '';
  const rest = after.replace(HERE, '');
  const describes = rest[0] === '#' || (endsName(rest, 0) && !/^[(.]/.test(rest));
  return describes && !exactly(below, possibleNames(rest)) ? '' : rest;
}
