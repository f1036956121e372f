// What the audit says when it cannot see all of a project's history.
import { RuutError } from '@ruut/core';
import { printable } from '@ruut/core/internal/errors';
import { MOST_COMMITS } from './git/commits.ts';
import { MOST_VERSIONS } from './git/history.ts';
import type { Gap, Repository } from './git/repository.ts';

const UNSHALLOW = 'run git fetch --unshallow, or in GitHub Actions give actions/checkout fetch-depth: 0';

/**
 * Most checks report only what the project once had, so without the history they would pass by looking at nothing.
 *
 * @param flag is what asked for such a check, as the user wrote it.
 */
export function requireHistory(repository: Repository, flag: string): void {
  repository.start();
  const { gap } = repository;
  if (!gap || gap.kind === 'too-long') return;
  const advice = {
    'no-repository': 'run it in a clone; in GitHub Actions, give actions/checkout fetch-depth: 0',
    'no-commit': 'commit the files first',
    shallow: UNSHALLOW,
    failure: `${printable(gap.remedy ?? 'mend that')}, or leave out ${flag}`,
  }[gap.kind];
  throw new RuutError('file', `${flag} needs the project's git history, but ${causeOf(gap)}; ${advice}`);
}

/** A one-line note, if the audit asked git something and could not get a full answer. */
export function noteOnGap({ gap, hasFailed, historyIfRead: history }: Repository, fix: boolean): string | undefined {
  const [cutFile] = history?.cutFiles ?? [];
  const consequence = fix && hasFailed ? ' and --fix changes nothing' : '';
  if (history?.lacksVersions && gap?.kind !== 'failure')
    return `this partial clone lacks old versions of a file, so findings may be missed${consequence}; clone without --filter`;
  if (gap?.kind === 'too-long') return `${causeOf(gap)}, so what was renamed or deleted before those is not seen`;
  if (gap?.kind === 'shallow') return `${causeOf(gap)}, so git knows only the latest renames; to see all, ${UNSHALLOW}`;
  if (gap)
    return `${causeOf(gap)}, so renames are not seen${consequence}${gap.remedy ? `; ${printable(gap.remedy)}` : ''}`;
  return (
    cutFile && `only the last ${MOST_VERSIONS.toLocaleString('en')} versions of ${printable(cutFile)} are read from git`
  );
}

function causeOf({ kind, reason = '' }: Gap): string {
  return {
    'no-repository': 'the project is no git repository',
    'no-commit': 'the git repository has no commit',
    shallow: 'this is a shallow clone',
    'too-long': `only the last ${MOST_COMMITS.toLocaleString('en')} commits are read from git`,
    failure: printable(reason),
  }[kind];
}
