// fixtures/released holds a project, and beside it the pages that the real build of each release wrote from it.
// They are never edited: a correct page that was fresh under a release stays fresh.
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { CORRECTED } from '../../../fixtures/released/corrected.js';
import { RUNS } from '../../../fixtures/released/runs.js';
import { project, repo } from '../../../test/support/files.js';

const CORPUS = `${repo}fixtures/released`;
const RELEASES = Object.keys(RUNS);

const pageOf = ({ folder, output }) => `${folder}/${output}`;

/** The project of someone who last ran this release. `check` asks today's command about one run. */
function writtenBy(release) {
  const user = project();
  for (const folder of ['project', release]) fs.cpSync(`${CORPUS}/${folder}`, user.root, { recursive: true });
  const check = ({ folder, args }) =>
    user.md(['--check', ...args.filter((arg) => arg !== '--write')], { cwd: user.path(folder) });
  return { ...user, check };
}

describe.each(RELEASES)('what %s wrote', (release) => {
  const runs = RUNS[release].map((run) => [pageOf(run), run]);
  const isCorrected = (page) => page in CORRECTED[release];

  test.each(runs.filter(([page]) => !isCorrected(page)))('in %s is still fresh', (_, run) => {
    expect(writtenBy(release).check(run)).toMatchObject({ status: 0, stdout: '' });
  });

  test.each(Object.keys(CORRECTED[release]))('in %s was wrong, and is stale', (page) => {
    const run = new Map(runs).get(page);
    expect(writtenBy(release).check(run).status).toBe(1);

    const right = RELEASES.find((other) => fs.existsSync(`${CORPUS}/${other}/${page}`) && !(page in CORRECTED[other]));
    expect(writtenBy(right ?? 'unreleased').check(run)).toMatchObject({ status: 0, stdout: '' });
  });

  test.each(['first/html.md', 'first/html-marker.md'])('in %s is stale once its HTML tree changes', (page) => {
    const { check, write } = writtenBy(release);
    write({ 'code/tree.txt': 'till (src (cart.ts, refund.ts), README.md)' });
    expect(check(new Map(runs).get(page))).toMatchObject({ status: 1, stdout: expect.stringContaining('refund.ts') });
  });
});
