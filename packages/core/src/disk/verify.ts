import { basename, join } from 'node:path';
import { quote, RuutError } from '../error.ts';
import { nearest } from '../nearest.ts';
import type { FolderEntry } from '../node/disk.ts';
import type { Project } from '../node/project.ts';
import { displayPath } from '../node/report.ts';
import { type Entry, isChange, isFolder, isPlaceholder } from '../tree.ts';
import { labelOf, namesIn } from './names.ts';

export interface Miss {
  node: Entry;
  message: string;
}

/**
 * Checks that each entry of a hand-written tree exists. Names are compared with the folder's
 * listing, so their case counts on every file system.
 *
 * @param typed is the folder's path as the author wrote it.
 */
export function verify(project: Project, roots: readonly Entry[], folder: string, typed: string): Miss[] {
  const misses: Miss[] = [];
  const listings = new Map<string, Map<string, FolderEntry>>();

  function listing(path: string): Map<string, FolderEntry> {
    const known = listings.get(path) ?? new Map(project.list(path).map((entry) => [labelOf(entry.name), entry]));
    listings.set(path, known);
    return known;
  }

  function leadsToFolder(parent: string, { name, kind }: FolderEntry): boolean {
    try {
      return kind === 'link' ? project.isFolder(join(parent, name)) : kind === 'folder';
    } catch (error) {
      if (error instanceof RuutError) return false;
      throw error;
    }
  }

  /** A folder and all folders below it, for `**`. */
  function withDescendants(path: string): string[] {
    const below = [...listing(path).values()].filter(({ kind }) => kind === 'folder');
    return [path, ...below.flatMap(({ name }) => withDescendants(join(path, name)))];
  }

  function step(parents: string[], name: string, wantFolder: boolean): string[] {
    if (name === '**' && wantFolder) return [...new Set(parents.flatMap(withDescendants))];
    return parents.flatMap((parent) => {
      const entries = listing(parent);
      const exact = entries.get(name);
      const found = exact
        ? [exact]
        : name.includes('*')
          ? [...entries].filter(([label]) => matchesGlob(label, name)).map(([, entry]) => entry)
          : [];
      return found
        .filter((entry) => !wantFolder || leadsToFolder(parent, entry))
        .map((entry) => join(parent, entry.name));
    });
  }

  function explain(name: string, parent: string): string {
    const where = displayPath(parent) === '.' ? 'the folder' : displayPath(parent);
    if (listing(parent).has(name)) return `${quote(name)} in ${where} is not a folder`;
    const meant = nearest(name, [...listing(parent).keys()].sort());
    const problem = name.includes('*') ? `matches nothing in ${where}` : `is not in ${where}`;
    return `${quote(name)} ${problem}${meant ? `; the nearest name is ${quote(meant)}` : ', which is empty'}`;
  }

  function check(node: Entry, parents: string[]): void {
    if (isPlaceholder(node) || isChange(node)) return;
    const names = namesIn(node.label);
    let found = parents;
    for (const [index, name] of names.entries()) {
      const next = step(found, name, index < names.length - 1 || isFolder(node));
      if (next.length === 0) {
        misses.push({ node, message: explain(name, found[0] as string) });
        return;
      }
      found = next;
    }
    for (const child of node.children ?? []) check(child, found);
  }

  for (const node of standsFor(roots, folder, typed, listing(folder)) ?? roots) check(node, [folder]);
  return misses;
}

/** The children of a single root that is named like the folder itself. */
function standsFor(
  roots: readonly Entry[],
  folder: string,
  typed: string,
  entries: Map<string, FolderEntry>,
): readonly Entry[] | undefined {
  const [root, second] = roots;
  if (!root || second) return undefined;
  const label = namesIn(root.label).join('/');
  const names = [labelOf(basename(folder)), namesIn(typed).join('/')];
  if (names.includes(label)) return root.children ?? [];

  // Paths give `packages/core` as a chain of two nodes.
  let node: Entry | undefined = { label: '', children: [root] };
  for (const name of namesIn(typed))
    node =
      node?.children?.length === 1 && namesIn(node.children[0]?.label ?? '').join('/') === name
        ? node.children[0]
        : undefined;
  return node && !entries.has(label) ? (node.children ?? []) : undefined;
}

/** Only `*` is special: `[slug]` and `(shop)` are names. Takes each part at its first chance. */
function matchesGlob(name: string, glob: string): boolean {
  const [first = '', ...parts] = glob.split('*');
  const last = parts.pop() ?? '';
  let at = name.startsWith(first) ? first.length : -1;
  for (const part of parts) {
    const found = at < 0 ? -1 : name.indexOf(part, at);
    at = found < 0 ? -1 : found + part.length;
  }
  return at >= 0 && name.length - last.length >= at && name.endsWith(last);
}
