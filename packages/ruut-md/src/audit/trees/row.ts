// The rows of a tree, with what the audit has learnt about them. Each stage takes rows and returns new ones.
import {
  type CheckedRow,
  type Entry,
  isStale,
  type Lookup,
  leadsNowhere,
  type Wording,
} from '@ruut/core/internal/rows';
import type { Whereabouts } from '../git/history.ts';

export interface Row extends CheckedRow {
  lookups: RowLookup[];
  children: Row[];
  /** Set if the row belongs in another list now. That list has no `parent` if it is the top of the tree. */
  movesTo?: { parent: Entry | undefined };
}

/** Once it has a correction, it leads to the entry that the row meant, or nowhere if the row is to go. */
export interface RowLookup extends Lookup {
  /** It found nothing, but may be an example or a remark, and so counts as a placeholder. */
  isExcused?: boolean;
  /** What the history says of the entry that the row meant. */
  whereabouts?: Whereabouts | undefined;
  correction?: Correction;
  /** The row is to go although its entry still exists: outside the tree's folder, or with another row. */
  livesOn?: boolean | undefined;
}

/** What is wrong with a path, and what to write instead. */
export interface Correction {
  /** The names of the path as the row has them. */
  typed: string[];
  /** The path to write. Absent if the row is to go. */
  spelling?: string;
  /** Absent if the finding of a row above covers this row too. */
  finding?: Wording | undefined;
}

export interface Rows {
  /** The row that stands for the tree's folder, if there is one. */
  root: Entry | undefined;
  /** The rows that name the folder's own entries. */
  rows: Row[];
  /** Set when the root has the name that the folder had before a rename. */
  renamedRoot?: Correction | undefined;
}

export function isCorrected({ lookups }: Row): boolean {
  return lookups.some(({ correction }) => correction);
}

export function needsMending(row: Row): boolean {
  return isStale(row) || isCorrected(row);
}

/** Whether a row names nothing that is there, and so has to go. */
export function isGone({ lookups }: Row): boolean {
  return lookups.every(leadsNowhere);
}

/** Whether a row leaves its list, because it is removed or moves to another. */
export function isLeaving(row: Row): boolean {
  return isGone(row) || row.movesTo !== undefined;
}
