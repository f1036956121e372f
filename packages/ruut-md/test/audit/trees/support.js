import { expect } from 'vitest';
import { audit } from '../../../src/audit/audit.ts';
import { messageOf } from '../../../src/audit/finding.ts';
import { writeAll } from '../../../src/run/write.ts';

/**
 * Audits a project's trees as the command does, without the cost of starting it.
 *
 * @param pages are named as on the command line.
 */
export async function auditTrees({ root }, { fix = false, pages = [] } = {}) {
  const before = process.cwd();
  process.chdir(root);
  try {
    const result = await audit({ files: pages, options: {} }, { fix, paths: false, select: [] }, () => {});
    writeAll(result.pages.flatMap(({ change }) => change ?? []));
    const outcomes = result.pages.flatMap(({ outcomes }) => outcomes.trees ?? []);
    const trees = outcomes.flatMap(({ trees }) => trees);
    const stale = trees.flatMap(({ findings }) => findings).filter(({ edits }) => edits.length === 0);
    return {
      checked: trees.length,
      stale: stale.map((finding) => `${finding.place.line}:${finding.place.column}: ${messageOf(finding)}`),
      obstacles: trees.flatMap(({ obstacle }) => obstacle ?? []),
      leftAlone: outcomes.flatMap(({ unchecked }) => unchecked.map(({ reason }) => reason)),
    };
  } finally {
    process.chdir(before);
  }
}

/** The text of a page after a fix, which must mend all and leave nothing to do. */
export async function fixed(project, page, pages = []) {
  expect(await auditTrees(project, { fix: true, pages })).toMatchObject({ stale: [], obstacles: [] });
  expect((await auditTrees(project, { pages })).stale).toEqual([]);
  return project.read(page);
}

/** What a fix says when it must leave the page as it is. */
export async function refused(project, page) {
  const before = project.read(page);
  const result = await auditTrees(project, { fix: true });
  expect(project.read(page)).toBe(before);
  return result;
}
