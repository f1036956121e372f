// With `links=https://example.com/o/r/tree/main`, the entry `../src` leads to `/o/r/tree/src`, where nothing is.
import { quote } from '../error.ts';
import { rowOf } from '../rows/index.ts';
import type { Entry } from '../tree.ts';

/** `links=.` and `links=../..` have no name that a `../` could take away. */
const ONLY_DOTS = /^(?:\.\.?(?:\/|$))*$/;

/** By how many folders the `../` in the paths of a tree climb out of the base of its links. */
export function levelsClimbed(roots: readonly Entry[], base: string): number {
  let lowest = 0;
  function visit(nodes: readonly Entry[], start: number): void {
    for (const node of nodes) {
      let level = start;
      for (const name of rowOf(node).path.split('/')) {
        if (name === '..') lowest = Math.min(lowest, --level);
        else if (name !== '' && name !== '.') level++;
      }
      if (node.children) visit(node.children, level);
    }
  }
  if (!ONLY_DOTS.test(base)) visit(roots, 0);
  return Math.abs(lowest);
}

/**
 * A warning for such a tree, unless the base ends with the page's folder, so that `../` means the same in both.
 *
 * @param page is the page's folder, and `dir` the folder that is drawn, each as names from the project root.
 */
export function climbWarnings(base: string, levels: number, page: string[], dir: string[] | undefined): string[] {
  const address = `/${base}/`.replace(/\/+$/, '/');
  const endsWithPage = [page, page.map(encodeURIComponent)].some((names) => address.endsWith(`/${names.join('/')}/`));
  if (endsWithPage && levels <= page.length) return [];
  const fromRoot = dir ? `write dir=/${dir.join('/')}` : 'write the paths without it';
  const longerBase = levels <= page.length ? `, or end the address with ${quote(`/${page.join('/')}`)}` : '';
  return [`"../" climbs out of ${quote(base)}, so the links lead elsewhere; ${fromRoot}${longerBase}`];
}
