import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { RuutError } from '@ruut/core';
import type { Project } from '@ruut/core/node';
import type { DocumentOptions } from '../expander/options.ts';

export const CONFIG_NAMES = ['ruut.config.json', '.md-inc.toml'];

/** A config file of either kind. Its paths are absolute, and inside the project. */
export interface Config {
  file: string;
  /** The project that the config is in. Nothing that it names may lead out of that. */
  project: Project;
  /** Names or globs, relative to the file's folder. */
  files: string[];
  /** Each template, and the file that it makes. */
  templates: Map<string, string>;
  options: DocumentOptions;
  /** Where the results of `files` go instead of in place. */
  outDir: string | undefined;
  /** Folders whose own config runs before and after this one. */
  before: string[];
  after: string[];
  warnings: RuutError[];
}

export function configIn(folder: string): string | undefined {
  return CONFIG_NAMES.map((name) => join(folder, name)).find((file) => existsSync(file));
}

/** The nearest config from a folder up to the project root. */
export function findConfig(folder: string, project: Project): string | undefined {
  const atTop = folder === project.root || !folder.startsWith(project.root);
  return configIn(folder) ?? (atTop ? undefined : findConfig(dirname(folder), project));
}
