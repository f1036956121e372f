import { existsSync, type Stats, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { RuutError } from '@ruut/core';
import { type Disk, fileError, namesBelow } from '@ruut/core/internal/disk';
import { displayPath } from '@ruut/core/internal/errors';
import { Project } from '@ruut/core/node';
import { isAsciiDoc, isMarkdown } from '../text/file-types.ts';
import { confineToWorkingProject } from './files/confine.ts';
import type { Job } from './job.ts';

/** A job, with its files found. */
export interface Target {
  job: Job;
  /** Standard input, for the job that has no file. */
  stdin: Buffer | undefined;
  /** Where the input really is. Absent for standard input. */
  realInput: string | undefined;
  /** Where the output really goes, links resolved. Absent for standard output. */
  realOutput: string | undefined;
  /** Whether there is a file there now. */
  exists: boolean;
}

/** Finds the files of each job. A job that repeats another is dropped; one that would destroy a source is an error. */
export function openTargets(jobs: Job[], stdin: Buffer | undefined, disk: Disk, errors: RuutError[]): Target[] {
  const inputOf = new Map<string | undefined, string | undefined>();
  const targets: Target[] = [];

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

  function open(job: Job): void {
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
    const exists = inPlace || checkOutput(job, realInput, realOutput);
    inputOf.set(realOutput, realInput);
    targets.push({ job, stdin, realInput, realOutput, exists });
  }

  for (const job of jobs) {
    try {
      open(job);
    } catch (error) {
      if (!(error instanceof RuutError)) throw error;
      errors.push(error);
    }
  }
  errors.push(...collisionsOf(targets));
  return targets;
}

/** An error for each new file whose folder is another output, as `out/a.md` is beside `out`. */
function collisionsOf(targets: Target[]): RuutError[] {
  const fresh = targets.filter(({ realOutput, exists }) => realOutput && !exists);
  const files = new Set(fresh.map(({ realOutput }) => realOutput));
  return fresh.flatMap(({ realOutput }) => {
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
