import { labelOf } from '../disk/names.ts';
import { ProjectFiles } from './files.ts';
import type { History, Snapshot } from './history.ts';

/** The drawings of one page were often written in one commit. Each snapshot lists the whole project, so few are kept. */
const SNAPSHOTS_KEPT = 4;

/** A project's history, in the form of folders that a tree can be checked against. */
export class Past {
  readonly history: History;
  readonly today: ProjectFiles;
  readonly #snapshots = new Map<string, ProjectFiles>();
  #ever: ProjectFiles | undefined;
  #removedNames: Set<string> | undefined;

  constructor(today: ProjectFiles, history: History) {
    this.today = today;
    this.history = history;
  }

  /** All that the project ever had, side by side. */
  get ever(): ProjectFiles {
    this.#ever ??= this.today.with(this.history.removedFiles());
    return this.#ever;
  }

  /** Whether the project once had a path, and no longer has it. */
  isGone(path: string): boolean {
    return !this.today.has(path) && this.history.wasRemoved(path);
  }

  /** Whether a name, as it is drawn, is part of any path that was removed. */
  wasNameRemoved(label: string): boolean {
    if (!this.#removedNames) {
      this.#removedNames = new Set();
      for (const file of this.history.removedFiles())
        for (const name of file.split('/')) this.#removedNames.add(labelOf(name));
    }
    return this.#removedNames.has(label);
  }

  filesOf({ commit, files }: Snapshot): ProjectFiles {
    const listed = this.#snapshots.get(commit) ?? ProjectFiles.listed(this.today.root.project, files());
    if (this.#snapshots.set(commit, listed).size > SNAPSHOTS_KEPT)
      this.#snapshots.delete(this.#snapshots.keys().next().value as string);
    return listed;
  }
}
