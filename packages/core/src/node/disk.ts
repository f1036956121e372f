import { type Dirent, readdirSync } from 'node:fs';
import { type Bytes, type Decoded, decode } from './encoding.ts';
import { realPath } from './paths.ts';
import { readBytes, readPlain } from './read-file.ts';
import { findRoot, Root } from './root.ts';

export interface FolderEntry {
  name: string;
  kind: 'folder' | 'file' | 'link';
}

/** The calls to the file system that a `Project` makes. It asks each time; a subclass may remember the answers. */
export class Disk {
  /** The root that the user gave, or else that of the project around the folder. */
  rootOf(folder: string, given: string | undefined): Root {
    return new Root(findRoot(folder, given), (path) => this.realPath(path));
  }

  /** Where an absolute path leads once links are resolved, even if nothing is there yet. */
  realPath(path: string): string {
    return realPath(path);
  }

  /** @param name is the path to show in an error. */
  readBytes(real: string, name: string, limit: 'source' | 'output' = 'source'): Bytes {
    return readBytes(real, name, limit);
  }

  readText(real: string, name: string, encoding: string | undefined): Decoded {
    const text = this.readPlain(real);
    return text === undefined
      ? decode(this.readBytes(real, name), name, encoding)
      : { text, encoding: 'utf-8', bom: false };
  }

  /** The text of a small UTF-8 file that is not a link, or `undefined` for any other file. */
  readPlain(real: string): string | undefined {
    return readPlain(real);
  }

  /** In no set order, and without things like sockets. */
  list(real: string): FolderEntry[] {
    const entries: FolderEntry[] = [];
    for (const entry of readdirSync(real, { withFileTypes: true })) {
      const kind = kindOf(entry);
      if (kind) entries.push({ name: entry.name, kind });
    }
    return entries;
  }
}

function kindOf(entry: Dirent): FolderEntry['kind'] | undefined {
  if (entry.isFile()) return 'file';
  if (entry.isDirectory()) return 'folder';
  return entry.isSymbolicLink() ? 'link' : undefined;
}
