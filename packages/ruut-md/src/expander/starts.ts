// Where the paths of a document start. That is its own folder or `baseDir`, but for the two cases in `startsOf`.
import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { RuutError } from '@ruut/core';
import type { Disk } from '@ruut/core/internal';
import { Project, type ProjectOptions } from '@ruut/core/node';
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
 * The starts to try in turn, until the document has no error. A page that is a link starts beside
 * the real page, and a page of md-inc beside its config. Either may also have been written to start
 * beside the page as it is named, so that comes second. Last, each path may take its own pick.
 */
export function startsOf(file: string | undefined, options: DocumentOptions, disk: Disk): [Start, ...Start[]] {
  const projectOptions = { root: options.root, encoding: options.encoding, disk };
  const baseDir = options.baseDir === undefined ? undefined : resolve(options.baseDir);
  const namedFolder = file ? dirname(file) : process.cwd();
  const named = {
    folder: namedFolder,
    base: baseDir ?? namedFolder,
    project: new Project(namedFolder, projectOptions),
  };

  const folder = file ? realFolderOf(file, named.project) : namedFolder;
  const base = baseDir ?? (isAsciiDoc(file) ? undefined : options.configFolder) ?? folder;
  if (folder === named.folder && base === named.base) return [named];

  const fallbacks = new Map([[folder, [namedFolder]]]);
  if (baseDir === undefined) fallbacks.set(base, [folder, namedFolder]);
  return [
    { folder, base, project: new Project(folder, projectOptions) },
    named,
    { folder, base, project: new FallbackProject(folder, projectOptions, fallbacks) },
  ];
}

/** The folder that a page really is in, if that is in its project. */
function realFolderOf(file: string, project: Project): string {
  try {
    const { real, names } = project.locate(file);
    return dirname(real === file ? file : join(project.root, ...names));
  } catch (error) {
    if (error instanceof RuutError) return dirname(file);
    throw error;
  }
}

/** A project in which a path that is not found from one folder is looked for from others. */
class FallbackProject extends Project {
  readonly #fallbacks: Map<string, string[]>;

  constructor(folder: string, options: ProjectOptions, fallbacks: Map<string, string[]>) {
    super(folder, options);
    this.#fallbacks = fallbacks;
  }

  override resolve(typed: string, folder: string): string {
    const paths = [folder, ...(this.#fallbacks.get(folder) ?? [])].map((from) => super.resolve(typed, from));
    return paths.find((path) => existsSync(path)) ?? (paths[0] as string);
  }
}
