import { lstatSync } from 'node:fs';
import { join } from 'node:path';
import type { Ignore } from 'ignore';
import { quote, RuutError } from '../error.ts';
import { checkLimit } from '../limits.ts';
import type { FolderEntry } from '../node/disk.ts';
import type { Project } from '../node/project.ts';
import type { TreeOptions } from '../options/declaration.ts';
import { type Entry, literal, withoutSlash } from '../tree.ts';
import { isIgnored, rulesOf, withGitignore } from './gitignore.ts';
import { labelOf } from './names.ts';

/** A folder on the way down. */
interface Stop {
  /** Absolute. */
  folder: string;
  /** From the project root, ending in `/`; empty for the root. */
  path: string;
  /** The gitignore rules of the folders above. */
  rules: Ignore | undefined;
}

/**
 * The tree of a real folder, as a fresh clone would have it: nothing that git ignores, and no
 * folder without a file.
 *
 * @param typed is the folder's path as the author wrote it, which labels the root.
 */
export function readFolder(project: Project, folder: string, typed: string, options: TreeOptions): Entry {
  const { hidden = false, depth = Infinity } = options;
  const start = descendTo(project, folder, typed);
  const patterns = [options.ignore ?? []].flat().flatMap((list) => list.split(/(?<!\\),/));
  const own = patterns.length > 0 ? rulesOf(patterns.map((pattern) => pattern.trim())) : undefined;
  let count = 0;

  /** Yields what is not ignored, each with the stop below it if it is a folder. */
  function* visible(stop: Stop): Generator<[FolderEntry, Stop | undefined]> {
    const entries = project.list(stop.folder);
    const rules = rulesInside(project, stop, entries);
    // Files first: one of them settles that a folder is not empty, with no need to go deeper.
    for (const wantFolders of [false, true]) {
      for (const entry of entries) {
        if ((entry.kind === 'folder') !== wantFolders) continue;
        const path = stop.path + entry.name + (wantFolders ? '/' : '');
        if (isIgnored(rules, path) || isIgnored(own, path.slice(start.path.length))) continue;
        yield [entry, wantFolders ? { folder: join(stop.folder, entry.name), path, rules } : undefined];
      }
    }
  }

  function holdsFile(stop: Stop): boolean {
    for (const [, below] of visible(stop)) if (!below || holdsFile(below)) return true;
    return false;
  }

  /** `undefined` when there is no file below, not even a hidden one. */
  function read(stop: Stop, label: string, level: number): Entry | undefined {
    if (level >= depth) return holdsFile(stop) ? { label } : undefined;
    const children: Entry[] = [];
    let filled = false;
    for (const [{ name }, below] of visible(stop)) {
      if (!hidden && name.startsWith('.')) {
        filled ||= !below || holdsFile(below);
        continue;
      }
      checkLimit('depth', level + 2);
      const child = below ? read(below, `${labelOf(name)}/`, level + 1) : literal(labelOf(name));
      if (!child) continue;
      checkLimit('nodes', ++count);
      children.push(child);
    }
    return children.length > 0 ? { label, children } : filled ? { label } : undefined;
  }

  const label = typed === '.' ? typed : `${withoutSlash(typed.replaceAll('\\', '/'))}/`;
  return read(start, label, 0) ?? { label };
}

/** Gathers the rules on the way from the project root down to a folder. */
function descendTo(project: Project, folder: string, typed: string): Stop {
  const { real, names } = project.locate(folder);
  if (lstatSync(real, { throwIfNoEntry: false })?.isDirectory() === false)
    throw new RuutError('file', `${quote(typed)} is not a folder; use file= to read a tree from a file`);
  let stop: Stop = { folder: join(real, ...names.map(() => '..')), path: '', rules: undefined };
  for (const name of names) {
    const rules = rulesAbove(project, stop);
    stop = { folder: join(stop.folder, name), path: `${stop.path}${name}/`, rules };
    if (isIgnored(rules, stop.path)) {
      throw new RuutError(
        'file',
        `${quote(typed)} is ignored by a .gitignore, so a fresh clone would not have it; write this tree by hand`,
      );
    }
  }
  return stop;
}

function rulesInside(project: Project, stop: Stop, entries: FolderEntry[]): Ignore | undefined {
  const found = entries.some(({ name, kind }) => name === '.gitignore' && kind === 'file');
  return found ? extended(project, stop) : stop.rules;
}

/** A folder above the drawn one is not listed: the tree does not depend on its other names. */
function rulesAbove(project: Project, stop: Stop): Ignore | undefined {
  const file = join(stop.folder, '.gitignore');
  if (lstatSync(file, { throwIfNoEntry: false })?.isFile()) return extended(project, stop);
  project.dependencies.missing.add(file);
  return stop.rules;
}

/** Git reads the file as bytes, so a comment in a legacy encoding is no error. */
function extended(project: Project, { folder, path, rules }: Stop): Ignore {
  return withGitignore(
    rules,
    path,
    project
      .readBytes(join(folder, '.gitignore'))
      .toString()
      .replace(/^\ufeff/, ''),
  );
}
