import { type Label, TreeBuilder } from './tree-builder.ts';

export { type Guard, type Label, type ReadOptions, TreeBuilder } from './tree-builder.ts';

const defaultTree = new TreeBuilder();
const namedTrees = new Map<string, TreeBuilder>();

/** The tree of that name, made on first use; with no name, the default tree. */
export function tree(name?: string): TreeBuilder {
  if (name === undefined) return defaultTree;
  const named = namedTrees.get(name) ?? new TreeBuilder();
  namedTrees.set(name, named);
  return named;
}

/** `leaf` of the default tree. */
export const leaf: (label: Label) => void = defaultTree.leaf.bind(defaultTree);

/** `branch` of the default tree. */
export const branch: TreeBuilder['branch'] = defaultTree.branch.bind(defaultTree);
