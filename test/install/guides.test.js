// The guides that install something. The others are followed in ../guides.test.js and ../sites/guides.test.js.
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { project } from '../support/files.js';
import { follow } from '../support/guide.js';
import { repository } from './support.js';

test('"Getting started" installs the tarballs, and "Upgrading" leaves only the new ones', () => {
  const { root, path, write } = project({ 'package.json': '{}' });
  follow('getting-started', root, repository);
  write({ 'vendor/ruut-md-0.2.0.tgz': '' });
  follow('upgrading', root, repository);
  expect(fs.readdirSync(path('vendor'))).toEqual(fs.readdirSync(`${repository}/dist`));
});
