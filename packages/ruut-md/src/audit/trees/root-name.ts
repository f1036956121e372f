// What the root of a drawing is called, compared with the folder that the drawing is checked against.
import { join } from 'node:path';
import { RuutError } from '@ruut/core';
import { type Folder, labelOf } from '@ruut/core/internal/disk';
import { type Entry, namesOf } from '@ruut/core/internal/rows';

/** Where a project states its name: in `"name": "@acme/shop"`, `name = "shop"`, `module acme.dev/shop` or `# shop`. */
const STATED_NAMES: Record<string, RegExp> = {
  'package.json': /"name"\s*:\s*"(?:@[^"/]*\/)?([^"]+)"/,
  'Cargo.toml': /^name\s*=\s*"([^"]+)"/m,
  'pyproject.toml': /^name\s*=\s*["']([^"']+)["']/m,
  'go.mod': /^module[ \t]+(?:\S*\/)?(\S+)/m,
  'README.md': /^# +([\w.-]+)[ \t]*$/m,
};
/** The name stands near the top. */
const SEARCHED_BYTES = 2048;

const stated = new WeakMap<Folder, Set<string>>();

/** The root has the `same` name as the folder, that of the `project`, `none` (as in `.`), or some `other`. */
export type RootName = 'same' | 'project' | 'none' | 'other';

export function rootName(root: Entry | undefined, folder: Folder): RootName {
  const name = root && namesOf(root).at(-1);
  if (name === undefined) return 'none';
  if (folder.parent) return name === folder.label ? 'same' : 'other';
  return isProjectName(folder, name) ? 'project' : 'other';
}

/** Whether the root's whole path is not the end of its folder's, as with `lib/` or `old/src/` for `app/src`. */
export function isMisnamed(root: Entry | undefined, folder: Folder): boolean {
  const path = root ? namesOf(root).join('/') : '';
  if (path === '' || `/${labelOf(folder.inProject)}`.endsWith(`/${path}/`)) return false;
  return folder.parent !== undefined || !isProjectName(folder, path);
}

/** Whether the project calls itself by this name. The root folder's name is not used, as it differs between clones. */
function isProjectName(root: Folder, name: string): boolean {
  const names = stated.get(root) ?? new Set(Object.keys(STATED_NAMES).flatMap((file) => nameIn(root, file) ?? []));
  stated.set(root, names);
  return names.has(name.toLowerCase());
}

function nameIn(root: Folder, file: string): string | undefined {
  if (!root.byLabel().has(file) || root.gitIgnores(file)) return undefined;
  try {
    const top = root.project.readBytes(join(root.path, file)).toString('utf8', 0, SEARCHED_BYTES);
    return STATED_NAMES[file]?.exec(top)?.[1]?.toLowerCase();
  } catch (error) {
    if (error instanceof RuutError) return undefined;
    throw error;
  }
}
