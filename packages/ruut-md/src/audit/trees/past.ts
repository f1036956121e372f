// A project's past, in the form of folders that a tree can be checked against.
import { labelOf } from '@ruut/core/internal/disk';
import type { Asking, History, Whereabouts } from '../git/history.ts';
import type { Page } from '../pages.ts';
import type { ProjectFiles } from '../project/files.ts';
import { folderOf, split } from '../project/paths.ts';

/** What a project once had, but not when, nor what became of it. */
export class GoneFiles {
  readonly today: ProjectFiles;
  /** Today's files together with every file that is gone, as if all existed at once. */
  readonly ever: ProjectFiles;
  /** The paths of the files and folders that are gone. */
  readonly paths: Set<string> = new Set();
  /** Their last names, as they are drawn. */
  readonly names: Set<string> = new Set();

  constructor(today: ProjectFiles, filesEver: string[]) {
    const gone = filesEver.filter((file) => !today.has(file));
    this.today = today;
    this.ever = today.with(gone);
    for (const file of gone) {
      for (let path = file; !this.paths.has(path) && !today.has(path); path = folderOf(path)) {
        this.paths.add(path);
        this.names.add(labelOf(split(path)[1]));
      }
    }
  }
}

export class Past extends GoneFiles {
  readonly history: History;

  constructor(today: ProjectFiles, history: History) {
    super(today, history.files());
    this.history = history;
  }

  /**
   * Where the entry is that a path meant in a commit. A row may have been stale by then, and so means the last entry
   * that had the path. The result is `undefined` if the entry is still there, or never was.
   */
  *whereIs(path: string, commit: string | undefined): Asking<Whereabouts | undefined> {
    const { history, today } = this;
    const isGone = this.paths.has(path);
    const mayBeAnother = (): boolean =>
      history.mayBeTakenOver(path) || (!today.folder(path) && history.wasRemoved(path));
    if (!isGone && (commit === undefined || !mayBeAnother())) return undefined;
    if (commit !== undefined && history.had(path, commit)) return yield* history.whereIs(path, commit);
    return isGone ? yield* history.whereIs(path) : undefined;
  }
}

const goneFiles = new WeakMap<ProjectFiles, GoneFiles>();
const pasts = new WeakMap<ProjectFiles, Past>();

/** This costs git a fraction of what the history does, and is enough to rule out most examples. */
export function* goneFilesOf(page: Page): Asking<GoneFiles> {
  const { files, repository } = page;
  const filesEver = yield* repository.filesEver();
  if (repository.historyIfRead) return yield* pastOf(page);
  if (!goneFiles.has(files)) goneFiles.set(files, new GoneFiles(files, filesEver));
  return goneFiles.get(files) as GoneFiles;
}

export function* pastOf({ files, repository }: Page): Asking<Past> {
  const history = yield* repository.history();
  if (!pasts.has(files)) pasts.set(files, new Past(files, history));
  return pasts.get(files) as Past;
}
