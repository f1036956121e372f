// Finds the folder that a document's paths are relative to, or "start in". That is its own folder or `baseDir`, except
// in the two cases that `startsOf` describes.
import { existsSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { RuutError } from '@ruut/core';
import { TranslatedProject } from '@ruut/core/internal/blocks';
import type { Disk } from '@ruut/core/internal/disk';
import type { Project, ProjectOptions } from '@ruut/core/node';
import { isAsciiDoc } from '../text/file-types.ts';
import type { DocumentOptions } from './options.ts';

export interface Start {
  /** For the paths of blocks. */
  folder: string;
  /** For the paths of markers and include lines. */
  base: string;
  project: Project;
}

/**
 * Where a document's paths start, and for two kinds of page, a second place to try if the first gives errors.
 *
 * If `README.md` is a link to `docs/index.md`, its paths start in `docs`. With an `.md-inc.toml`, they start in the
 * folder of that file. In both cases, a path that is not found there is looked for beside `README.md` itself.
 *
 * That does not help a block with a bare `verify`: it names no path that could be missing, and just fails in the wrong
 * folder. So a page that has errors is expanded once more, with all its paths starting beside `README.md`.
 */
export function startsOf(file: string | undefined, options: DocumentOptions, disk: Disk): [Start, Start?] {
  const projectOptions = { root: options.root, encoding: options.encoding, disk };
  const baseDir = options.baseDir === undefined ? undefined : resolve(options.baseDir);
  const named = file ? dirname(file) : process.cwd();
  const asNamed = { folder: named, base: baseDir ?? named, project: new TranslatedProject(named, projectOptions) };

  const real = file ? realFolderOf(file, asNamed.project) : named;
  const config = (baseDir === undefined && !isAsciiDoc(file) && options.configFolder) || real;
  if (real === named && config === named) return [asNamed];
  const project = new FallbackProject({ config, real, named }, projectOptions);
  return [{ folder: real, base: baseDir ?? real, project }, asNamed];
}

/** The folder of the file that a link leads to. If that is outside the project, it is the folder of the link. */
function realFolderOf(file: string, project: Project): string {
  try {
    const { real, names } = project.locate(file);
    return dirname(real === file ? file : join(project.root, ...names));
  } catch (error) {
    if (error instanceof RuutError) return dirname(file);
    throw error;
  }
}

type Folders = Record<'config' | 'real' | 'named', string>;

/** A project in which a path of the page has several folders to start from. */
class FallbackProject extends TranslatedProject {
  readonly #folders: Folders;

  constructor(folders: Folders, options: ProjectOptions) {
    super(folders.real, options);
    this.#folders = folders;
  }

  override resolve(typed: string, folder: string): string {
    const { config, real, named } = this.#folders;
    const own = super.resolve(typed, folder);
    if (folder !== real) return own;
    // md-inc includes only files, so the `.` of `. | ruut` is the page's own folder.
    const besideConfig = super.resolve(typed, config);
    if (existsSync(besideConfig) && statSync(besideConfig).isFile()) return besideConfig;
    return [own, super.resolve(typed, named)].find((path) => existsSync(path)) ?? besideConfig;
  }
}
