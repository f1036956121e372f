import type { View } from '@ruut/core/internal/disk';
import {
  type CheckedRow,
  type CheckedTree,
  checkRows,
  type Entry,
  firstLine,
  flatten,
  hasExtension,
  isFound,
  type Lookup,
  leadsNowhere,
  likelyPath,
  undecorated,
  type WrittenTree,
} from '@ruut/core/internal/rows';

/** `[name].go`, `{{ name }}.go`, `your_plugin`, `xxx.ts` and `YYYY-MM-DD.md` stand for a name that the reader picks. */
const EXAMPLE_NAME = /\[[^[]*\]|^\$|\{\{|(?<![A-Za-z])(?:[Yy]our|YOUR|xxx|(?:XX+|NN+|YYYY\w*)(?![A-Za-z]))/;
/** `../shared`, `~/.config` and `https://…`. */
const ELSEWHERE = /^(?:\.\.|~|\w+:)$/;
const HAS_A_WORD = /[\p{L}\p{N}]/u;

/** Turns a missing row into a placeholder if it may never have meant a real entry, such as `your_plugin/` or prose. */
export function excuseDoubts(tree: WrittenTree, view: View, { root, rows }: CheckedTree): void {
  const all = flatten(rows);
  if (!all.some(({ lookups }) => lookups.some(leadsNowhere))) return;
  // If one row has a description after a single space, as in `src the code`, then `old the first try` is a missing
  // folder with a description too, and is not prose.
  const describesAfterOneSpace = all.some((row) => isFound(row) && !pathOf(row.node).endsWith(matchedName(row)));
  const otherRoots = new Set(root ? tree.roots.filter((node) => !tree.hasConnector(node)) : []);

  function isProse(node: Entry): boolean {
    const path = pathOf(node);
    if (node.children || isFileLike(path)) return false;
    const words = path.split(/\s+/).length;
    return tree.hasConnector(node) ? words > 2 && !describesAfterOneSpace : words > 1 || tree.format === 'tree';
  }

  /** A row such as `Build files`, which only groups entries of the folder that it stands in. */
  function isHeading(node: Entry, { folders }: Lookup): boolean {
    if (!node.children || pathOf(node).endsWith('/')) return false;
    const found = checkRows(view, node.children, folders).filter(isFound).length;
    return found > (/\s/.test(pathOf(node)) ? 0 : node.children.length / 2);
  }

  function isDoubtful(lookup: Lookup, node: Entry): boolean {
    const { end, name } = lookup;
    // Rows below a file describe its contents, such as its functions.
    if (end === 'file') return true;
    if (EXAMPLE_NAME.test(name) || ELSEWHERE.test(name) || !HAS_A_WORD.test(name)) return true;
    // A second tree in the block may show another folder.
    return otherRoots.has(node) || isProse(node) || isHeading(node, lookup);
  }

  for (const row of all) {
    row.lookups = row.lookups.map((lookup) =>
      leadsNowhere(lookup) && isDoubtful(lookup, row.node)
        ? { ...lookup, end: 'placeholder', isDoubted: true }
        : lookup,
    );
  }
}

function pathOf({ label }: Entry): string {
  return likelyPath(undecorated(firstLine(label)));
}

function isFileLike(path: string): boolean {
  return path.endsWith('/') || hasExtension(path);
}

/** For a found row with spaces in its text, the name that matched: `src` for `src the code`. Otherwise it is empty. */
function matchedName({ lookups: [lookup], node }: CheckedRow): string {
  const path = pathOf(node);
  return /\s/.test(path) && !path.endsWith('/') ? (lookup?.steps.at(-1)?.typed ?? '') : '';
}
