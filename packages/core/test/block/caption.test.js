import { describe, expect, test } from 'vitest';
import { project } from '../../../../test/support/files.js';
import { drawnPage } from './support.js';

const files = { 'docs/a.js': '// #region r\nreal();\n// #endregion\n', 'docs/folder/': '', '../outside.js': 'secret' };
const drawn = (words, body, options) =>
  drawnPage(`js ${words}`, body, { files, options, host: { defaultsToSamples: true } });

describe('where samples are on by default', () => {
  test.each([
    'file="src/config.ts" {2}',
    'file=/etc/hosts',
    'file=../../outside.js',
    'file=folder',
    'file=""',
    'file=b.js start=1',
  ])("%s above a body is the host's", (words) => {
    const { text, errors, warnings } = drawn(words, 'typed();');
    expect({ text, errors, warnings }).toEqual({ text: undefined, errors: [], warnings: [] });
  });

  test('so is an absolute path in a project that has no .git', () => {
    const root = project({ '../loose/page.md': '' }).path('../loose');
    const page = { page: `${root}/page.md`, host: { defaultsToSamples: true } };
    expect(drawnPage('js file=/src/a.js', 'typed();', page)).toEqual({ errors: [], warnings: [], missing: [] });
  });

  test('the page depends on the missing file', () =>
    expect(drawn('file=b.js', 'typed();').missing).toEqual(['docs/b.js']));

  test.each(['a.js', '/docs/a.js', '<rootDir>/docs/a.js'])(
    '%s exists, so it replaces the body with a warning',
    (path) =>
      expect(drawn(`file=${path}`, 'typed();')).toMatchObject({
        text: expect.stringContaining('real();'),
        warnings: [expect.stringMatching(/^1:7: the body of this fence is replaced .* the option samples/)],
      }),
  );

  test.each([
    ['no body', '', '', {}],
    ['another word of ours', 'region=r', 'typed();', {}],
    ['samples: true', '', 'typed();', { samples: true }],
  ])('a fence with %s is surely a sample', (_, words, body, options) => {
    expect(drawn(`file=a.js ${words}`, body, options)).toMatchObject({
      text: expect.stringContaining('real'),
      warnings: [],
    });
    expect(drawn(`file=b.js ${words}`, body, options).errors).toEqual([expect.stringContaining('does not exist')]);
  });

  test('samples: false leaves every fence alone', () =>
    expect(drawn('file=a.js', 'typed();', { samples: false })).toEqual({ errors: [], warnings: [], missing: [] }));
});
