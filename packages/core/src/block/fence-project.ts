import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { namesBelow } from '../node/paths.ts';
import { Project } from '../node/project.ts';

/** Where no `.git` marks the root, a working folder that the host names counts as that of the process does. */
export function rootOf(folder: string, cwd: string): string | undefined {
  if (cwd === process.cwd() || !namesBelow(cwd, folder)) return undefined;
  const { root } = new Project(folder);
  return existsSync(join(root, '.git')) || namesBelow(root, cwd) ? undefined : cwd;
}
