// What a search does with symbolic links.
import { statSync } from 'node:fs';
import { dirname } from 'node:path';
import { RuutError } from '@ruut/core';
import { namesBelow } from '@ruut/core/internal/disk';
import type { Project } from '@ruut/core/node';

/** How often a search may enter one folder through links. Folders that link to each other have countless paths. */
const MOST_VISITS = 100;

/** Follows links to the files and folders of one project, but not in a loop. */
export class Links {
  readonly #project: Project;
  readonly #entered = new Map<string, number>();

  constructor(project: Project) {
    this.#project = project;
  }

  /** Where a link leads, or the error that says why it is not followed. */
  follow(link: string): { real: string; names: string[] } | RuutError {
    try {
      return this.#project.locate(link);
    } catch (error) {
      if (error instanceof RuutError) return error;
      throw error;
    }
  }

  /** A link that leaves the project counts as a file, so that it gets a warning if the pattern matches its name. */
  kindOf(link: string): 'file' | 'folder' | undefined {
    const target = this.follow(link);
    if (target instanceof RuutError) return 'file';
    const stats = statSync(target.real, { throwIfNoEntry: false });
    if (!stats?.isDirectory()) return stats?.isFile() ? 'file' : undefined;

    const entered = this.#entered.get(target.real) ?? 0;
    if (entered >= MOST_VISITS || this.#wouldLoop(target.real, dirname(link))) return undefined;
    this.#entered.set(target.real, entered + 1);
    return 'folder';
  }

  /** Whether a link in `folder` to the folder `real` is a loop: `real` holds `folder`, or a folder on the way to it. */
  #wouldLoop(real: string, folder: string): boolean {
    const step = this.follow(folder);
    if (step instanceof RuutError) return false;
    return (
      namesBelow(real, step.real) !== undefined || (step.names.length > 0 && this.#wouldLoop(real, dirname(folder)))
    );
  }
}
