import { sep } from 'node:path';

/** A path of this system as pages, git and messages spell it: `src\a.ts` on Windows is `src/a.ts`. */
export function withSlashes(path: string): string {
  return sep === '/' ? path : path.replaceAll(sep, '/');
}
