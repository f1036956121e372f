import { Folder } from '../disk/folder.ts';
import { NameIndex } from '../disk/name-index.ts';
import { View } from '../disk/view.ts';
import type { WrittenTree } from '../formats/written.ts';
import type { Project } from '../node/project.ts';
import type { TreeOptions } from '../options/declaration.ts';
import { splitAtFoundPath } from '../rows/index.ts';
import type { Entry } from '../tree.ts';
import { flatten } from './check.ts';
import { omissions } from './complete.ts';
import { explain } from './explain.ts';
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
  if (options.links !== undefined || options.output === 'html') {
    for (const {
      node,
      lookups: [lookup],
      shorthand,
    } of flatten(checked.rows))
      if (lookup?.end === 'found' && !shorthand)
        splitAtFoundPath(node, lookup.steps.map(({ typed }) => typed).join('/'));
  }
  let index: NameIndex | undefined;
  return explain(view, checked, options.complete ? omissions(view, checked) : [], () => {
    index ??= new NameIndex(view.folder.root, MOST_SEARCHED);
    return index;
  }).map((finding) => ({ node: finding.node, message: messageOf(finding) }));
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
