import { expect, test } from 'vitest';
import { fence, lines, markerPair } from '../../../../../test/support/files.js';
import { repository, sources, to } from '../support.js';

const mended = (text) =>
  repository(
    { ...sources('tests/a.js', 'src/utils/a.ts'), 'README.md': text },
    { tests: to('core/tests'), 'src/utils': to('src/lib') },
  ).fixed('README.md', '--paths');

test("a link's text follows only if it reads as a path", () => {
  expect(mended('Run the [tests](tests), [tests/](tests) or [`tests`](tests).\n')).toBe(
    'Run the [tests](core/tests), [core/tests/](core/tests) or [`core/tests`](core/tests).\n',
  );
});

test('a label changes with all its uses, or not at all', () => {
  const page = (label, path) => lines(`[${label}], [${label}][] and [this][${label}]`, '', `[${label}]: ${path}`);
  expect(mended(page('tests/a.js', 'tests/a.js'))).toBe(page('core/tests/a.js', 'core/tests/a.js'));
  const taken = '[core/tests/a.js]: https://example.com\n';
  expect(mended(page('tests/a.js', 'tests/a.js') + taken)).toBe(page('tests/a.js', 'core/tests/a.js') + taken);
});

test('a title and a root label follow the path that they spell', () => {
  const page = (name) =>
    [
      fence(`ruut dir=src/${name} root-label=src/${name}/`),
      fence(`ts file=src/${name}/a.ts title='${name}/a.ts'`),
      fence(`ts title="a.ts" file=src/${name}/a.ts`),
      markerPair(`src/${name}/a.ts | code: ts title="src/${name}/a.ts"`),
    ].join('\n');
  expect(mended(page('utils'))).toBe(page('lib'));
});

test('a paragraph that tells of the rename keeps the old name, while its link is mended', () => {
  const page = (path) => lines(`We moved [tests/a.js](${path}) to [here](core/tests/a.js), from \`tests/a.js\`.`);
  expect(mended(page('tests/a.js'))).toBe(page('core/tests/a.js'));
});
