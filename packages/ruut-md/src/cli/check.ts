import { RuutError } from '@ruut/core';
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
    annotations += annotation(new RuutError('usage', `this file is stale; run: ${mend}`, { file, line }), 'error');
  }
  return { annotations: annotations + formatterHint(stale, inPlace), mend };
}
