// What the commands print for GitHub Actions, and what they must keep it from reading.
import { relative, sep } from 'node:path';
import type { RuutError } from '@ruut/core';
import { inert } from '@ruut/core/internal/errors';

/** The line that makes GitHub show a problem beside its file. Empty anywhere else. */
export function annotation({ file, line, column, message }: RuutError, level: 'error' | 'warning'): string {
  if (process.env.GITHUB_ACTIONS !== 'true') return '';
  const path = file && relative(process.env.GITHUB_WORKSPACE ?? '', file).replaceAll(sep, '/');
  const properties = [
    path && `file=${inert(path).replace(/[%\r\n:,]/g, encodeURIComponent)}`,
    line && `line=${line}`,
    column && `col=${column}`,
  ]
    .filter(Boolean)
    .join(',');
  return `::${level}${properties && ` ${properties}`}::${inert(message).replace(/[%\r\n]/g, encodeURIComponent)}\n`;
}

/** A diff must stay exact, for `git apply`. If it holds a workflow command, GitHub is told to obey none while it prints. */
export function withoutCommands(diff: string): string {
  if (inert(diff) === diff) return diff;
  const token = crypto.randomUUID();
  return `::stop-commands::${token}\n${diff}::${token}::\n`;
}
