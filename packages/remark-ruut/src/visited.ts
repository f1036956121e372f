// Records the pages of an Astro site that a plugin of ours has been through, so that the others can be reported.
import { resolve } from 'node:path';
import { processWide } from './process-wide.ts';

const visited = processWide('visited', new Set<string>());

export function markVisited(page: string): void {
  visited.add(resolve(page));
}

export function wasVisited(page: string): boolean {
  return visited.has(resolve(page));
}
