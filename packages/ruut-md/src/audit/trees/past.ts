import { labelOf } from '@ruut/core/internal/disk';
import type { History } from '../git/history.ts';
import type { ProjectFiles } from '../project/files.ts';
import { folderOf, split } from '../project/paths.ts';

/** A project's history, in the form of folders that a tree can be checked against. */
export class Past {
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
