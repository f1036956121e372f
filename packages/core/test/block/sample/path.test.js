import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { fromRootDir, readPath } from '../../../src/block/sample/path.ts';

test('a path may end in several ranges', () =>
  expect(readPath('a#b.js#L1-L2,L4,L6-')).toEqual({
    path: 'a#b.js',
    fragment: '#L1-L2,L4,L6-',
    ranges: [
      { first: 1, last: 2 },
      { first: 4, last: 4 },
      { first: 6, last: undefined },
    ],
  }));

test("Rspress's <root> is the working folder, whatever <rootDir> is", () => {
  expect(fromRootDir('<root>/a.js', { rootDir: 'lib' })).toBe(resolve('a.js'));
  expect(fromRootDir('<rootDir>/a.js', { rootDir: 'lib' })).toBe(resolve('lib/a.js'));
});
