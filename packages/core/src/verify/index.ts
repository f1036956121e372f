import { Folder } from '../disk/folder.ts';
import { NameIndex } from '../disk/name-index.ts';
import { View } from '../disk/view.ts';
import type { WrittenTree } from '../formats/written.ts';
import type { Project } from '../node/project.ts';
import type { TreeOptions } from '../options/declaration.ts';
import { splitAtFoundPath } from '../rows/index.ts';
import type { Entry } from '../tree.ts';
import { type CheckedRow, flatten, isStale } from './check.ts';
import { omissions } from './complete.ts';
import { explainer, explainOmissions, type Finding } from './explain.ts';
import { checkTree } from './root.ts';
import { ANY_NAME } from './step.ts';
import { messageOf } from './wording.ts';

/** In a project with more entries, the hint of where a file went is not worth the wait. */
const MOST_SEARCHED = 20_000;

/** Checks a hand-written tree against the folder at `path`, which `options.verify` names. */
export function verify(
  project: Project,
  tree: WrittenTree,
  path: string,
  options: TreeOptions,
): { node: Entry; message: string }[] {
  const view = viewAskedFor(Folder.at(project, path), options);
  const checked = checkTree(view, tree, options.verify);
  const rows = flatten(checked.rows);
  if (options.links !== undefined || options.output === 'html') for (const row of rows) markItsPath(row);
  const omitted = explainOmissions(omissions(view, checked));
  const findings = rows.some(isStale) ? [...explainRows(view, rows), ...omitted] : omitted;
  return findings.map((finding) => ({ node: finding.node, message: messageOf(finding) }));
}

/** Once a name is found, we know where it ends and its description starts, which links and HTML need. */
function markItsPath({ node, lookups: [lookup], shorthand }: CheckedRow): void {
  if (lookup?.end === 'found' && !shorthand) splitAtFoundPath(node, lookup.steps.map(({ typed }) => typed).join('/'));
}

function explainRows(view: View, rows: CheckedRow[]): Finding[] {
  let index: NameIndex | undefined;
  const explain = explainer(view, rows, () => {
    index ??= new NameIndex(view.folder.root, MOST_SEARCHED);
    return index;
  });
  return rows.flatMap((row) =>
    row.lookups.flatMap((lookup) => explain(lookup, row)).map((wording) => ({ node: row.node, ...wording })),
  );
}

/**
 * The view of a folder that `verify` names. If git ignores that folder, or everything in it, the author must mean the
 * files that are really there, so ignore rules are switched off.
 */
export function viewAskedFor(folder: Folder, options: TreeOptions): View {
  folder.entries();
  const isLeftOut =
    folder.isIgnored || (folder.gitIgnores(ANY_NAME) && new View(folder, {}).drawn(folder).length === 0);
  return new View(isLeftOut ? folder.withIgnored() : folder, options);
}
