import { RuutError } from '@ruut/core';
import { displayPath, inert } from '@ruut/core/internal/errors';
import { diffOf } from '../run/diff.ts';
import type { Stale } from '../run/output.ts';
import { commandLine } from './command-line.ts';
import { formatterHint } from './formatter-hint.ts';
import { annotation, withoutCommands } from './github.ts';
import { print } from './streams.ts';

/** Prints the diff of each stale file. Returns their annotations with any advice, and the command that mends them. */
export function showStale(stale: Stale[], args: string[], inPlace: boolean): { annotations: string; mend: string } {
  const inPlaceOfCheck = inPlace ? ['--write'] : [];
  const mend = commandLine(args.flatMap((arg) => (arg === '--check' ? inPlaceOfCheck : arg)));

  let annotations = '';
  for (const { job, existing, bytes } of stale) {
    const file = job.output as string;
    const { patch, line } = diffOf(file, existing, bytes, job.options.encoding);
    print(1, withoutCommands(patch));
    // The difference may be somebody's edit of the output, which the command would erase.
    const template = existing && job.input && job.realInput !== job.realOutput ? displayPath(job.input) : undefined;
    const caution = template && `is built from ${template}, so move any edit of yours there first`;
    if (caution) annotations += inert(`ruut-md: ${displayPath(file)} ${caution}\n`);
    const message = `this file is stale; ${caution ? `it ${caution}, then ` : ''}run: ${mend}`;
    annotations += annotation(new RuutError('usage', message, { file, line }), 'error');
  }
  return { annotations: annotations + formatterHint(stale, inPlace), mend };
}
