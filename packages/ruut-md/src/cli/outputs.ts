import { fstatSync, statSync } from 'node:fs';
import { RuutError } from '@ruut/core';
import { displayPath } from '@ruut/core/internal/errors';
import { diskFor } from '../disk/still-disk.ts';
import type { Commands } from '../expander/commands.ts';
import { buildAll } from '../run/build.ts';
import type { Job, Request } from '../run/job.ts';
import { isSameFile, locateJobs } from '../run/locate.ts';
import type { Built } from '../run/output.ts';
import { Planner } from '../run/plan.ts';
import type { Watched } from '../run/watch.ts';
import { commandLine } from './command-line.ts';
import { progress } from './report.ts';
import { readStandardInput } from './streams.ts';

const NOTHING_FOUND =
  'none of these pages has a marker, a ruut block or a sample; to check trees that are drawn by hand, use --audit';

export interface BuiltRequest {
  results: Built[];
  errors: RuutError[];
  warnings: RuutError[];
}

/** Works out all that a request asks for, from files or standard input, and writes nothing. */
export async function buildRequest(request: Request, watched: Watched, commands: Commands): Promise<BuiltRequest> {
  const disk = diskFor(request.options);
  const planner = new Planner(request, disk, watched);
  const jobs = planner.jobs();
  for (const { input, output } of jobs) if (input && !output) refuseOwnRedirect(input);
  const piped = jobs.some(({ input }) => !input);
  const stdin = piped ? await readStandardInput(request.files.length > 0) : undefined;
  if (piped && !stdin) throw new RuutError('usage', 'no input; name a template, or see --help');

  const errors: RuutError[] = [];
  const meter = progress();
  const results = buildAll(locateJobs(jobs, stdin, disk, errors), disk, commands, meter.update);
  meter.clear();
  if (request.watch) addDependencies(watched, jobs, results);

  const warnings = [...planner.warnings, ...results.flatMap((result) => result.warnings)];
  if (results.length > 0 && results.every(isIdle)) warnings.push(new RuutError('usage', NOTHING_FOUND));
  return { results, errors: [...errors, ...results.flatMap((result) => result.errors)], warnings };
}

/** Whether a page that a glob found has nothing to refresh. A page that the user named gets its own warning. */
function isIdle({ job, checked, errors }: Built): boolean {
  return checked === 0 && errors.length === 0 && Boolean(job.options.inPlace) && !job.named;
}

function addDependencies({ files, folders }: Watched, jobs: Job[], results: Built[]): void {
  for (const { input, output } of jobs) for (const file of [input, output]) if (file) files.add(file);
  for (const { job, dependencies } of results) {
    for (const file of [job.realInput, ...(dependencies?.files ?? []), ...(dependencies?.missing ?? [])])
      if (file) files.add(file);
    for (const folder of dependencies?.folders ?? []) folders.add(folder);
  }
}

/** Throws for `ruut-md a.md > a.md`, where the shell has already emptied the input. */
function refuseOwnRedirect(input: string): void {
  let same = false;
  try {
    same = isSameFile(fstatSync(1), statSync(input));
  } catch {
    return; // Reading the file will say what is wrong with it.
  }
  if (!same) return;
  const name = displayPath(input);
  throw new RuutError(
    'usage',
    `the output is redirected to ${name} itself, which ">" empties before it can be read; restore it (git restore ${name}), then use: ${commandLine(['--write', name])}`,
  );
}
