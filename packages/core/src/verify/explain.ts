import { join } from 'node:path';
import type { Folder } from '../disk/folder.ts';
import type { NameIndex } from '../disk/name-index.ts';
import type { View } from '../disk/view.ts';
import { quote } from '../error.ts';
import { nearest } from '../nearest.ts';
import type { FolderEntry } from '../node/disk.ts';
import { displayPath } from '../node/report.ts';
import type { Entry } from '../tree.ts';
import { type CheckedRow, leadsNowhere } from './check.ts';
import type { Omission } from './complete.ts';
import type { Lookup } from './lookup.ts';
import type { Wording } from './wording.ts';

/** Something wrong with a row of a tree. */
export interface Finding extends Wording {
  node: Entry;
}

/** A search for the nearest name compares with every name in a folder. This limits the comparisons for one tree. */
export const MOST_COMPARISONS = 200_000;

/**
 * Makes a function that says what is wrong with one path of a row, if anything is.
 *
 * @param all are all the rows of the tree.
 * @param index is called only when a name is missing, as it walks the whole project.
 * @param knowsMoves is set if the history has already explained every move. A file with the same name elsewhere is then
 * not said to be the missing one.
 */
export function explainer(
  view: View,
  all: CheckedRow[],
  index: () => NameIndex,
  knowsMoves = false,
): (lookup: Lookup, row: CheckedRow) => Wording[] {
  /** An entry that has a row of its own is not what another row meant. */
  const listed = new Set<FolderEntry | undefined>(
    all.flatMap(({ lookups }) => lookups.flatMap(({ steps }) => steps.map(({ hits }) => hits[0]?.entry))),
  );
  let comparisons = 0;

  function isCandidate(folder: Folder, label: string): boolean {
    const entry = folder.byLabel().get(label);
    return entry !== undefined && !listed.has(entry) && view.sees(folder, entry);
  }

  function advice(name: string, folder: Folder): Pick<Wording, 'advice' | 'now'> {
    const holders = index().holders(name);
    const [now, another] = holders.length > 100 ? [] : holders.filter((holder) => !holder.gitIgnores(name));
    if (now && !another && isCandidate(now, name))
      return { advice: knowsMoves ? 'there is one at' : 'it is now at', now: displayPath(join(now.path, name)) };

    comparisons += folder.byLabel().size;
    const labels = comparisons > MOST_COMPARISONS ? [] : [...folder.byLabel().keys()].sort();
    const meant = nearest(
      name,
      nearNames(name, labels, (label) => isCandidate(folder, label)),
    );
    return meant ? { advice: `the nearest name is ${quote(meant)}` } : {};
  }

  function describe({ end, name, folders }: Lookup, { node, children }: CheckedRow): Wording {
    const folder = folders[0] as Folder;
    const count = children.length > 0 ? 0 : rowsBelow(node);
    const remark = count === 0 ? undefined : `${count} ${count === 1 ? 'row' : 'rows'} below it went unchecked`;
    if (end === 'file') return { subject: name, problem: `in ${placeOf(folder)} is not a folder`, remark };
    if (name.includes('*')) return { subject: name, problem: `matches nothing in ${placeOf(folder)}`, remark };
    return { ...notIn(folder, name), ...advice(name, folder), remark };
  }

  return (lookup, row) => (leadsNowhere(lookup) ? [describe(lookup, row)] : describeCase(lookup));
}

/** An entry with no row is reported at the row of its folder, or else at the first row of the tree. */
export function explainOmissions(omitted: Omission[]): Finding[] {
  return omitted.flatMap(({ folder, parent, rows: [first], labels }) =>
    labels.map((label) => ({
      node: parent ?? (first as CheckedRow).node,
      subject: label,
      problem: `is in ${placeOf(folder)}, but has no row`,
    })),
  );
}

function describeCase({ steps }: Lookup): Wording[] {
  return steps.flatMap(({ typed, real, hits: [hit] }) =>
    real && hit ? [{ ...notIn(hit.folder, typed), advice: `the nearest name is ${quote(real)}` }] : [],
  );
}

/** The labels that are a few typos away from a name, or else those that differ from it only by their extension. */
export function nearNames(name: string, labels: string[], isCandidate: (label: string) => boolean): string[] {
  const stemOf = (label: string): string => label.replace(/(?<=.)\.\w+$/, '');
  const stem = stemOf(name);
  const most = Math.min(Math.floor((stem.length + 1) / 4), 3);
  const near = labels.filter((label) => nearest(name, [label], most) && isCandidate(label));
  return near.length > 0 ? near : labels.filter((label) => stemOf(label) === stem && isCandidate(label));
}

export function notIn(folder: Pick<Folder, 'path'>, name: string): Wording {
  return { subject: name, problem: `is not in ${placeOf(folder)}` };
}

/** How a finding names a folder. */
export function placeOf({ path }: Pick<Folder, 'path'>): string {
  return displayPath(path) === '.' ? 'the folder' : displayPath(path);
}

function rowsBelow({ children = [] }: Entry): number {
  return children.reduce((count, child) => count + 1 + rowsBelow(child), 0);
}
