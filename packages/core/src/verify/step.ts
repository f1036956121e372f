// The ways in which one name of a path is looked for.
import { join } from 'node:path';
import type { Folder } from '../disk/folder.ts';
import type { View } from '../disk/view.ts';
import { RuutError } from '../error.ts';
import type { FolderEntry } from '../node/disk.ts';
import { hasExtension } from '../rows/names.ts';
import { labelsMatching } from './glob-index.ts';

/** A real entry, and the folder that has it. */
export interface Hit {
  folder: Folder;
  entry: FolderEntry;
}

/** One name of a path, and what it found. Only a `*` finds several. */
export interface Step {
  typed: string;
  hits: Hit[];
  /** The real name, when the typed one differs from it in letter case. */
  real?: string;
}

/** A name that no `.gitignore` mentions. If it is ignored, a rule such as `folder/*` ignores everything there. */
export const ANY_NAME = '\0';

/**
 * Makes a cache whose answers last as long as their key, such as a list of folders. A `*` may stand for thousands of
 * folders, and thousands of rows may have one. The rows of one parent share one list, and so share the answers.
 */
function remembering<Key extends object, T>(): (key: Key, name: string, find: () => T) => T {
  const known = new WeakMap<Key, Map<string, T>>();
  return (key, name, find) => {
    const answers = known.get(key) ?? new Map<string, T>();
    if (!answers.has(name)) known.set(key, answers.set(name, find()));
    return answers.get(name) as T;
  };
}

const hitsByLabel = remembering<Folder[], Map<string, Hit[]>>();
const hitsByGlob = remembering<Folder[], Hit[]>();
const foldersBelow = remembering<Folder[] | Hit[], Folder[]>();

export function exactly(folders: Folder[], names: string[]): Step | undefined {
  for (const typed of names) {
    const hits =
      folders.length > 1 ? hitsByLabel(folders, '', () => allHits(folders)).get(typed) : hitsIn(folders, typed);
    if (hits?.length) return { typed, hits };
  }
  return undefined;
}

function hitsIn([folder]: Folder[], label: string): Hit[] {
  const entry = folder?.byLabel().get(label);
  return folder && entry ? [{ folder, entry }] : [];
}

function allHits(folders: Folder[]): Map<string, Hit[]> {
  const hits = new Map<string, Hit[]>();
  for (const folder of folders) {
    for (const [label, entry] of folder.byLabel()) {
      if (hits.has(label)) hits.get(label)?.push({ folder, entry });
      else hits.set(label, [{ folder, entry }]);
    }
  }
  return hits;
}

export function byGlob(view: View, folders: Folder[], names: string[]): Step | undefined {
  for (const typed of names.filter((name) => name.includes('*'))) {
    const hits = hitsByGlob(folders, typed, () =>
      folders
        .flatMap((folder) => labelsMatching(folder, typed).flatMap((label) => hitsIn([folder], label)))
        .filter(({ folder, entry }) => view.sees(folder, entry)),
    );
    if (hits.length > 0) return { typed, hits };
  }
  return undefined;
}

export function inAnotherCase([folder, another]: Folder[], names: string[]): Step | undefined {
  if (!folder || another) return undefined;
  for (const typed of names) {
    const real = folder.labelInAnyCase(typed);
    const step = real && exactly([folder], [real]);
    if (step) return { ...step, typed, real };
  }
  return undefined;
}

/** Whether a fresh clone would lack an entry of this name. A row need not say that it is a folder. */
export function isLeftOut(view: View, folder: Folder, name: string, isFolder: boolean): boolean {
  if (name === '..') return false;
  const ignores = (path: string): boolean => view.ignores(folder, path);
  if (name === '.git' || folder.hasSubmodule(name) || ignores(`${name}/`)) return true;
  if ((isFolder || !hasExtension(name)) && ignores(`${name}/${ANY_NAME}`)) return true;
  return !isFolder && (ignores(name) || (/^[^*]+\*$/.test(name) && ignores(name.slice(0, -1))));
}

/** The folders among what a step found. */
export function foldersFound({ hits }: Step): Folder[] {
  const find = (): Folder[] => hits.filter(leadsToFolder).map(({ folder, entry }) => folder.child(entry.name));
  return hits.length > 1 ? foldersBelow(hits, '', find) : find();
}

function leadsToFolder({ folder, entry }: Hit): boolean {
  try {
    return entry.kind === 'link' ? folder.project.isFolder(join(folder.path, entry.name)) : entry.kind === 'folder';
  } catch (error) {
    if (error instanceof RuutError) return false;
    throw error;
  }
}

/** The folders and all folders below them, for `**`. */
export function atAnyDepth(view: View, folders: Folder[]): Folder[] {
  return foldersBelow(folders, '**', () => [...new Set(folders.flatMap((folder) => withDescendants(view, folder)))]);
}

function withDescendants(view: View, folder: Folder): Folder[] {
  const below = folder.entries().filter((entry) => entry.kind === 'folder' && view.sees(folder, entry));
  const open = below.map(({ name }) => folder.child(name)).filter((child) => !view.isClosed(child));
  return [folder, ...open.flatMap((child) => withDescendants(view, child))];
}
