import { basename, dirname } from 'node:path';
import { Folder, namesBelow } from '@ruut/core/internal/disk';
import { Project } from '@ruut/core/node';

/**
 * A test of whether git ignores an entry below a folder, as it does build output. If the folder
 * itself is ignored, whoever named it means what is in it, and nothing counts as ignored.
 */
export function ignoredBelow(path: string): (entry: string, isFolder: boolean) => boolean {
  const top = Folder.at(new Project(path), path);
  if (top.isIgnored) return () => false;
  const folders = new Map([[path, top]]);

  function folderAt(below: string): Folder {
    const folder = folders.get(below) ?? folderAt(dirname(below)).child(basename(below));
    folders.set(below, folder);
    return folder;
  }
  // The target of a link may lie elsewhere.
  return (entry, isFolder) =>
    Boolean(namesBelow(path, entry)?.length) &&
    folderAt(dirname(entry)).gitIgnores(basename(entry) + (isFolder ? '/' : ''));
}
