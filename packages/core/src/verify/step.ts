// The ways in which one name of a path is looked for.
import { join } from 'node:path';
import type { Folder } from '../disk/folder.ts';
import type { View } from '../disk/view.ts';
import { RuutError } from '../error.ts';
import type { FolderEntry } from '../node/disk.ts';
import { hasExtension, matchesGlob } from '../rows/names.ts';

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

/** A name that no rule of a `.gitignore` spells out, so only `folder/*` and the like match it. */
export const ANY_NAME = '\0';

export function exactly(folders: Folder[], names: string[]): Step | undefined {
  for (const typed of names) {
    const hits = folders.flatMap((folder) => {
      const entry = folder.byLabel().get(typed);
      return entry ? [{ folder, entry }] : [];
    });
    if (hits.length > 0) return { typed, hits };
  }
  return undefined;
}

export function byGlob(view: View, folders: Folder[], names: string[]): Step | undefined {
  for (const typed of names.filter((name) => name.includes('*'))) {
    const hits = folders.flatMap((folder) =>
      [...folder.byLabel()]
        .filter(([label, entry]) => matchesGlob(label, typed) && view.sees(folder, entry))
        .map(([, entry]) => ({ folder, entry })),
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

export function leadsToFolder({ folder, entry }: Hit): boolean {
  try {
    return entry.kind === 'link' ? folder.project.isFolder(join(folder.path, entry.name)) : entry.kind === 'folder';
  } catch (error) {
    if (error instanceof RuutError) return false;
    throw error;
  }
}

/** A folder and all folders below it, for `**`. */
export function withDescendants(view: View, folder: Folder): Folder[] {
  const below = folder.entries().filter((entry) => entry.kind === 'folder' && view.sees(folder, entry));
  const open = below.map(({ name }) => folder.child(name)).filter((child) => !view.isClosed(child));
  return [folder, ...open.flatMap((child) => withDescendants(view, child))];
}
