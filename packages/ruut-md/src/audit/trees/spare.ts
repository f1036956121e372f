// The stale rows that `--fix` leaves to the author, while it mends the others.
import { type Entry, flatten, leadsNowhere, likelyPath, undecorated } from '@ruut/core/internal/rows';
import type { Row } from './row.ts';

const UNEXPLAINED = 'git knows of no such entry, so it may be an example; name the page to have its row removed';
const DESCRIBES = 'a row that would go describes something that still exists';

/**
 * For each row that must not be removed, the reason. It is spared together with all the rows below it.
 *
 * @param needsProof is whether only the history can tell that a row once meant a real entry.
 */
export function rowsToSpare(rows: Row[], needsProof: boolean): [Row, reason: string][] {
  return rows.flatMap((row): [Row, string][] => {
    const dead = row.lookups.filter(leadsNowhere);
    if (needsProof && dead.some(({ whereabouts, correction }) => !whereabouts && !correction))
      return [[row, UNEXPLAINED]];
    if (dead.length > 0 && flatten([row]).some(losesDescription)) return [[row, DESCRIBES]];
    return rowsToSpare(row.children, needsProof);
  });
}

/** The rows, with the spared ones passed over as if git ignored them. */
export function sparing(rows: Row[], spared: ReadonlySet<Entry>): Row[] {
  return rows.map((row) =>
    spared.has(row.node)
      ? { node: row.node, lookups: [{ steps: [], end: 'skipped', folders: [], name: '' }], children: [] }
      : { ...row, children: sparing(row.children, spared) },
  );
}

function losesDescription({ node, lookups, children }: Row): boolean {
  if (!lookups.some(({ livesOn }) => livesOn)) return false;
  const text = undecorated(node.label).trim();
  // The rows below a file, such as its functions, describe it too.
  const hasContents = node.children !== undefined && children.length === 0;
  return node.comment !== undefined || hasContents || /\s/.test(text) || likelyPath(text) !== text;
}
