// Tells the rows and the drawings that were never meant to show real files.
import type { Folder, View } from '@ruut/core/internal/disk';
import { quote } from '@ruut/core/internal/errors';
import {
  type CheckedRow,
  checkRows,
  type Entry,
  firstLine,
  flatten,
  hasExtension,
  isFound,
  type Lookup,
  leadsNowhere,
  likelyPath,
  namesOf,
  undecorated,
  type WrittenTree,
} from '@ruut/core/internal/rows';
import { rootName } from './root-name.ts';
import type { Row, RowLookup, Rows } from './row.ts';

/** `[name].go`, `{{ name }}.go`, `your_plugin`, `xxx.ts` and `YYYY-MM-DD.md` stand for a name that the reader picks. */
const EXAMPLE_NAME = /\[[^[]*\]|^\$|\{\{|(?<![A-Za-z])(?:[Yy]our|YOUR|xxx|(?:XX+|NN+|YYYY\w*)(?![A-Za-z]))/;
/** `../shared`, `~/.config` and `https://…`. */
const ELSEWHERE = /^(?:\.\.|~|\w+:)$/;
/** `your-plugin`, `myApp`, `example-chart`, `foo` and `<name>`, but not `<repo>` or `{project-root}`. */
const EXAMPLE_ROOT =
  /^(?:(?:[Yy]our|[Mm]y|[Ee]xample|[Ss]ample|[Ff]oo)(?![a-z])|(?:YOUR|MY)[-_]|[<{[$](?!.*(?:root|repo)))/;
/** Words with which a text announces something made up, planned, or of the reader's. */
const EXAMPLE_INTRO = new RegExp(
  [
    String.raw`\b(?:for (?:example|instance)|e\.g\.|an example|suppose|imagine|typical|proposed|planned)`,
    String.raw`\b(?:example|sample|recommended|suggested) (?:\w+ )?(?:structure|layout|tree)`,
    String.raw`\b(?:might|may|could|would|should|will) (?:now |then )?(?:look|have|contain|create|generate)\b`,
    String.raw`\byour (?:own |new )?(?:[\w-]+ )?(?:project|app|plugin|package|module|extension|folder|directory)`,
    '^[#* ]*example\\W*$|例如|示例',
  ].join('|'),
  'im',
);
const HAS_A_WORD = /[\p{L}\p{N}]/u;

/** Turns a missing row into a placeholder if it may never have meant a real entry, such as `your_plugin/` or prose. */
export function excusingExamples(tree: WrittenTree, view: View, { root, rows }: Rows): Row[] {
  const all = flatten(rows);
  if (!all.some(({ lookups }) => lookups.some(leadsNowhere))) return rows;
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

  function mayBeMadeUp(lookup: Lookup, node: Entry): boolean {
    const { end, name } = lookup;
    // Rows below a file describe its contents, such as its functions.
    if (end === 'file') return true;
    if (EXAMPLE_NAME.test(name) || ELSEWHERE.test(name) || !HAS_A_WORD.test(name)) return true;
    // A second tree in the block may show another folder.
    return otherRoots.has(node) || isProse(node) || isHeading(node, lookup);
  }

  function excusing(row: Row): Row {
    const lookups = row.lookups.map(
      (lookup): RowLookup =>
        leadsNowhere(lookup) && mayBeMadeUp(lookup, row.node)
          ? { ...lookup, end: 'placeholder', isExcused: true }
          : lookup,
    );
    return { ...row, lookups, children: row.children.map(excusing) };
  }
  return rows.map(excusing);
}

/**
 * Why a drawing seems to be an example, if it presents itself as one.
 *
 * @param intro is the text that leads to it.
 */
export function whyExample({ root }: Rows, folder: Folder, intro: string): string | undefined {
  const name = root && rootName(root, folder) === 'other' ? namesOf(root).at(-1) : undefined;
  if (name !== undefined && EXAMPLE_ROOT.test(name)) return `its root ${quote(name)} is the name of an example`;
  const [words] = EXAMPLE_INTRO.exec(intro) ?? [];
  return words && `the text above it calls it an example, with ${quote(words)}`;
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
