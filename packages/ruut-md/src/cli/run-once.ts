import { fstatSync, statSync } from 'node:fs';
import { RuutError } from '@ruut/core';
import { displayPath, inert } from '@ruut/core/internal';
import { diskFor } from '../disk/still-disk.ts';
import type { Commands } from '../expander/commands.ts';
import { buildAll } from '../run/build.ts';
import type { Request } from '../run/job.ts';
import type { Built } from '../run/output.ts';
import { Planner } from '../run/plan.ts';
import { isSameFile, openTargets } from '../run/targets.ts';
import type { Watched } from '../run/watch.ts';
import { writeAll } from '../run/write.ts';
import { showStale } from './check.ts';
import { count, describe, problemsOf, progress } from './report.ts';
import { print, readStandardInput } from './streams.ts';

const EXIT_STALE = 1;
export const EXIT_ERROR = 2;

/** How a run ended, and what it has to say on standard error. */
export interface Ending {
  exitCode: number;
  report: string;
  wrote?: boolean;
}

/** One run: builds every output, then writes them, or for `--check` compares them. */
export async function runOnce(request: Request, args: string[], watched: Watched, commands: Commands): Promise<Ending> {
  const { inPlace, check, watch } = request;
  const summary = (text: string): string => (inPlace || check || watch ? inert(`ruut-md: ${text}\n`) : '');
  let writing = false;
  let warnings = '';
  try {
    const { results, planWarnings } = await build(request, watched, commands);
    warnings = describe('ruut-md', [...planWarnings, ...results.flatMap((result) => result.warnings)], 'warning');
    const errors = results.flatMap((result) => result.errors);
    if (errors.length > 0) throw new AggregateError(errors);

    const stale = results.flatMap(({ target, change }) =>
      target.real && change ? { ...change, target, file: target.real } : [],
    );
    const fresh = results.length - stale.length;
    if (check && stale.length === 0)
      return { exitCode: 0, report: warnings + summary(`${count(fresh, 'file')} up to date`) };
    if (check) {
      const { annotations, mend } = showStale(stale, args, inPlace);
      return {
        exitCode: EXIT_STALE,
        report:
          warnings +
          annotations +
          summary(`${count(stale.length, 'file')} stale, ${fresh} up to date; to mend, run: ${mend}`),
      };
    }

    writing = true;
    writeAll(stale);
    for (const { target, change } of results) if (!target.real && change) print(1, change.bytes);
    return {
      exitCode: 0,
      report: warnings + summary(`${count(stale.length, 'file')} updated, ${fresh} up to date`),
      wrote: stale.length > 0,
    };
  } catch (error) {
    const errors = problemsOf(error);
    const last = summary(count(errors.length, 'error') + (check || writing ? '' : ', nothing written'));
    return { exitCode: EXIT_ERROR, report: warnings + describe('ruut-md', errors, 'error') + last };
  }
}

async function build(
  request: Request,
  watched: Watched,
  commands: Commands,
): Promise<{ results: Built[]; planWarnings: RuutError[] }> {
  const disk = diskFor(request.options);
  const planner = new Planner(request, disk, watched);
  const jobs = planner.jobs();
  for (const { input, output } of jobs) if (input && !output) refuseOwnRedirect(input);
  const piped = jobs.some(({ input }) => !input);
  const stdin = piped ? await readStandardInput(request.files.length > 0) : undefined;
  if (piped && !stdin) throw new RuutError('usage', 'no input; name a template, or see --help');

  const errors: RuutError[] = [];
  const meter = progress();
  const targets = openTargets(jobs, stdin, disk, errors);
  const results = buildAll(targets, { disk, commands }, meter.update);
  meter.clear();
  if (request.watch) {
    for (const { input, output } of jobs) for (const file of [input, output]) if (file) watched.files.add(file);
    for (const { target, dependencies } of results) {
      for (const file of [target.source, ...(dependencies?.files ?? []), ...(dependencies?.missing ?? [])])
        if (file) watched.files.add(file);
      for (const folder of dependencies?.folders ?? []) watched.folders.add(folder);
    }
  }
  if (errors.length > 0) throw new AggregateError([...errors, ...results.flatMap((result) => result.errors)]);
  return { results, planWarnings: planner.warnings };
}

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
    `the output is redirected to ${name} itself, which ">" empties before it can be read; restore it (git restore ${name}), then use: ruut-md --write ${name}`,
  );
}
