import type { Folder } from '../disk/folder.ts';
import { namesIn } from '../disk/names.ts';
import type { View } from '../disk/view.ts';
import { findConnector } from '../formats/drawing-rows.ts';
import { withoutDetails } from '../rows/details.ts';
import { isAllName } from '../rows/index.ts';
import { alternatives, likelyPath, undecorated } from '../rows/names.ts';
import { type Entry, firstLine, isChange, isPlaceholder } from '../tree.ts';
import { absentFolders, type Lookup, lookUpPath } from './lookup.ts';

/** A row of a tree, and what the disk says about it. */
export interface CheckedRow {
  node: Entry;
  /** One for each path that the row names. Most rows name one. */
  lookups: Lookup[];
  /** For `run.{sh,bat}` and `a.sh, a.bat`: that text, and the path of each lookup. */
  shorthand?: { typed: string; paths: string[] };
  /** Empty when the row leads to no folder, so that the rows below it go unchecked. */
  children: CheckedRow[];
  /** Set if the row repeats its folder's path, as `tree -f` does: the repeated names. Its lookups start after them. */
  repeated?: string[];
}

/**
 * Looks for each row in the folders. Names are compared with listings, so their case counts on every file system.
 *
 * @param parent is the row that the nodes are children of.
 */
export function checkRows(view: View, nodes: readonly Entry[], folders: Folder[], parent?: Entry): CheckedRow[] {
  return nodes.map((node) => {
    let row = lookUp(view, node, folders);
    if (row.lookups.some(leadsNowhere)) row = afterRepeatedPath(view, row, folders, parent) ?? row;
    const below = isChange(node) ? [] : foldersOf(row);
    if (node.children && below.length > 0) row.children = checkRows(view, node.children, below, node);
    // A row marked as added or removed need not exist. Nor need a folder whose rows are all ignored by git.
    if (isChange(node) || holdsOnlyIgnored(view, row)) row.lookups = row.lookups.map(excused);
    return row;
  });
}

export function foldersOf({ lookups }: CheckedRow): Folder[] {
  return lookups.flatMap(({ end, folders }) => (end === 'found' ? folders : []));
}

/** The one folder whose children a row draws. */
export function folderListedBy(row: CheckedRow): Folder | undefined {
  const [folder, another] = foldersOf(row);
  const isPattern = row.lookups.some(({ steps }) => steps.some(({ typed }) => typed.includes('*')));
  return folder && !another && !isPattern && row.children.length > 0 ? folder : undefined;
}

/** Whether a path leads nowhere: a name in it is missing, or it goes on below a file. */
export function leadsNowhere({ end }: Lookup): boolean {
  return end === 'missing' || end === 'file';
}

export function isMiscased({ steps }: Lookup): boolean {
  return steps.some(({ real }) => real !== undefined);
}

export function isStale({ lookups }: CheckedRow): boolean {
  return lookups.some((lookup) => leadsNowhere(lookup) || isMiscased(lookup));
}

export function isFound({ lookups }: CheckedRow): boolean {
  return lookups.some(({ end }) => end === 'found');
}

/** The rows and all checked rows below them, from the top down. */
export function flatten<Row extends { children: Row[] }>(rows: readonly Row[], into: Row[] = []): Row[] {
  for (const row of rows) {
    into.push(row);
    flatten(row.children, into);
  }
  return into;
}

/** The names in the path that a row starts with. */
export function namesOf(node: Entry): string[] {
  return namesIn(likelyPath(undecorated(firstLine(withoutDetails(node)))));
}

/** Reads a row that repeats its folder's path: below `src/lib` or `lib`, the row `src/lib/a.ts` means `a.ts`. */
function afterRepeatedPath(view: View, row: CheckedRow, folders: Folder[], parent?: Entry): CheckedRow | undefined {
  const names = namesOf(row.node);
  if (names.length < 2) return undefined;
  const real = namesIn(folders[0]?.inProject ?? '');
  const repeated = [parent ? namesOf(parent) : [], ...real.map((_, index) => real.slice(index))].find(
    (path) => path.length > 0 && path.length < names.length && path.every((name, index) => name === names[index]),
  );
  if (!repeated) return undefined;
  const label = row.node.label.replaceAll('\\', '/');
  const path = `${repeated.join('/')}/`;
  const rest = lookUp(
    view,
    { ...row.node, details: '', label: label.slice(label.indexOf(path) + path.length) },
    folders,
  );
  const leadsOn = row.lookups.some(({ steps }) => steps.length > 0);
  return leadsOn && rest.lookups.some(leadsNowhere) ? undefined : { ...rest, node: row.node, repeated };
}

function lookUp(view: View, node: Entry, folders: Folder[]): CheckedRow {
  if (isPlaceholder(node))
    return { node, lookups: [{ steps: [], end: 'placeholder', folders, name: '' }], children: [] };
  const kind = { hasChildren: node.children?.some((child) => !isRemark(child)) ?? false, isAllName: isAllName(node) };
  // A real name may hold ` # `, which was read as a comment.
  const comment = node.comment === undefined || kind.isAllName ? '' : ` # ${firstLine(node.comment)}`;
  const row = (firstLine(withoutDetails(node)) + comment).normalize();
  const typed = row.replaceAll('\\', '/');
  let lookup = lookUpPath(view, folders, typed, kind);
  if (lookup.end !== 'found' && (isRemark(node) || hasSecondConnector(node)))
    return { node, lookups: [excused(lookup)], children: [] };
  if (lookup.end === 'found' || kind.isAllName) return { node, lookups: [lookup], children: [] };

  // A drawing that was once Markdown text may still have its escapes, as in `\_\_init\_\_.py`.
  const text = undecorated(row.replace(/\\(?=[_*[\]])/g, '').replaceAll('\\', '/'));
  if (text !== typed) lookup = lookUpPath(view, folders, text, kind);
  const several = lookup.end === 'found' ? undefined : alternatives(text);
  if (!several) return { node, lookups: [lookup], children: [] };

  const { paths, length } = several;
  const lookups = paths.map((path) => lookUpPath(view, folders, path, kind));
  return { node, lookups, shorthand: { typed: text.slice(0, length), paths }, children: [] };
}

/** A description that has a connector of its own, as in `└── # the start page`. */
function isRemark(node: Entry): boolean {
  return /^(?:#|\/\/)\s/.test(node.label) && !node.children?.length && !isAllName(node);
}

/** In `└── └── a.ts`, there is no telling which folder the row is meant to be in. */
function hasSecondConnector(node: Entry): boolean {
  return findConnector(firstLine(node.label))[1] !== '' && !isAllName(node);
}

/** Whether a missing folder is drawn with only ignored entries in it, so that a fresh clone would not have it. */
function holdsOnlyIgnored(view: View, { node, lookups: [lookup] }: CheckedRow): boolean {
  if (lookup?.end !== 'missing' || !node.children || node.children.every(isRemark)) return false;
  if (node.children.some(isChange)) return false;
  const folders = absentFolders(lookup);
  let hasIgnored = false;
  for (const child of node.children) {
    const ends = checkRows(view, [child], folders, node).flatMap((row) => row.lookups);
    if (ends.some(leadsNowhere)) return false;
    hasIgnored ||= ends.some(({ end }) => end === 'skipped');
  }
  return hasIgnored;
}

function excused(lookup: Lookup): Lookup {
  const steps = lookup.steps.map(({ typed, hits }) => ({ typed, hits }));
  return { ...lookup, steps, end: 'skipped' };
}
