import { quote, RuutError } from './error.ts';
import { checkLimit } from './limits.ts';
import type { TreeNode } from './tree.ts';

/** How to read a graph of objects: each accessor is a key or a function. */
export interface Accessors<T> {
  label: KeyOf<T> | ((item: T) => unknown);
  children: KeyOf<T> | ((item: T) => Iterable<T> | null | undefined);
}

type KeyOf<T> = T extends object ? keyof T : never;

/**
 * Turns any object graph into trees. An object reached twice is drawn twice; a cycle is an error.
 * With a key for `label`, a string or number among the objects is its own label.
 */
export function fromObjects<T>(roots: T | readonly T[], accessors: Accessors<T>): TreeNode[] {
  const ancestors = new Map<T, string>();
  let count = 0;

  function read(item: T, accessor: Accessors<T>['label'], ofScalar: unknown): unknown {
    if (typeof accessor === 'function') return accessor(item);
    return Object(item) === item ? item[accessor as keyof T] : ofScalar;
  }

  function convert(item: T, depth: number): TreeNode {
    const label = String(read(item, accessors.label, item) ?? '<missing>');
    if (ancestors.has(item))
      throw new RuutError(
        'cycle',
        `the objects form a cycle: ${[...ancestors.values(), label].map(quote).join(' → ')}`,
      );
    checkLimit('depth', depth);
    checkLimit('nodes', ++count);

    ancestors.set(item, label);
    const below = (read(item, accessors.children, undefined) ?? []) as Iterable<T>;
    const children = Array.from(below, (child) => convert(child, depth + 1));
    ancestors.delete(item);
    return children.length > 0 ? { label, children } : { label };
  }

  return ((Array.isArray(roots) ? roots : [roots]) as T[]).map((root) => convert(root, 1));
}
