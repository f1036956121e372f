import fs from 'node:fs';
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

test('a page that is no valid text does not stop the mend of a heading in another', () => {
  const latin = Buffer.from('[Café](README.md#srcparsejs)\n', 'latin1');
  const made = repository({ ...sources('src/parse.js'), 'README.md': '## `src/parse.js`\n' });
  made.write({ 'latin.md': latin });
  made.commit({ 'src/parse.js': to('src/read.js') });
  expect(made.fixed('README.md', '--paths', 'README.md')).toBe('## `src/read.js`\n');
  expect(fs.readFileSync(made.path('latin.md'))).toEqual(latin);
});
