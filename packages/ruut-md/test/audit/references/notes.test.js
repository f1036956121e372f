import { expect, test } from 'vitest';
import { fence } from '../../../../../test/support/files.js';
import { repository, sources, to } from '../support.js';

const files = sources('src/utils/a.ts', 'src/utils/b.ts', 'src/main.ts');

test("the notes of a dir block follow their files, and the block's own folder", () => {
  const page = (top, folder, file) =>
    fence(
      `ruut dir=${top}`,
      `${folder}/a.ts # helps`,
      `${top}/main.ts # starts`,
      `${folder}/ # tools`,
      `  ${file} # too`,
    );
  const { fixed, md } = repository(
    { ...files, 'README.md': page('src', 'utils', 'b.ts') },
    { 'src/utils/b.ts': to('src/utils/c.ts') },
    { 'src/utils': to('src/tools') },
    { src: to('lib') },
  );
  expect(fixed('README.md', '--paths')).toBe(page('lib', 'tools', 'c.ts'));
  expect(md(['README.md']).stdout).toMatch(/c\.ts +# too/);
});

test('a note whose file has left the folder is reported, and stays', () => {
  const page = fence('ruut dir=src', 'main.ts # starts');
  const { audit, read } = repository({ ...files, 'README.md': page }, { 'src/main.ts': to('bin/main.ts') });
  expect(audit('--paths', '--fix').stdout).toMatch(/^README\.md:2:1: "main\.ts" is gone; it is now bin\/main\.ts/);
  expect(read('README.md')).toBe(page);
});
