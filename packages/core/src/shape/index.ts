import { checkLimit } from '../limits.ts';
import type { TreeOptions } from '../options/declaration.ts';
import { joinRows, rowOf } from '../rows/index.ts';
import { type Entry, isFolder } from '../tree.ts';
import { sorted } from './order.ts';

/** Applies `sort`, `depth` and `fold`, in that order. The input is left as it is. */
export function shape(roots: readonly Entry[], options: TreeOptions): readonly Entry[] {
  const { sort = 'none', depth = Infinity, fold = false } = options;
  if (sort === 'none' && depth === Infinity && !fold) return roots;

  function shapeLevel(nodes: readonly Entry[], level: number): Entry[] {
    checkLimit('depth', level + 1);
    return (sort === 'none' ? nodes : sorted(nodes, sort)).map((node): Entry => {
      if (!node.children?.length) return node;
      if (level >= depth) return { ...node, children: [], kind: 'folder' };
      const shaped = { ...node, children: shapeLevel(node.children, level + 1) };
      return fold ? folded(shaped) : shaped;
    });
  }
  return shapeLevel(roots, 0);
}

/** Joins a folder with its only child, unless the folder's comment or either one's mark would then cover both. */
function folded(node: Entry & { children: Entry[] }): Entry {
  const [child, sibling] = node.children;
  if (!child || sibling || !isFolder(child) || rowOf(node).path === '.') return node;
  if (node.comment !== undefined || node.mark !== child.mark) return node;
  return joinRows(node, child);
}
