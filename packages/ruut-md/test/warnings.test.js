// What passes with exit code 0, but is unlikely to be what its author meant.
import { describe, expect, test } from 'vitest';
import { fence, lines, project, region } from '../../../test/support/files.js';
import { attempt } from './support.js';

/** The warnings of an expansion that must succeed, as `line:column: message`. */
async function warningsOf(text, files, options) {
  const { errors, warnings } = await attempt(text, files, options);
  expect(errors).toEqual([]);
  return warnings.map(({ line, column, message }) => `${line}:${column}: ${message}`);
}

describe('an ignore pattern that can match nothing', () => {
  const files = { 'p/a.ts': '', 'T.md': fence('ruut dir=p') + region('p | ruut') };
  const once = (start) =>
    expect.stringMatching(new RegExp(`^${start}warning: the ignore pattern "a\\|b"(?![^]*warning)`));

  test('is reported once from a flag', () => {
    const { md, ruut } = project(files);
    expect(md(['--ignore', 'a|b', 'T.md'])).toMatchObject({ status: 0, stderr: once('ruut-md: ') });
    expect(ruut(['--ignore', 'a|b', '--dir', 'p'])).toMatchObject({ status: 0, stderr: once('ruut: ') });
  });

  test('is reported once from the config', () => {
    const { md } = project({ ...files, 'ruut.config.json': '{\ntree: { ignore: ["a|b"] } }' });
    expect(md(['--write', 'T.md'])).toMatchObject({ status: 0, stderr: once('ruut.config.json:2:9: ') });
  });

  test('is reported from a marker, and from the options of expand', async () => {
    expect(await warningsOf(region('p | ruut: ignore="a|b"'), files)).toEqual([
      expect.stringMatching(/^1:17: .*"a,b"/),
    ]);
    expect(await warningsOf('', files, { tree: { ignore: 'a|b' } })).toEqual([expect.stringContaining('"a,b"')]);
  });
});

describe('a selection with no text', () => {
  const files = { 'a.ts': lines('one();', '', '// tag::t[]', '// end::t[]'), 'a.md': '# A\n\n# B\n', 'empty.ts': '\n' };

  test.each([
    [region('a.ts | lines: 2 2 | code'), '1:14', 'doc.md'],
    [region('a.ts | line: 2 | dedent'), '1:14', 'doc.md'],
    [region('a.md | section: A body'), '1:14', 'doc.md'],
    ['x\n\ninclude::a.ts[lines=2]\n', '3:1', 'doc.md'],
    [fence('ts', 'include::a.ts[tag=t]'), '2:1', 'doc.md'],
    ['= T\n\ninclude::a.ts[lines=9]\n', '3:1', 'doc.adoc'],
  ])('gets one warning in %j', async (page, place, name) => {
    expect(await warningsOf(page, files, { name })).toEqual([
      expect.stringMatching(`^${place}: this selects no text from \\S*a\\.`),
    ]);
  });

  test('gets none if the file has no text either', async () => {
    expect(await warningsOf(region('empty.ts | lines: 1 | code'), files)).toEqual([]);
  });

  test('gets one on each page that has the same marker', () => {
    const page = region('a.ts | lines: 2 2 | code');
    const { stderr } = project({ ...files, 'R.md': page, 'S.md': page }).md(['--write', 'R.md', 'S.md']);
    expect(stderr.match(/^\S+ warning/gm)).toEqual(['R.md:1:14: warning', 'S.md:1:14: warning']);
  });
});
