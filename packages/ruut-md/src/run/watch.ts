import { type FSWatcher, watch } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileError } from '@ruut/core/internal/disk';

/** How long to wait after a change, since editors save in several steps. */
const SETTLE_MILLISECONDS = 50;
const NOT_THERE = /^(?:ENOENT|ENOTDIR|EACCES)$/;

export interface Watched {
  /** Files that the run wrote. */
  written: Set<string>;
  /** Files that were read, written or looked for. */
  files: Set<string>;
  /** Folders whose list of names matters. */
  folders: Set<string>;
}

/**
 * What changed while a run was going on. `own` means only files that it wrote, or that it was the first run to read.
 * `other` means any other file.
 */
type Changes = 'none' | 'own' | 'other';

/**
 * Runs now, and again whenever something that the last run read changes.
 *
 * @param run is told whether it is an echo: a run that was set off by the one before, and not by the user. An echo must
 * not run commands again, or a command that writes a watched file would set off runs without end.
 */
export async function runOnChange(run: (isEcho: boolean) => Promise<Watched>): Promise<never> {
  let watchers: FSWatcher[] = [];
  let known = new Set<string>();
  const changed = new Set<string>();
  let wake = (): void => {};

  async function runAndFollow(isEcho: boolean): Promise<Changes> {
    changed.clear();
    const watched = await run(isEcho);
    const previous = watchers;
    watchers = follow(watched, (path) => {
      changed.add(path);
      wake();
    });
    await settle();
    for (const watcher of previous) watcher.close();

    // A path that was not watched during the run may have changed since it was read.
    const paths = [...watched.files, ...watched.folders];
    const hasNewPaths = paths.some((path) => !known.has(path));
    known = new Set(paths);
    if ([...changed].some((path) => !watched.written.has(path))) return 'other';
    return changed.size > 0 || hasNewPaths ? 'own' : 'none';
  }

  for (;;) {
    let changes = await runAndFollow(false);
    while (changes === 'own') changes = await runAndFollow(true);
    // The user or a command changed another file. In case it was the user, a full run follows, but only one.
    if (changes === 'other') changes = await runAndFollow(false);
    while (changes !== 'none') changes = await runAndFollow(true);
    await new Promise<void>((resolve) => (wake = resolve));
    await settle();
  }
}

/** Waits a moment, and then for the events that have come in by then. */
function settle(): Promise<void> {
  return new Promise((resolve) => setTimeout(() => setImmediate(resolve), SETTLE_MILLISECONDS));
}

/** Only folders are watched, one level each, since a watch on a file is lost when an editor replaces the file. */
function follow({ files, folders }: Watched, onChange: (path: string) => void): FSWatcher[] {
  const watchers: FSWatcher[] = [];
  /** For each watched folder, the names in it that matter. */
  const names = new Map<string, Set<string>>();

  function add(folder: string, name?: string): void {
    const isWatched = names.has(folder);
    const wanted = names.get(folder) ?? new Set([basename(folder)]);
    names.set(folder, name ? wanted.add(name) : wanted);
    if (isWatched) return;
    try {
      const watcher = watch(folder, (event, changed) => {
        const changesList = event === 'rename' && folders.has(folder) && !changed?.startsWith('.ruut-');
        if (!changed || changesList || wanted.has(changed)) onChange(join(folder, changed ?? ''));
      });
      watchers.push(watcher.on('error', () => onChange(folder)));
    } catch (error) {
      if (!NOT_THERE.test((error as NodeJS.ErrnoException).code ?? '')) throw fileError(error, 'watch', folder);
      // The folder is not there yet, so its parent is watched for it.
      if (dirname(folder) !== folder) add(dirname(folder), basename(folder));
    }
  }
  for (const folder of folders) add(folder);
  for (const file of files) add(dirname(file), basename(file));
  return watchers;
}
