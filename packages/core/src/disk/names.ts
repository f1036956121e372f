import { splitPath } from '../formats/paths.ts';
import { type Entry, firstLine, withoutSlash } from '../tree.ts';

const indexes = new WeakMap<Entry, Map<string, Entry>>();

/** The children of a node drawn from disk, by name. */
export function childrenByName(node: Entry): Map<string, Entry> {
  let index = indexes.get(node);
  if (!index) {
    index = new Map(node.children?.map((child) => [withoutSlash(child.label), child]));
    indexes.set(node, index);
  }
  return index;
}

/**
 * A name as it is drawn: the same on file systems that store accents apart from their letters, and
 * with what would not show on a line, control characters and spaces at its ends, as octal escapes.
 */
export function labelOf(name: string): string {
  if (!/[^ -~]|^ | $/.test(name)) return name;
  const escaped = (character: string): string =>
    [...Buffer.from(character)].map((byte) => `\\${byte.toString(8).padStart(3, '0')}`).join('');
  return name.normalize().replace(/\p{Cc}|^\s|\s$/gu, escaped);
}

/** The names in a label that the author wrote as a path. */
export function namesIn(label: string): string[] {
  return splitPath(firstLine(label).normalize().replaceAll('\\', '/')).filter((name) => name !== '/');
}
