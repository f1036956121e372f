// Annotations for GitHub Actions, and a guard that keeps it from reading our other output as commands.
import { existsSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import type { RuutError } from '@ruut/core';
import { findRepository, namesBelow, withSlashes } from '@ruut/core/internal/disk';
import { inert } from '@ruut/core/internal/errors';

/** The line that makes GitHub show a problem beside its file. Empty anywhere else. */
export function annotation({ file, line, column, message }: RuutError, level: 'error' | 'warning'): string {
  if (process.env.GITHUB_ACTIONS !== 'true') return '';
  const path = file && withSlashes(relative(checkoutOf(file), file));
  const properties = [
    path && `file=${inert(path).replace(/[%\r\n:,]/g, encodeURIComponent)}`,
    line && `line=${line}`,
    column && `col=${column}`,
  ]
    .filter(Boolean)
    .join(',');
  return `::${level}${properties && ` ${properties}`}::${inert(message).replace(/[%\r\n]/g, encodeURIComponent)}\n`;
}

/**
 * The folder that GitHub's paths start from: the outermost repository in the workspace. `actions/checkout` with `path:`
 * puts it below the workspace, and the nearest repository may be a submodule.
 */
function checkoutOf(file: string): string {
  const workspace = resolve(process.env.GITHUB_WORKSPACE ?? '');
  let folder = workspace;
  for (const name of namesBelow(workspace, file) ?? []) {
    if (existsSync(join(folder, '.git'))) return folder;
    folder = join(folder, name);
  }
  return findRepository(dirname(file)) ?? workspace;
}

/**
 * Keeps GitHub from obeying a workflow command such as `::error::` in a diff. The diff cannot be escaped, since
 * `git apply` needs it exact, so commands are turned off around it.
 */
export function withoutCommands(diff: string): string {
  if (inert(diff) === diff) return diff;
  const token = crypto.randomUUID();
  return `::stop-commands::${token}\n${diff}::${token}::\n`;
}
