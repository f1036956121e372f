import { existsSync, type Stats, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { RuutError } from '@ruut/core';
import { type Disk, fileError, namesBelow } from '@ruut/core/internal/disk';
import { displayPath } from '@ruut/core/internal/errors';
import { Project } from '@ruut/core/node';
import { isAsciiDoc, isMarkdown } from '../text/file-types.ts';
import type { Job } from './job.ts';

/** A job whose paths have been looked up on the disk. */
export interface LocatedJob extends Job {
  /** Standard input, for the job that has no file. */
  stdin: Buffer | undefined;
  /** Where the input really is. Absent for standard input. */
  realInput: string | undefined;
  /** Where the output really goes, links resolved. Absent for standard output. */
  realOutput: string | undefined;
  outputExists: boolean;
}

/** Finds the files of each job. A job that repeats another is dropped; one that would destroy a source is an error. */
export function locateJobs(jobs: Job[], stdin: Buffer | undefined, disk: Disk, errors: RuutError[]): LocatedJob[] {
  const inputOf = new Map<string | undefined, string | undefined>();
  const located: LocatedJob[] = [];

  /** The user may name any file. But one inside the project must not be a link that leads out of it. */
  function locate(file: string, { input, options }: Job): string {
    const folder = input ? dirname(input) : process.cwd();
    const project = new Project(folder, { root: options.root, disk });
    confineToWorkingProject(file, options.root, disk);
    try {
      return namesBelow(project.root, file) ? project.confine(file) : disk.realPath(file);
    } catch (error) {
      throw fileError(error, 'open', file);
    }
  }

  function add(job: Job): void {
    const realInput = job.input && locate(job.input, job);
    const realOutput = job.output === job.input ? realInput : job.output && locate(job.output, job);
    if (inputOf.has(realOutput)) {
      if (inputOf.get(realOutput) === realInput) return;
      throw new RuutError(
        'usage',
        `${displayPath(job.output ?? '')} would be made from two files; give each its own output`,
      );
    }
    const inPlace = realOutput === realInput && job.options.inPlace;
    const outputExists = inPlace || checkOutput(job, realInput, realOutput);
    inputOf.set(realOutput, realInput);
    located.push({ stdin, realInput, realOutput, outputExists, ...job });
  }

  for (const job of jobs) {
    try {
      add(job);
    } catch (error) {
      if (!(error instanceof RuutError)) throw error;
      errors.push(error);
    }
  }
  errors.push(...collisionsOf(located));
  return located;
}

/**
 * Throws if a path that lies in the repository of the working folder leads out of it, or into `.git`.
 * The page's own project cannot tell: it may be a submodule, or another repository behind a link.
 */
export function confineToWorkingProject(path: string, root: string | undefined, disk: Disk): void {
  const working = disk.rootOf(process.cwd(), root);
  if (working.fixed && namesBelow(working.path, path)) working.locate(path);
}

/** An error for each new file whose folder is itself a new output file, as with `out` and `out/a.md`. */
function collisionsOf(located: LocatedJob[]): RuutError[] {
  const created = located.filter(({ realOutput, outputExists }) => realOutput && !outputExists);
  const files = new Set(created.map(({ realOutput }) => realOutput));
  return created.flatMap(({ realOutput }) => {
    let folder = dirname(realOutput as string);
    while (!files.has(folder) && dirname(folder) !== folder) folder = dirname(folder);
    if (!files.has(folder)) return [];
    const both = `${displayPath(folder)} would be both a file and the folder of ${displayPath(realOutput as string)}`;
    return new RuutError('usage', `${both}; rename one of these outputs`);
  });
}

/** Throws if an output may not be written. Returns whether it is there already. */
function checkOutput({ input, output }: Job, realInput: string | undefined, realOutput: string | undefined): boolean {
  if (!realOutput || !output) return false;
  if (isAsciiDoc(input) && isMarkdown(output)) {
    throw new RuutError(
      'usage',
      `an AsciiDoc template gives AsciiDoc, and is not converted; write to an .adoc file, not ${displayPath(output)}`,
    );
  }
  const stats = statSync(realOutput, { throwIfNoEntry: false });
  if (!stats) return false;
  if (realInput && existsSync(realInput) && isSameFile(stats, statSync(realInput))) {
    throw new RuutError(
      'usage',
      `${displayPath(output)} is the template, and the output would destroy it; name another file, or use --write to refresh its marked text`,
    );
  }
  if (!stats.isFile()) throw new RuutError('file', `cannot write ${displayPath(output)}: it is not a regular file`);
  return true;
}

export function isSameFile(a: Stats, b: Stats): boolean {
  return a.isFile() && a.ino !== 0 && a.ino === b.ino && a.dev === b.dev;
}
