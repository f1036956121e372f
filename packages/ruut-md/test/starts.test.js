// Where the paths of a page start.
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { fence, project, region } from '../../../test/support/files.js';

describe('a linked page', () => {
  function printed(page, files) {
    const { md, path } = project({ 'pkg/R.md': page, ...files });
    fs.symlinkSync('pkg/R.md', path('R.md'));
    const { stdout, stderr } = md(['R.md', '--strip-markers']);
    return stdout + stderr;
  }

  test('finds files and folders beside the real one', () => {
    const page = `${region('a')}\n${fence('ruut verify', 'a', 'b')}`;
    expect(printed(page, { a: 'top', 'pkg/a': 'real', 'pkg/b': '' })).toBe(`real\n\n${fence('text', 'a', 'b')}`);
  });

  test('still finds those beside the link', () => {
    const page = `${region('a')}\n${fence('ruut verify', 'a', 'pkg/')}`;
    expect(printed(page, { a: 'top' })).toBe(`top\n\n${fence('text', 'a', 'pkg/')}`);
  });

  test('may mix the two, and is told only of what is in neither place', () => {
    const [page, files] = [`${region('a')}\n${region('b')}`, { a: 'top', 'pkg/b': 'real' }];
    expect(printed(page, files)).toBe('top\n\nreal\n');
    expect(printed(page + region('c'), files).match(/cannot read \S+/g)).toEqual(['cannot read pkg/c:']);
  });
});
