// Annotations for GitHub Actions, and a guard that keeps it from reading our other output as commands.
import { relative } from 'node:path';
import type { RuutError } from '@ruut/core';
import { withSlashes } from '@ruut/core/internal/disk';
import { inert } from '@ruut/core/internal/errors';

/** The line that makes GitHub show a problem beside its file. Empty anywhere else. */
export function annotation({ file, line, column, message }: RuutError, level: 'error' | 'warning'): string {
  if (process.env.GITHUB_ACTIONS !== 'true') return '';
  const path = file && withSlashes(relative(process.env.GITHUB_WORKSPACE ?? '', file));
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
 * Keeps GitHub from obeying a workflow command such as `::error::` in a diff. The diff cannot be escaped, since
 * `git apply` needs it exact, so commands are turned off around it.
 */
export function withoutCommands(diff: string): string {
  if (inert(diff) === diff) return diff;
  const token = crypto.randomUUID();
  return `::stop-commands::${token}\n${diff}::${token}::\n`;
}
