// What the build puts in the packages, beside their code.
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { repo } from './support/files.js';

test.each([
  ['ruut', ['ignore', 'json5', 'hast-util-to-html']],
  ['ruut-md', ['markdown-it', 'entities', 'diff', 'picomatch', 'smol-toml']],
])('the bundle of %s comes with the licences of %j', (command, names) => {
  const notices = fs.readFileSync(`${repo}packages/ruut-md/dist/bin/${command}/LICENSES.txt`, 'utf8').split('\n===== ');
  for (const name of names) expect(notices.find((notice) => notice.startsWith(`${name} `))).toMatch(/Copyright/);
});
