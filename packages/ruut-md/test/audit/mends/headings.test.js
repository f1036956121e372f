import { expect, test } from 'vitest';
import { lines } from '../../../../../test/support/files.js';
import { repository, sources, to } from '../support.js';

test('a mend in a heading mends the links to it, also in pages that were not named', () => {
  const readme = (name) => lines(`- [\`src/${name}.js\`](#src${name}js)`, '', `## \`src/${name}.js\``);
  const other = (name) => `[The reader](../README.md#src${name}js) [Another](#srcparsejs)\n`;
  const { fixed, read } = repository(
    { ...sources('src/parse.js'), 'README.md': readme('parse'), 'docs/CHANGELOG.md': other('parse') },
    { 'src/parse.js': to('src/read.js') },
  );
  expect(fixed('README.md', '--paths', 'README.md')).toBe(readme('read'));
  expect(read('docs/CHANGELOG.md')).toBe(other('read'));
});
