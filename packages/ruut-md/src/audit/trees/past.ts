import { labelOf } from '@ruut/core/internal/disk';
import type { Asking, History, Whereabouts } from '../git/history.ts';
import type { Page } from '../pages.ts';
import type { ProjectFiles } from '../project/files.ts';
import { folderOf, split } from '../project/paths.ts';

const known = new WeakMap<ProjectFiles, Past>();

/** This makes git read the history, so ask only for a tree that may be stale. */
export function* pastOf({ files, repository }: Page): Asking<Past> {
  const history = yield* repository.history();
  const past = known.get(files) ?? new Past(files, history);
  known.set(files, past);
  return past;
}

/** A project's history, in the form of folders that a tree can be checked against. */
class Past {
  readonly history: History;
  readonly today: ProjectFiles;
  #ever: ProjectFiles | undefined;
  #goneNames: Set<string> | undefined;

  constructor(today: ProjectFiles, history: History) {
    this.today = today;
    this.history = history;
  }

  /** Today's files together with every file that was ever removed, as if all existed at once. */
  get ever(): ProjectFiles {
    this.#ever ??= this.today.with(this.history.removedFiles());
    return this.#ever;
  }

  /** Whether the project once had a path, and no longer has it. */
  isGone(path: string): boolean {
    return !this.today.has(path) && this.history.wasRemoved(path);
  }

  /**
   * Where the entry is that a path meant in a commit. A row may have been stale by then, and so means the last entry
   * that had the path. The result is `undefined` if the entry is still there, or never was.
   */
  *whereIs(path: string, commit: string | undefined): Asking<Whereabouts | undefined> {
    const { history } = this;
    const isGone = this.isGone(path);
    const mayBeAnother = (): boolean =>
      history.mayBeTakenOver(path) || (!this.today.folder(path) && history.wasRemoved(path));
    if (!isGone && (commit === undefined || !mayBeAnother())) return undefined;
    if (commit !== undefined && history.had(path, commit)) return yield* history.whereIs(path, commit);
    return isGone ? yield* history.whereIs(path) : undefined;
  }

  /** Whether a file or a folder of this name, as it is drawn, is gone from anywhere in the project. */
  isNameGone(label: string): boolean {
    if (!this.#goneNames) {
      this.#goneNames = new Set();
      for (const file of this.history.removedFiles())
        for (let path = file; !this.today.has(path); path = folderOf(path))
          this.#goneNames.add(labelOf(split(path)[1]));
    }
    return this.#goneNames.has(label);
  }
}

export type { Past };
