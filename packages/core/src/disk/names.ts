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
 * A name as it is drawn. Accents are joined to their letters, which some file systems store apart. Control characters
 * and spaces at either end would not show, so they become octal escapes such as `\040`.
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
