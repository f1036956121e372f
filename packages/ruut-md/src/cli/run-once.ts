import { inert } from '@ruut/core/internal/errors';
import type { Commands } from '../expander/commands.ts';
import type { Request } from '../run/job.ts';
import type { Watched } from '../run/watch.ts';
import { writeAll } from '../run/write.ts';
import { count } from '../text/count.ts';
import { showStale } from './check.ts';
import { buildRequest } from './outputs.ts';
import { describe, problemsOf } from './report.ts';
import { print } from './streams.ts';

const EXIT_STALE = 1;
export const EXIT_ERROR = 2;

/** How a run ended, and what it has to say on standard error. */
export interface RunResult {
  exitCode: number;
  report: string;
  wrote: boolean;
}

/** One run: builds every output, then writes them, or for `--check` compares them. */
export async function runOnce(
  request: Request,
  args: string[],
  watched: Watched,
  commands: Commands,
): Promise<RunResult> {
  const { inPlace, check, watch } = request;
  const summary = (text: string): string => (inPlace || check || watch ? inert(`ruut-md: ${text}\n`) : '');
  let writing = false;
  let warnings = '';
  const end = (exitCode: number, report: string, wrote = false): RunResult => ({
    exitCode,
    report: warnings + report,
    wrote,
  });

  try {
    const { results, ...problems } = await buildRequest(request, watched, commands);
    warnings = describe('ruut-md', problems.warnings, 'warning');
    if (problems.errors.length > 0) throw new AggregateError(problems.errors);

    const stale = results.flatMap(({ job, change }) =>
      job.realOutput && change ? { ...change, job, file: job.realOutput } : [],
    );
    const fresh = results.length - stale.length;
    if (check && stale.length === 0) return end(0, summary(`${count(fresh, 'file')} up to date`));
    if (check) {
      const { annotations, mend } = showStale(stale, args, inPlace);
      return end(
        EXIT_STALE,
        annotations + summary(`${count(stale.length, 'file')} stale, ${fresh} up to date; to mend, run: ${mend}`),
      );
    }

    writing = true;
    writeAll(stale);
    for (const { file } of stale) watched.written.add(file);
    for (const { job, change } of results) if (!job.realOutput && change) print(1, change.bytes);
    return end(0, summary(`${count(stale.length, 'file')} updated, ${fresh} up to date`), stale.length > 0);
  } catch (error) {
    const errors = problemsOf(error);
    const last = summary(count(errors.length, 'error') + (check || writing ? '' : ', nothing written'));
    return end(EXIT_ERROR, describe('ruut-md', errors, 'error') + last);
  }
}
