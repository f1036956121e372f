import type { RuutError } from '@ruut/core';
import type { Source } from '@ruut/core/internal/text';
import type { Edit } from '../../text/edits.ts';
import type { Finding } from '../finding.ts';
import type { Asking } from '../git/history.ts';
import { finished } from '../mends/edits.ts';
import type { OpenPage } from '../open-page.ts';
import type { TreeReport, Unchecked } from '../trees/index.ts';

/** One kind of thing that the audit looks for in a page. */
export interface Check {
  /** What it reports, for the manual and the schema. */
  about: string;
  /** The summary says "3 paths checked, 1 dead" with the noun `path` and the fault `dead`. */
  noun: string;
  fault: string;
  /** What to tell the author about findings that `--fix` has left. */
  unmended: string;
  /** Set if it reports only what the history explains. Without the history, it would pass by looking at nothing. */
  needsHistory: boolean;
  run(open: OpenPage, fix: boolean): Asking<Outcome>;
}

/** What one check found in one page. */
export interface Outcome {
  /** For each thing that was checked, its findings. A path has one at most, and a tree has one for each stale row. */
  checked: Finding[][];
  /** The edits of all findings together. None overlaps another. */
  edits: Edit[];
  trees?: TreeReport[];
  unchecked?: Unchecked[];
  /** Why parts of the page could not be read. */
  problems?: RuutError[];
}

/** The outcome of a check that has at most one finding for each thing that it looked at. */
export function outcomeOf(results: (Finding | undefined)[], source: Source): Outcome {
  return {
    checked: results.map((finding) => (finding ? [finding] : [])),
    edits: finished(
      results.flatMap((finding) => finding?.edits ?? []),
      source,
    ),
  };
}
