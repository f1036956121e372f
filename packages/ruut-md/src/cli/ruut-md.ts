import { Commands } from '../expander/commands.ts';
import type { Request } from '../run/job.ts';
import { runOnChange, type Watched } from '../run/watch.ts';
import { runAudit } from './audit.ts';
import { parseFlags } from './flags.ts';
import { describe, problemsOf } from './report.ts';
import { RUUT_MD, requestOf } from './request.ts';
import { EXIT_ERROR, type RunResult, runOnce } from './run-once.ts';
import { print } from './streams.ts';

/** The `ruut-md` command. Returns its exit code. */
export async function main(args: string[]): Promise<number> {
  try {
    const parsed = parseFlags(RUUT_MD, args);
    if (!parsed) return 0;
    const request = requestOf(parsed);
    if (parsed.flags.has('audit')) return await runAudit(request, parsed.flags);
    if (request.watch) return await watch(request, args);
    const { exitCode, report } = await runOnce(
      request,
      args,
      { written: new Set(), files: new Set(), folders: new Set() },
      new Commands(request.options),
    );
    print(2, report);
    return exitCode;
  } catch (error) {
    print(2, describe('ruut-md', problemsOf(error), 'error'));
    return EXIT_ERROR;
  }
}

function watch(request: Request, args: string[]): Promise<never> {
  let last: RunResult | undefined;
  let commands = new Commands(request.options);
  return runOnChange(async (isEcho) => {
    // An echo reuses the output of commands. Otherwise one such as `date` would make each write set off another.
    if (!isEcho) commands = new Commands(request.options);
    const watched: Watched = { written: new Set(), files: new Set(), folders: new Set() };
    const result = await runOnce(request, args, watched, commands);
    // Each write sets off one more run. That one finds all up to date, which is not worth printing.
    const isNews =
      !last || result.wrote || result.exitCode !== last.exitCode || (result.report !== last.report && !last.wrote);
    if (isNews) print(2, result.report);
    last = result;
    return watched;
  });
}
