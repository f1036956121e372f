// Makes a stale path of a row lead to the entry that it meant.
import { labelOf, type View } from '@ruut/core/internal/disk';
import { quote } from '@ruut/core/internal/errors';
import {
  checkRows,
  type Entry,
  type Lookup,
  leadsNowhere,
  MOST_COMPARISONS,
  nearNames,
  notIn,
} from '@ruut/core/internal/rows';
import type { ProjectFiles } from '../project/files.ts';
import { pathFrom, pathOf } from '../project/paths.ts';
import { withPath } from './mend/spelling.ts';
import type { Past } from './past.ts';
import type { Correction, RowLookup } from './row.ts';

/**
 * The lookup that a row would have with a new path, or `undefined` if that path cannot be written into the row.
 *
 * @param fromTop is the new path, which starts at the tree's folder.
 */
export function redirected(
  view: View,
  today: ProjectFiles,
  node: Entry,
  fromTop: string,
  correction: Correction,
  ending = '',
): RowLookup | undefined {
  const spelling = fromTop.split('/').map(labelOf).join('/') + ending;
  const label = withPath(node.label, correction.typed, spelling || '.');
  // A line break in a name could be written only as an escape, which no author would expect.
  if (/\p{Cc}/u.test(fromTop) || (label === node.label && spelling !== correction.typed.join('/'))) return undefined;
  // Rows below a file describe its contents, so they are dropped here, or the check would expect a folder.
  const isFolder = today.folder(view.folder.inProject + fromTop) !== undefined;
  const row = { ...node, label, children: isFolder ? node.children : undefined } as Entry;
  const lookup = checkRows(view, [row], [view.folder])[0]?.lookups[0] as Lookup;
  return { ...lookup, correction: leadsNowhere(lookup) ? correction : { ...correction, spelling } };
}

/**
 * Makes a function that corrects a name that never existed, if exactly one entry without a row has nearly that name.
 * It takes a row, one of its lookups, and the names with which the row repeats its folder's path.
 */
export function slipCorrector(
  view: View,
  past: Past,
  hasRow: (path: string) => boolean,
): (node: Entry, lookup: Lookup, repeated: string[]) => RowLookup | undefined {
  const used = new Set<string>();
  let comparisons = 0;

  return (node, { end, name, steps, folders: [folder, another] }, repeated) => {
    // In a shallow clone, the name may well have existed.
    if (end !== 'missing' || !folder || another || /\*/.test(name) || past.history.reach() === 'part') return undefined;
    comparisons += folder.byLabel().size;
    if (comparisons > MOST_COMPARISONS) return undefined;
    const pathTo = (label: string): string => folder.inProject + folder.byLabel().get(label)?.name;
    const [meant, second] = nearNames(name, [...folder.byLabel().keys()], (label) => {
      const entry = folder.byLabel().get(label);
      return entry !== undefined && view.sees(folder, entry) && !hasRow(pathTo(label)) && !used.has(pathTo(label));
    });
    // `step2.md` is not a slip for `step3.md`.
    if (!meant || second || meant.replace(/\d/g, '') === name.replace(/\d/g, '')) return undefined;

    const typed = [...repeated, ...steps.map((step) => step.typed), name];
    const finding = { ...notIn(folder, name), advice: `the nearest name is ${quote(meant)}` };
    const fromTop = pathFrom(pathOf(view.folder), pathTo(meant)) ?? '';
    const corrected = redirected(view, past.today, node, fromTop, { typed, finding });
    if (corrected?.end !== 'found') return undefined;
    used.add(pathTo(meant));
    return corrected;
  };
}
