import { type FSWatcher, watch } from 'node:fs';
import { basename, dirname } from 'node:path';
import { fileError } from '@ruut/core/internal';

/** Editors save in several steps. */
const SETTLE_MILLISECONDS = 50;

export interface Watched {
  /** Files that were read, written or looked for. */
  files: Set<string>;
  /** Folders whose list of names matters. */
  folders: Set<string>;
}

/**
 * Runs now, and again whenever something that the last run read changes. Only folders are watched,
 * one level each: a watch on a file is lost when an editor replaces it.
 */
export async function runOnChange(run: () => Promise<Watched>): Promise<never> {
  let watchers = new Map<string, FSWatcher>();
  let wake = (): void => {};
  let dirty = false;
  let known = new Set<string>();

  for (;;) {
    dirty = false;
    const { files, folders } = await run();
    const previous = watchers;
    watchers = new Map();
    const names = new Map<string, Set<string>>();

    function follow(folder: string, name?: string): void {
      const wanted = names.get(folder) ?? new Set<string>();
      names.set(folder, name ? wanted.add(name) : wanted);
      if (watchers.has(folder)) return;
      try {
        const watcher = watch(folder, (event, changed) => {
          const listed = event === 'rename' && folders.has(folder) && !changed?.startsWith('.ruut-');
          if (changed && !listed && !wanted.has(changed) && changed !== basename(folder)) return;
          dirty = true;
          wake();
        });
        watchers.set(
          folder,
          watcher.on('error', () => wake()),
        );
      } catch (error) {
        // The folder is not there yet, so its parent is watched for it.
        if (!/^(?:ENOENT|ENOTDIR|EACCES)$/.test((error as NodeJS.ErrnoException).code ?? ''))
          throw fileError(error, 'watch', folder);
        if (dirname(folder) !== folder) follow(dirname(folder), basename(folder));
      }
    }
    for (const folder of folders) follow(folder);
    for (const file of files) follow(dirname(file), basename(file));
    for (const watcher of previous.values()) watcher.close();

    // What was not watched during the run may have changed since it was read.
    const paths = [...files, ...folders];
    const blind = paths.some((path) => !known.has(path));
    known = new Set(paths);
    if (!dirty && !blind) await new Promise<void>((resolve) => (wake = resolve));
    await new Promise((resolve) => setTimeout(resolve, SETTLE_MILLISECONDS));
  }
}
