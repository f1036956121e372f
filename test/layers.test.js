// The linter forbids import cycles between files. This keeps the folders of ruut-md in their order too,
// and the plugins to their own entry of core.
import fs from 'node:fs';
import path from 'node:path';
import { globSync } from 'tinyglobby';
import { expect, test } from 'vitest';
import { repo } from './support/files.js';

const src = `${repo}packages/ruut-md/src`;
/** From the bottom up, as docs/reference/architecture.md lists them. */
const LAYERS = [
  'text',
  'markdown',
  'filters',
  'directives',
  'expander',
  'disk',
  'library',
  'config',
  'run',
  'audit',
  'cli',
  'bin',
];
const layerOf = (file) => LAYERS.indexOf(file.split('/')[0]);

test('each folder of ruut-md imports only from the folders below it', () => {
  const files = globSync('*/**/*.ts', { cwd: src });
  expect(files.filter((file) => layerOf(file) < 0)).toEqual([]);
  const upward = files.flatMap((file) =>
    [...fs.readFileSync(`${src}/${file}`, 'utf8').matchAll(/(?:from |import\()'(\.[^']*)'/g)]
      .map(([, imported]) => path.posix.join(file, '..', imported))
      .filter((imported) => layerOf(imported) > layerOf(file))
      .map((imported) => `${file} imports ${imported}`),
  );
  expect(upward).toEqual([]);
});

test("the plugins use core's internal entry and none below it, and it holds nothing that they do not use", async () => {
  const sources = globSync('packages/{remark,markdown-it}-ruut/src/**/*.ts', { cwd: repo, absolute: true });
  const text = sources.map((file) => fs.readFileSync(file, 'utf8')).join('\n');
  expect(text.match(/@ruut\/core\/internal\/\w+/g)).toBeNull();
  const lists = [...text.matchAll(/\{([^{}]*)\} from '@ruut\/core\/internal'/g)];
  const imported = new Set(lists.flatMap(([, names]) => names.split(/\W+/)));
  const exported = Object.keys(await import('@ruut/core/internal'));
  // The build adds the import of `VERSION`.
  expect(exported.filter((name) => !imported.has(name))).toEqual(['VERSION']);
});
