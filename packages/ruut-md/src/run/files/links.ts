// What a search does with symbolic links.
import { statSync } from 'node:fs';
import { dirname } from 'node:path';
import { RuutError } from '@ruut/core';
import { namesBelow } from '@ruut/core/internal';
import type { Project } from '@ruut/core/node';

/** Follows links to files and folders of one project, and to each folder once, so that no loop is walked. */
export class Links {
  readonly #project: Project;
  readonly #entered = new Set<string>();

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

    const parent = this.follow(dirname(link));
    if (parent instanceof RuutError || namesBelow(target.real, parent.real) || this.#entered.has(target.real))
      return undefined;
    this.#entered.add(target.real);
    return 'folder';
  }
}
