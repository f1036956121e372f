import { basename, dirname, join, resolve } from 'node:path';
import { RuutError } from '@ruut/core';
import { type Disk, fileError, inCaseOfDisk } from '@ruut/core/internal/disk';
import { displayPath } from '@ruut/core/internal/errors';
import { Project } from '@ruut/core/node';
import { CONFIG_NAMES, configIn, loadConfig, mainConfigFile, withFlags } from '../config/load.ts';
import type { Config } from '../config/read.ts';
import { type PatternOrigin, type Selected, selectFiles } from './files/select.ts';
import type { Job, Request } from './job.ts';
import type { Watched } from './watch.ts';

/** Turns a request and the config into jobs. */
export class Planner {
  readonly warnings: RuutError[] = [];
  readonly #request: Request;
  readonly #disk: Disk;
  readonly #watched: Watched;

  /** @param watched collects the files and folders on which the plan depends. */
  constructor(request: Request, disk: Disk, watched: Watched) {
    this.#request = request;
    this.#disk = disk;
    this.#watched = watched;
  }

  jobs(): Job[] {
    const { files, inPlace, out } = this.#request;
    const config = this.#mainConfig();
    if (!inPlace) {
      const [template = '-'] = files;
      return [this.#job(template === '-' ? undefined : fromCommandLine(template), out && fromCommandLine(out), config)];
    }
    if (files.length > 0) return this.#typedJobs(config);

    const jobs = config ? this.#configsOf(config).flatMap((each) => this.#listedJobs(each)) : [];
    if (jobs.length > 0) return jobs;
    const name = config ? displayPath(config.file) : CONFIG_NAMES[0];
    throw nothingToWorkOn(`name the files, or list them as "files" or "templates" in ${name}`);
  }

  #mainConfig(): Config | undefined {
    const cwd = process.cwd();
    for (const name of CONFIG_NAMES) this.#watched.files.add(join(cwd, name));
    const { config, options } = this.#request;
    const file = mainConfigFile(config, options.root);
    return file === undefined ? undefined : this.#load(file, config !== undefined);
  }

  /** A config with those of its `depend_dirs` before it, and those of its `next_dirs` after it. */
  #configsOf(config: Config): Config[] {
    const configOf = (folder: string): Config => {
      const file = configIn(folder);
      if (file) return this.#load(file);
      throw new RuutError('missing', `${displayPath(folder)} has no ${CONFIG_NAMES.join(' or ')}`, {
        file: config.file,
      });
    };
    return [...config.before.map(configOf), config, ...config.after.map(configOf)];
  }

  #load(file: string, named = false): Config {
    this.#watched.files.add(file);
    const config = loadConfig(file, this.#request.options.root, named);
    this.warnings.push(...config.warnings);
    return config;
  }

  /** The jobs for the files on the command line. */
  #typedJobs(config: Config | undefined): Job[] {
    const { files } = this.#request;
    const selected = selectFiles(files, this.#origin(undefined));
    const jobs = this.#jobsFor(selected, config);
    if (jobs.length > 0) return jobs;
    if (selected.length > 0) throw nothingToWorkOn('only templates match; name their outputs');
    if (files.every((typed) => typed.startsWith('!'))) throw nothingToWorkOn('name the files to leave these out of');
    // A commit hook names the files that changed, and all of them may be ones to leave out.
    this.warnings.push(nothingToWorkOn('each file is left out by a "!" pattern'));
    return [];
  }

  /** The jobs for a config's own `files` and `templates`. */
  #listedJobs(config: Config): Job[] {
    const selected = selectFiles(config.files, this.#origin(config));
    for (const { file } of selected) config.project.confine(file);
    const templates = [...config.templates].map(([template, output]) => this.#job(template, output, config));
    return [...this.#jobsFor(selected, config), ...templates];
  }

  /**
   * The jobs for selected files. A template of the config, or its output, is not refreshed in place, even if it is
   * reached through a link: it gets the job that makes the output from the template.
   */
  #jobsFor(selected: Selected[], config: Config | undefined): Job[] {
    const pairs = [...(config?.templates ?? [])];
    const byTemplate = new Map(pairs.map((pair) => [this.#realPath(pair[0]), pair]));
    const byOutput = new Map(pairs.map((pair) => [this.#realPath(pair[1]), pair]));

    return selected.flatMap(({ file, named }) => {
      const real = pairs.length > 0 ? this.#realPath(file) : file;
      if (!named && byTemplate.has(real)) return [];
      const pair = byTemplate.get(real) ?? byOutput.get(real);
      if (pair) return this.#job(...pair, config);

      const output = config?.outDir ? join(config.outDir, basename(file)) : file;
      if (output !== file) config?.project.confine(output);
      return this.#job(file, output, config, true, named);
    });
  }

  #job(
    input: string | undefined,
    output: string | undefined,
    config: Config | undefined,
    inPlace = false,
    named = false,
  ): Job {
    // On Node 20, an object that is made as `{ ...a, b }` is slow to read, and this one is read for every directive.
    const own = { path: input ?? '<stdin>', output, inPlace };
    const options = Object.assign(withFlags(config, this.#request.options), own);
    return { input, output, options, named };
  }

  #origin(config: Config | undefined): PatternOrigin {
    return {
      resolve: (typed) => (config ? config.project.resolve(typed, dirname(config.file)) : fromCommandLine(typed)),
      project: config?.project ?? new Project(process.cwd(), { root: this.#request.options.root, disk: this.#disk }),
      file: config?.file,
      searched: this.#watched.folders,
      warnings: this.warnings,
    };
  }

  #realPath(file: string): string {
    try {
      return this.#disk.realPath(file);
    } catch (error) {
      throw fileError(error, 'open', file);
    }
  }
}

/** On Windows, `--check readme.md` must name README.md in its diff, and `!readme.md` must leave that out. */
function fromCommandLine(typed: string): string {
  return inCaseOfDisk(resolve(typed));
}

function nothingToWorkOn(reason: string): RuutError {
  return new RuutError('usage', `there is nothing to work on: ${reason}`);
}
