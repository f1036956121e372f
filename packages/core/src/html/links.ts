import { checkLimit } from '../limits.ts';
import { rowOf } from '../rows/index.ts';
import { type Entry, isPlaceholder } from '../tree.ts';

/** The address of each entry: the base, then the entry's path. A removed entry gets none. */
export function linkTargets(roots: readonly Entry[], base: string | undefined): Map<Entry, string> {
  const targets = new Map<Entry, string>();
  let size = 0;

  function visit(nodes: readonly Entry[], folder: string, depth: number): void {
    checkLimit('depth', depth);
    for (const node of nodes) {
      if (node.mark === 'removed') continue;
      const row = rowOf(node);
      const names = isPlaceholder({ ...node, label: row.name }) ? [] : row.path.split('/');
      const path = names
        .filter((name) => name !== '' && name !== '.')
        .map(encode)
        .join('/');
      // `row.path` has only the first line of a name, so for a name such as `a\nb/` the final slash is in `row.name`.
      const slash = path && (/[\r\n]/.test(row.name) ? row.name : row.path).endsWith('/');
      const target = folder + path + (slash ? '/' : '');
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
