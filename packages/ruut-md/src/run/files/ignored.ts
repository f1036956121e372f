import { basename, dirname } from 'node:path';
import { Folder, namesBelow } from '@ruut/core/internal/disk';
import { Project } from '@ruut/core/node';

/**
 * A test of whether git ignores an entry below a folder, such as build output. If the folder itself is ignored, nothing
 * in it counts as ignored, since the user has asked for it by name.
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
  // The entry may be the target of a link, and lie outside the folder.
  return (entry, isFolder) =>
    Boolean(namesBelow(path, entry)?.length) &&
    folderAt(dirname(entry)).gitIgnores(basename(entry) + (isFolder ? '/' : ''));
}
