// Turns the rows of a tree, once it is known what they meant, into its findings and its mended text.
import type { View } from '@ruut/core/internal/disk';
import {
  type Entry,
  explainer,
  explainOmissions,
  flatten,
  isStale,
  omissions,
  type Wording,
  type WrittenTree,
} from '@ruut/core/internal/rows';
import type { ProjectFiles } from '../project/files.ts';
import { pathOf } from '../project/paths.ts';
import { mend } from './mend/index.ts';
import type { Mended } from './mend/lines.ts';
import { placed, withoutDuplicates } from './place.ts';
import { needsMending, type Rows } from './row.ts';
import { rowsToSpare, sparing } from './spare.ts';

/** A tree whose folder is known, and whose stale rows have been followed. */
export interface FollowedTree extends Rows {
  tree: WrittenTree;
  view: View;
  /** Whether the whole history was read, so that an entry that has moved would have been followed. */
  knowsMoves?: boolean;
  /** Whether a row is removed only if the history explains it. */
  needsProof?: boolean;
  /** Checks a mended text as the original was checked. Without this function, the tree is never mended. */
  recheck?: (text: string) => Rows & { tree: WrittenTree };
}

export interface Mend {
  /** The new lines of the body. Absent if nothing can be mended safely. */
  lines?: Mended;
  /** Whether they have a row in a place where the old ones had none. */
  addsRows?: boolean;
  /** The rows that stay as they are in those lines. */
  spared?: Set<Entry>;
  /** Why some rows, or all, stay stale. */
  obstacle?: string | undefined;
}

const NO_TELLING = 'there is no telling what to write for one of its rows';

/** One for each stale row, and each omitted entry. */
export function findingsOf(followed: FollowedTree, files: ProjectFiles): (Wording & { node: Entry })[] {
  const { view, root, renamedRoot, knowsMoves } = followed;
  const all = flatten(followed.rows);
  const stale = all.filter(needsMending);
  const explain = explainer(view, stale.length > 0 ? all : [], () => files.index, knowsMoves);
  const ofRows = stale.flatMap((row) =>
    row.lookups
      .flatMap((lookup) => (lookup.correction ? (lookup.correction.finding ?? []) : explain(lookup, row)))
      .map((wording) => ({ node: row.node, ...wording })),
  );
  const ofRoot = root && renamedRoot?.finding ? [{ node: root, ...renamedRoot.finding }] : [];
  return [...ofRoot, ...ofRows, ...explainOmissions(omissions(view, followed))];
}

export function mendOf(followed: FollowedTree): Mend {
  const { tree, view, recheck } = followed;
  if (!recheck) return { obstacle: 'its rows are in another file' };
  if (flatten(followed.rows).some(({ lookups }) => lookups.some(({ whereabouts }) => whereabouts?.isUnsure)))
    return { obstacle: NO_TELLING };

  const top = pathOf(view.folder);
  const distinct = withoutDuplicates(followed, top);
  const toSpare = rowsToSpare(distinct, followed.needsProof ?? false);
  const obstacle = toSpare[0]?.[1];
  const spared = new Set(flatten(toSpare.map(([row]) => row)).map(({ node }) => node));
  const rows = placed({ ...followed, rows: sparing(distinct, spared) }, top);
  if (!rows) return { obstacle: NO_TELLING };
  const omitted = omissions(view, { ...followed, rows });
  if (!followed.renamedRoot && omitted.length === 0 && !flatten(rows).some(needsMending)) return { obstacle };

  const lines = mend(tree, { ...followed, rows }, omitted, (text) => {
    const after = recheck(text);
    const isAsMeant = flatten(after.rows).filter(isStale).length === toSpare.length;
    return isAsMeant && omissions(view, after).length === 0 ? after.tree : undefined;
  });
  if (typeof lines === 'string') return { obstacle: obstacle ?? lines };
  return { lines, spared, obstacle, addsRows: omitted.length > 0 || flatten(rows).some(({ movesTo }) => movesTo) };
}
