// What can be known of Windows without running there. The rest is in test/install/smoke.
import { win32 } from 'node:path';
import { namesBelow } from '@ruut/core/internal/disk';
import { expand } from 'ruut-md';
import { expect, test } from 'vitest';
import { fence, markerPair, project } from '../../../../test/support/files.js';

test.each([
  ['C:\\repo\\docs\\a.md', ['docs', 'a.md']],
  ['c:\\REPO\\a.md', ['a.md']],
  ['C:\\repo\\..a', ['..a']],
  ['C:\\repo-2\\a.md', undefined],
  ['D:\\repo\\a.md', undefined],
  ['\\\\server\\share\\repo\\a.md', undefined],
])('%s, seen from the root C:\\repo, is %j', (file, names) =>
  expect(namesBelow('C:\\repo', file, win32)).toEqual(names),
);

test('a backslash in a typed path is a separator, and is drawn as a slash', async () => {
  const path = project({ 'a/b/c': 'C' }).path('doc.md');
  const { text } = await expand(markerPair('a\\b\\c') + fence('ruut dir=a\\b'), { path });
  expect(text).toBe(markerPair('a\\b\\c', 'C\n') + fence('text', 'a/b/', '└── c'));
});
