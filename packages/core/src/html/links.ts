import { checkLimit } from '../limits.ts';
import { type Entry, firstLine, isPlaceholder } from '../tree.ts';

/** The address of each entry: the base, then the entry's path. A removed entry has nowhere to go. */
export function linkTargets(roots: readonly Entry[], base: string | undefined): Map<Entry, string> {
  const targets = new Map<Entry, string>();
  let size = 0;

  function visit(nodes: readonly Entry[], folder: string, depth: number): void {
    checkLimit('depth', depth);
    for (const node of nodes) {
      if (node.mark === 'removed') continue;
      const names = isPlaceholder(node) ? [] : firstLine(node.label).split('/');
      const path = names
        .filter((name) => name !== '' && name !== '.')
        .map(encode)
        .join('/');
      const target = folder + path + (path && node.label.endsWith('/') ? '/' : '');
      size += target.length;
      checkLimit('output', size);
      if (names.length > 0) targets.set(node, target || './');
      if (node.children?.length) visit(node.children, path ? `${folder}${path}/` : folder, depth + 1);
    }
  }

  if (base !== undefined) visit(roots, /(?:^|[/=#?])$/.test(base) ? base : `${base}/`, 1);
  return targets;
}

function encode(name: string): string {
  return encodeURIComponent(name.toWellFormed());
}
