// Random projects in which the truth is known: what each reference meant, and where that file is now.
import { posix } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seeded } from '../../../../test/support/seeded.js';
import { sideBySide } from '../../src/audit/side-by-side.ts';
import { RandomProject } from './random-project.js';
import { askHistory } from './support.js';

/** Shrinking would build a repository for each try, so a failure prints the story of its project instead. */
function forProjects(runs, check) {
  const property = fc.asyncProperty(fc.gen(), async (generate) => {
    const project = new RandomProject((limit) => generate(() => fc.noBias(fc.nat(2 ** 20))) % limit);
    expect(await check(project), project.story.join('\n')).toEqual([]);
  });
  return fc.assert(property, { ...seeded(runs), endOnFailure: true });
}

const pathsOf = (ids, id) => [...ids].flatMap(([path, own]) => (own === id ? path : []));

test('the history finds each file of each commit where it is now, and takes no other for it', { timeout: 0 }, () =>
  forProjects(6, (project) => {
    const today = project.ids();
    return askHistory(project.root, function* (history) {
      function* faultsOf(path, id, since) {
        const now = yield* history.whereIs(path, since);
        const [found, paths] = [now ? now.to : path, pathsOf(today, id)];
        const isRight = found === undefined ? project.hasNoOnePlace(id) : paths.includes(found);
        return isRight ? [] : `${id}, ${path} in ${since.slice(0, 7)}, is at [${paths}] and not ${found ?? 'deleted'}`;
      }
      const questions = project.commits.flatMap(({ hash, ids }) =>
        [...ids].map(([path, id]) => faultsOf(path, id, hash)),
      );
      return (yield* sideBySide(questions)).flat();
    });
  }),
);

/** The links and the rows of a page, each with the id that it means and the path that it names. */
function referencesIn(page, text) {
  const links = [...text.matchAll(/^- \[(\w+)\]\((.*)\)$/gm)].map(([, id, url]) => ({
    id,
    path: posix.join(posix.dirname(page), url),
  }));
  const folders = [];
  const rows = [...text.matchAll(/^(.*?)[├└]── (\S+)(?: +# (\w+))?$/gm)].flatMap(([, indent, name, id]) => {
    folders.splice(indent.length / 4, Infinity, name);
    return id ? { id, path: posix.join(...folders) } : [];
  });
  return { links, rows };
}

test(
  '--fix mends each dead link, sends none to another file, loses no description, and is done in one run',
  { timeout: 0 },
  () =>
    forProjects(3, (project) => {
      const today = project.ids();
      const pages = [...today.keys()].filter((path) => path.endsWith('.md'));
      if (pages.length === 0) return [];
      const readAll = () => pages.map((page) => project.read(page));
      const before = readAll();
      expect(project.audit('--paths', '--fix').status).toBeLessThan(2);
      const after = readAll();
      project.audit('--paths', '--fix');

      const again = readAll().flatMap((text, index) =>
        text === after[index] ? [] : `a second run changed ${pages[index]}`,
      );
      const faults = pages.flatMap((page, index) => {
        const [old, mended] = [referencesIn(page, before[index]), referencesIn(page, after[index])];
        // A name that was in use again led to a stranger before, and is no suspect.
        const isNew = ({ id, path }) => ![...old.links, ...old.rows].some((was) => was.id === id && was.path === path);
        const astray = [...mended.links, ...mended.rows.filter(({ path }) => today.has(path))].filter(
          (it) => isNew(it) && today.get(it.path) !== it.id,
        );
        const lost = old.rows.filter(
          ({ id }) => !project.hasNoOnePlace(id) && !mended.rows.some((row) => row.id === id),
        );
        const canBeMended = (id) => !project.hasNoOnePlace(id) && !project.hasNoOnePlace(today.get(page));
        const dead = mended.links.filter(({ id, path }) => !today.has(path) && canBeMended(id));
        return [
          ...dead.map(({ id, path }) => `${page} still has ${path} for ${id}, which is at ${pathsOf(today, id)}`),
          ...astray.map(({ id, path }) => `${page} now has ${path} for ${id}, which is at [${pathsOf(today, id)}]`),
          ...lost.map(({ id }) => `${page} lost the row of ${id}, which is at ${pathsOf(today, id)}`),
        ];
      });
      return [...faults, ...again];
    }),
);
