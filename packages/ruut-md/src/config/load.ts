import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { Disk } from '@ruut/core/internal/disk';
import { Project } from '@ruut/core/node';
import type { DocumentOptions, ExpandOptions } from '../expander/options.ts';
import { type Config, readConfig } from './read.ts';

export const CONFIG_NAMES = ['ruut.config.json', '.md-inc.toml'];

/** The path of the config for a run: the one that `--config` names, or else the nearest. */
export function mainConfigFile(named: string | undefined, root: string | undefined): string | undefined {
  return named === undefined ? findConfig(process.cwd(), new Project(process.cwd(), { root })) : resolve(named);
}

/**
 * @param named says that the user named the file, which may then be anywhere. A config that we found ourselves must not
 * be a link that leads out of its project.
 */
export function loadConfig(file: string, root: string | undefined, named = false): Config {
  const folder = dirname(file);
  const { text } = named ? new Disk().readText(file, file, undefined) : new Project(folder).readText(file);
  return readConfig(file, text, new Project(folder, { root }));
}

export function configIn(folder: string): string | undefined {
  return CONFIG_NAMES.map((name) => join(folder, name)).find((file) => existsSync(file));
}

/** The nearest config from a folder up to the project root. */
function findConfig(folder: string, project: Project): string | undefined {
  const atTop = folder === project.root || !folder.startsWith(project.root);
  return configIn(folder) ?? (atTop ? undefined : findConfig(dirname(folder), project));
}

/** The options of a config, with those of the flags laid over them. */
export function withFlags(config: Config | undefined, flags: ExpandOptions): DocumentOptions {
  const options = config?.options;
  return {
    ...options,
    ...flags,
    tree: { ...options?.tree, ...flags.tree },
    // `--samples` turns them on, and keeps the config's defaults for them.
    samples: options?.samples || flags.samples,
    attributes: { ...options?.attributes, ...flags.attributes },
  };
}
