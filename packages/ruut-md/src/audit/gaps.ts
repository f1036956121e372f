// What the audit says when it cannot see all of a project's history.
import { RuutError } from '@ruut/core';
import { printable } from '@ruut/core/internal/errors';
import { type Gap, MOST_COMMITS, type Repository } from './git/repository.ts';

const LACKS_VERSIONS =
  'this partial clone lacks old versions of a page, so a tree may be left alone after a rename; clone without --filter';
const UNSHALLOW = 'run git fetch --unshallow, or in GitHub Actions give actions/checkout fetch-depth: 0';

/** `--paths` reports only what the project once had, so without the history it would pass by looking at nothing. */
export function requireHistory(repository: Repository): void {
  repository.open();
  const { gap } = repository;
  if (!gap || gap.kind === 'too-long') return;
  const advice = {
    'no-repository': 'run it in a clone; in GitHub Actions, give actions/checkout fetch-depth: 0',
    'no-commit': 'commit the files first',
    shallow: UNSHALLOW,
    failure: 'mend that, or leave out --paths',
  }[gap.kind];
  throw new RuutError('file', `--paths needs the project's git history, but ${causeOf(gap)}; ${advice}`);
}

/** A one-line note, if the audit asked git something and could not get a full answer. */
export function noteOnGap({ gap, lacksVersions }: Repository, fix: boolean): string | undefined {
  if (!gap) return lacksVersions ? LACKS_VERSIONS : undefined;
  if (gap.kind === 'too-long') return `${causeOf(gap)}, so what was renamed or deleted before those is not seen`;
  if (gap.kind === 'shallow') return `${causeOf(gap)}, so git knows only the latest renames; to see all, ${UNSHALLOW}`;
  const consequence = fix && gap.kind === 'failure' ? ' and --fix changes nothing' : '';
  return `${causeOf(gap)}, so renames are not seen${consequence}`;
}

function causeOf(gap: Gap): string {
  if (gap.kind === 'failure') return printable(gap.reason);
  return {
    'no-repository': 'the project is no git repository',
    'no-commit': 'the git repository has no commit',
    shallow: 'this is a shallow clone',
    'too-long': `only the last ${MOST_COMMITS.toLocaleString('en')} commits are read from git`,
  }[gap.kind];
}
