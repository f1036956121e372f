import { type Excerpt, excerptOf } from '@ruut/core/internal/select';
import { withLineFeeds } from '@ruut/core/internal/text';
import type { Document } from '../scope/document.ts';
import type { Clause } from './command.ts';

/** The source `exec: "command"`. Its colour codes are dropped, unless `code: ansi` asks a highlighter to show them. */
export function commandOutput(
  { expander, base, source }: Document,
  { args, offset }: Clause,
  filters: Clause[],
): Excerpt {
  const coloured = filters.some((filter) => filter.name === 'code' && filter.args[0] === 'ansi');
  const { text, wroteErrors } = expander.exec(args[0] as string, base, coloured);
  if (wroteErrors && text.trim() === '') {
    const message =
      'this command wrote only to standard error, so nothing is included; end it with 2>&1 to show that text';
    expander.warn(source.errorAt(offset, 'exec', message));
  }
  return excerptOf(withLineFeeds(text), 'text');
}
