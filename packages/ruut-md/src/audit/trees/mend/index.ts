import { RuutError } from '@ruut/core';
import { type Entry, type Format, flatten, type Omission, type WrittenTree } from '@ruut/core/internal/rows';
import { isGone, isLeaving, type Row, type Rows } from '../row.ts';
import { Lines, type Mended } from './lines.ts';
import { type Addition, additionsTo } from './names.ts';
import { mendParens } from './parens.ts';
import { mendPaths } from './paths.ts';
import { mendRows } from './rows.ts';

const MENDERS: Partial<Record<Format, typeof mendRows>> = {
  tree: mendRows,
  outline: mendRows,
  paths: mendPaths,
  parens: mendParens,
  lisp: mendParens,
};

const MISREAD = 'the new rows would not be read as they are meant';

/**
 * The source of a tree with its stale rows corrected, moved or removed, and the omitted ones added. If that cannot be
 * done safely, it returns the reason.
 *
 * @param reread reads and checks the new text, and gives its tree if nothing is wrong with it.
 */
export function mend(
  tree: WrittenTree,
  checked: Rows,
  omitted: Omission[],
  reread: (text: string) => WrittenTree | undefined,
): Mended | string {
  const mender = MENDERS[tree.format];
  const additions = additionsTo(checked.rows, omitted);
  if (!mender) return `its format is ${tree.format}`;
  // When no row is left, it is more likely that the folder has moved.
  if (checked.rows.every(isGone) && additions.size === 0 && !checked.root) return 'no row would be left';
  const lines = new Lines(tree);
  mender(lines, checked, additions);
  const wider = lines.widened();
  if (wider) mender(wider, checked, additions);
  const mended = (wider ?? lines).result();
  try {
    const after = reread(`${mended.flat().join('\n')}\n`);
    return after && (tree.format === 'paths' || keepsItsRows(tree, checked, additions, after)) ? mended : MISREAD;
  } catch (error) {
    if (error instanceof RuutError) return MISREAD;
    throw error;
  }
}

/** Whether each depth has as many rows as it should. A drawing with uneven indents may nest otherwise once mended. */
function keepsItsRows(
  before: WrittenTree,
  { rows }: Rows,
  additions: Map<Row[], Addition[]>,
  after: WrittenTree,
): boolean {
  const leaving = new Set(flatten(rows).flatMap((row) => (isLeaving(row) ? row.node : [])));
  const addedBeside = new Map([...additions].map(([[first], added]) => [first?.node, added]));
  const nodeOf = (addition: Addition): Entry => (typeof addition === 'string' ? { label: addition } : addition.node);
  const surplus: number[] = [];

  function count(nodes: readonly Entry[], depth: number, sign: number): void {
    const added = nodes.flatMap((node) => addedBeside.get(node)?.map(nodeOf) ?? []);
    for (const { children = [] } of [...nodes.filter((node) => !leaving.has(node)), ...added]) {
      surplus[depth] = (surplus[depth] ?? 0) + sign;
      count(children, depth + 1, sign);
    }
  }
  count(before.roots, 0, 1);
  count(after.roots, 0, -1);
  return surplus.every((difference) => difference === 0);
}
