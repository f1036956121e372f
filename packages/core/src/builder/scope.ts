import { AsyncLocalStorage } from 'node:async_hooks';
import type { TreeNode } from '../tree.ts';

/**
 * One call of `branch` that has not ended. Each async task has a chain of these, from its latest call back through
 * `outer`. All trees share that chain: after `a.branch('x')` and `b.branch('y')`, a leaf of `a` skips `y` to find `x`.
 */
export interface Scope {
  /** Tells which tree the branch belongs to. `clear` gives a tree a new array, so its old scopes no longer match. */
  roots: TreeNode[];
  node: TreeNode;
  outer: Scope | undefined;
  /** A timer that was set in a branch may fire after it has ended, with this scope still in its chain. */
  exited: boolean;
}

const storage = new AsyncLocalStorage<Scope>();

/** The branch of a tree that the running task is in. */
export function currentScope(roots: TreeNode[]): Scope | undefined {
  let scope = storage.getStore();
  while (scope && (scope.exited || scope.roots !== roots)) scope = scope.outer;
  return scope;
}

/** Opens a branch for the callback and all the tasks that it starts. */
export function runInScope<T>(roots: TreeNode[], node: TreeNode, callback: () => T): T {
  return storage.run(newScope(roots, node), callback);
}

/** Opens a branch for the rest of the running task, until it is marked as exited. */
export function enterScope(roots: TreeNode[], node: TreeNode): Scope {
  const scope = newScope(roots, node);
  storage.enterWith(scope);
  return scope;
}

function newScope(roots: TreeNode[], node: TreeNode): Scope {
  let outer = storage.getStore();
  while (outer?.exited) outer = outer.outer;
  return { roots, node, outer, exited: false };
}
