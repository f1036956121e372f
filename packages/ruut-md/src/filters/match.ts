import { runInNewContext } from 'node:vm';
import { RuutError } from '@ruut/core';
import { quote } from '@ruut/core/internal/errors';
import { type Excerpt, sliced, trimmed } from '@ruut/core/internal/select';
import { type Translation, translate } from './match-syntax.ts';

const TIME_LIMIT_SECONDS = 5;

/** `match: regex [group]`: the first match, or one of its groups by number or name. */
export function selectMatch(excerpt: Excerpt, [pattern = '', group = '0']: string[]): Excerpt {
  const translation = translate(pattern);
  // `end\z` is meant to match a file whose last line is `end`, though a line end follows it.
  const searched = translation.anchored ? trimmed(excerpt) : excerpt;
  const indices = execWithTimeLimit(compile(pattern, translation), searched.text)?.indices;
  if (!indices) throw new RuutError('missing', `nothing matches ${quote(pattern)}`);
  const range = /^\d+$/.test(group) ? indices[Number(group)] : indices.groups?.[group];
  if (!range) throw new RuutError('missing', `the match of ${quote(pattern)} has no group ${quote(group)}`);
  return sliced(searched, ...range);
}

function compile(pattern: string, { source, flags }: Translation): RegExp {
  try {
    return new RegExp(source, `d${flags}`);
  } catch (error) {
    throw new RuutError(
      'marker',
      `${quote(pattern)} is not a regular expression: ${(error as Error).message.split(': ').pop()?.toLowerCase()}`,
    );
  }
}

/** Runs the pattern as a `vm` script, which can time out, so that endless backtracking cannot hang a build. */
function execWithTimeLimit(regex: RegExp, text: string): RegExpExecArray | null {
  try {
    return runInNewContext('regex.exec(text)', { regex, text }, { timeout: TIME_LIMIT_SECONDS * 1000 });
  } catch {
    throw new RuutError(
      'limit',
      `this pattern needs more than the limit of ${TIME_LIMIT_SECONDS} seconds, or too much memory; make it simpler`,
    );
  }
}
