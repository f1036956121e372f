import { join } from 'node:path';
import { RuutError } from '@ruut/core';
import type { Folder } from '@ruut/core/internal/disk';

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

/** Whether the project calls itself by this name. The root folder's name is not used, as it differs between clones. */
export function isProjectName(root: Folder, name: string): boolean {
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
