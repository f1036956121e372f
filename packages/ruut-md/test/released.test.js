// fixtures/released holds pages as the first release wrote them.
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { project, repo } from '../../../test/support/files.js';

test.each([[['regions.md']], [['template.md', '-o', 'output.md']]])(
  '--check %j passes an HTML tree in its old look, until the tree changes',
  (args) => {
    const { md, root, write } = project();
    fs.cpSync(`${repo}fixtures/released`, root, { recursive: true });
    expect(md(['--check', ...args])).toMatchObject({ status: 0, stdout: '' });
    write({ 'tree.ruut': 'src (b.ts)' });
    expect(md(['--check', ...args])).toMatchObject({ status: 1, stdout: expect.stringContaining('b.ts') });
  },
);
