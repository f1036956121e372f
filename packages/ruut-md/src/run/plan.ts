import { existsSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { RuutError } from '@ruut/core';
import { Disk, displayPath, quote } from '@ruut/core/internal';
import { Project } from '@ruut/core/node';
import { CONFIG_NAMES, type Config, configIn, findConfig } from '../config/find.ts';
import { readConfig } from '../config/read.ts';
import type { ExpandOptions } from '../expander/options.ts';
import { matchFiles } from './globs.ts';
import type { Watched } from './watch.ts';

/** What the user asked for. */
export interface Request {
  /** As typed; `-` is standard input. */
  files: string[];
  /** `--write`, or `--check` in its place. */
  inPlace: boolean;
  check: boolean;
  watch: boolean;
  out: string | undefined;
  config: string | undefined;
  /** From flags; they beat the config. */
  options: ExpandOptions;
}

/** One document to expand. */
export interface Job {
  /** Absent for standard input. */
  input: string | undefined;
  /** Absent for standard output. */
  output: string | undefined;
  options: ExpandOptions;
  /** The user named this very file, and so expects there to be something to do in it. */
  named: boolean;
}

/**
 * Turns a request and the config into jobs.
 *
 * @param watched is given the files and folders on which the plan depends.
 */
export function plan(request: Request, watched: Watched): Job[] {
  const cwd = process.cwd();
  const configFile = request.config === undefined ? undefined : resolve(request.config);
  const project = new Project(configFile ? dirname(configFile) : cwd, { root: request.options.root });

  function load(file: string): Config {
    watched.files.add(file);
    const { text } =
      file === configFile ? new Disk().readText(file, file, undefined) : new Project(dirname(file)).readText(file);
    return readConfig(file, text, new Project(dirname(file), { root: request.options.root }));
  }

  function job(
    input: string | undefined,
    output: string | undefined,
    config: Config | undefined,
    inPlace: boolean,
    named = false,
  ): Job {
    const { tree, attributes } = request.options;
    const merged = {
      ...config?.options,
      ...request.options,
      tree: { ...config?.options.tree, ...tree },
      attributes: { ...config?.options.attributes, ...attributes },
    };
    return { input, output, options: { ...merged, path: input ?? '<stdin>', inPlace }, named };
  }

  /** A template and its output stand for each other, and are never refreshed in place. */
  function jobsFor(patterns: string[], folder: string, config: Config | undefined, typedByUser: boolean): Job[] {
    const templateOf = new Map([...(config?.templates ?? [])].map(([template, output]) => [output, template]));
    const ignore = patterns.filter((pattern) => pattern.startsWith('!')).map((pattern) => pattern.slice(1));
    const jobs: Job[] = [];
    for (const pattern of patterns.filter((typed) => !typed.startsWith('!'))) {
      const path = typedByUser ? resolve(folder, pattern) : (config as Config).project.resolve(pattern, folder);
      const named = !/[*?[{]/.test(pattern) || existsSync(path);
      const files = named ? [path] : matchFiles(pattern, folder, ignore, watched.folders);
      if (files.length === 0)
        throw new RuutError('missing', `no file matches ${quote(pattern)}`, {
          file: typedByUser ? undefined : config?.file,
        });
      for (const file of files) {
        if (!typedByUser) config?.project.confine(file);
        const output = config?.outDir ? join(config.outDir, basename(file)) : file;
        if (output !== file) config?.project.confine(output);
        const template = config?.templates.has(file) ? file : templateOf.get(file);
        if (template === undefined) jobs.push(job(file, output, config, true, named));
        else if (named || template !== file) jobs.push(job(template, config?.templates.get(template), config, false));
      }
    }
    return jobs;
  }

  function ownJobs(config: Config): Job[] {
    const templates = [...config.templates].map(([template, output]) => job(template, output, config, false));
    return [...jobsFor(config.files, dirname(config.file), config, false), ...templates];
  }

  function jobsIn(folder: string, from: Config): Job[] {
    const file = configIn(folder);
    if (!file)
      throw new RuutError('missing', `${displayPath(folder)} has no ${CONFIG_NAMES.join(' or ')}`, { file: from.file });
    return ownJobs(load(file));
  }

  for (const name of CONFIG_NAMES) watched.files.add(join(cwd, name));
  const found = configFile ?? findConfig(cwd, project);
  const config = found === undefined ? undefined : load(found);
  const [first = '-'] = request.files;
  if (!request.inPlace)
    return [job(first === '-' ? undefined : resolve(first), request.out && resolve(request.out), config, false)];

  let jobs: Job[] = [];
  if (request.files.length > 0) jobs = jobsFor(request.files, cwd, config, true);
  else if (config) {
    for (const folder of config.before) jobs = jobs.concat(jobsIn(folder, config));
    jobs = jobs.concat(ownJobs(config));
    for (const folder of config.after) jobs = jobs.concat(jobsIn(folder, config));
  }
  if (jobs.length > 0) return jobs;
  const reason =
    request.files.length > 0
      ? 'only templates match; name their outputs'
      : `name the files, or list them as "files" or "templates" in ${config ? displayPath(config.file) : CONFIG_NAMES[0]}`;
  throw new RuutError('usage', `there is nothing to work on: ${reason}`);
}
