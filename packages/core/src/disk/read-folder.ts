import { lstatSync } from 'node:fs';
import { quote, RuutError } from '../error.ts';
import { checkLimit } from '../limits.ts';
import type { Project } from '../node/project.ts';
import type { TreeOptions } from '../options/declaration.ts';
import { type Entry, realName, withoutSlash } from '../tree.ts';
import { Folder } from './folder.ts';
import { labelOf } from './names.ts';
import { View } from './view.ts';

/**
 * The tree of a real folder, without what a clone cannot have: what git ignores, a folder with no
 * file, another repository, and the inside of a submodule.
 *
 * @param typed is the folder's path as the author wrote it, which labels the root.
 */
export function readFolder(project: Project, path: string, typed: string, options: TreeOptions): Entry {
  const { depth = Infinity } = options;
  const view = new View(folderToDraw(project, path, typed), options);
  let count = 0;

  function read(folder: Folder, label: string, level: number): Entry {
    const entries = level < depth ? view.drawn(folder) : [];
    if (entries.length === 0) return { label };
    checkLimit('depth', level + 2);
    count += entries.length;
    checkLimit('nodes', count);
    const children = entries.map(({ name, kind }) =>
      kind === 'folder' ? read(folder.child(name), `${labelOf(name)}/`, level + 1) : realName(labelOf(name)),
    );
    return { label, children: [...children.filter(isFile), ...children.filter((child) => !isFile(child))] };
  }

  // A folder that is not there is an error, even with `depth=0`.
  view.folder.entries();
  return read(view.folder, typed === '.' ? typed : `${withoutSlash(typed.replaceAll('\\', '/'))}/`, 0);
}

/** With `sort=none`, files come before folders. */
function isFile({ label }: Entry): boolean {
  return !label.endsWith('/');
}

function folderToDraw(project: Project, path: string, typed: string): Folder {
  const folder = Folder.at(project, path);
  if (lstatSync(folder.path, { throwIfNoEntry: false })?.isDirectory() === false)
    throw new RuutError('file', `${quote(typed)} is not a folder; use file= to read a tree from a file`);
  if (folder.isIgnored) {
    throw new RuutError(
      'file',
      `${quote(typed)} is ignored by a .gitignore, so a fresh clone would not have it; write this tree by hand`,
    );
  }
  return folder;
}
