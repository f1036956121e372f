// Packs the packages and commits the working tree once, for all the tests of this folder.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { commitWorkingTree, pack } from '../support/pack.js';

export default function setup({ provide }) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'ruut-install-')));
  const repository = path.join(folder, 'ruut-md');
  commitWorkingTree(repository);
  provide('repository', repository);
  provide('tarballs', pack(path.join(repository, 'dist')));
  return () => fs.rmSync(folder, { recursive: true });
}
