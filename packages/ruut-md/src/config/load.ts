import { dirname, resolve } from 'node:path';
import { Disk } from '@ruut/core/internal/disk';
import { Project } from '@ruut/core/node';
import { type Config, findConfig } from './find.ts';
import { readConfig } from './read.ts';

/** The path of the config for a run: the one that `--config` names, or else the nearest. */
export function mainConfigFile(named: string | undefined, root: string | undefined): string | undefined {
  return named === undefined ? findConfig(process.cwd(), new Project(process.cwd(), { root })) : resolve(named);
}

/** @param named is whether the user named the file, who may name any. One that we found must not be a link out of its project. */
export function loadConfig(file: string, root: string | undefined, named = false): Config {
  const folder = dirname(file);
  const { text } = named ? new Disk().readText(file, file, undefined) : new Project(folder).readText(file);
  return readConfig(file, text, new Project(folder, { root }));
}
