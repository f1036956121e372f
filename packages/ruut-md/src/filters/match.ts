import { runInNewContext } from 'node:vm';
import { RuutError } from '@ruut/core';
import { quote } from '@ruut/core/internal';
import { type Excerpt, sliced } from '../text/excerpt.ts';

const TIME_LIMIT_SECONDS = 5;

/** `match: regex [group]`: the first match, or one of its groups by number or name. */
export function selectMatch(excerpt: Excerpt, [pattern = '', group = '0']: string[]): Excerpt {
  const indices = run(compile(pattern), excerpt.text)?.indices;
  if (!indices) throw new RuutError('missing', `nothing matches ${quote(pattern)}`);
  const range = /^\d+$/.test(group) ? indices[Number(group)] : indices.groups?.[group];
  if (!range) throw new RuutError('missing', `the match of ${quote(pattern)} has no group ${quote(group)}`);
  return sliced(excerpt, ...range);
}

/** Takes the two habits of Rust's patterns that md-inc's users have: leading flags, and `(?P<name>`. */
function compile(pattern: string): RegExp {
  const [lead = '', flags = ''] = /^\(\?([ims]+)\)/.exec(pattern) ?? [];
  const body = pattern.slice(lead.length).replace(/\\.|\(\?P</g, (part) => (part[0] === '(' ? '(?<' : part));
  try {
    // Only Unicode mode knows `\p{L}`, but it rejects the needless escapes that people write.
    return new RegExp(body, `d${flags}${/\\p\{/i.test(body) ? 'u' : ''}`);
  } catch (error) {
    throw new RuutError(
      'marker',
      `${quote(pattern)} is not a regular expression: ${(error as Error).message.split(': ').pop()?.toLowerCase()}`,
    );
  }
}

/** A pattern that backtracks without end must not hang a build. Only a script can be interrupted. */
function run(regex: RegExp, text: string): RegExpExecArray | null {
  try {
    return runInNewContext('regex.exec(text)', { regex, text }, { timeout: TIME_LIMIT_SECONDS * 1000 });
  } catch {
    throw new RuutError(
      'limit',
      `this pattern needs more than the limit of ${TIME_LIMIT_SECONDS} seconds, or too much memory; make it simpler`,
    );
  }
}
