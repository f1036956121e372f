import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { expand } from 'ruut-md';
import { describe, expect, test } from 'vitest';
import { fence, markerPair, project } from '../../../../test/support/files.js';
import { expanded, failure } from '../support.js';

const empty = (...names) => Object.fromEntries(names.map((name) => [name, '']));
const src = empty('src/lib/a.ts', 'src/index.ts');

describe('a region drawn from a folder', () => {
  const drawing = (marker, ...rows) => markerPair(marker, fence('text', ...rows));

  test('keeps comments by path as the folder and the style change', async () => {
    const before = drawing('src | ruut: style=ascii', 'src/ # all', '├── gone.ts', '└── lib/', '    └── a.ts # first');
    const after = drawing(
      'src | ruut: style=ascii',
      'src/          # all',
      '+-- lib/',
      "|   '-- a.ts  # first",
      "'-- index.ts",
    );
    expect(await expanded(before, src)).toBe(after);
  });

  test.each([
    ['src/ # all', 'src/lib/'],
    ['shop/ # all', 'shop/lib/'],
  ])('keeps comments under root-label, from %s', async (root, folded) => {
    const files = empty('src/lib/a.ts');
    const marker = 'src | ruut: root-label=shop/';
    expect(await expanded(drawing(marker, root, '└── lib/'), files)).toBe(
      drawing(marker, 'shop/  # all', '└── lib/', '    └── a.ts'),
    );
    expect(await expanded(drawing(`${marker} fold`, folded, '└── a.ts # first'), files)).toBe(
      drawing(`${marker} fold`, 'shop/lib/', '└── a.ts  # first'),
    );
  });

  test('settles at once on a comment with blank lines around it', async () => {
    const padded = drawing(
      'src/lib | ruut',
      'src/lib/',
      '└── a.ts  #',
      '          #',
      '          # first',
      '          #',
    );
    expect(await expanded(padded, src)).toBe(drawing('src/lib | ruut', 'src/lib/', '└── a.ts  # first'));
  });

  test.each(['', 'fold', 'links=.', 'prefix="# "', `symbols='{branch: "> ", last: "> "}'`])(
    'never reads a name as a note (%s)',
    async (options) => {
      const files = empty('d/a # b', 'd/++ c', 'd/**e**', 'd/...', 'd/`f`', 'd/── g', 'd/h/i/j', 'd/k\nl', 'd/z');
      const once = await expanded(markerPair(`d | ruut: hidden ${options}`), files);
      const commented = await expanded(once.replace(/(z|z<\/a>)(?=\n|<\/pre>)/, '$1 # last'), files);
      expect(commented.replace(/ +# last/, '')).toBe(once);
      expect(commented).toContain('# last');
      expect(await expanded(commented, files)).toBe(commented);
    },
  );

  test.each([
    ['└── gone.ts # why', /^doc\.md:4:5: "gone\.ts" is no longer drawn, but has the comment "why"/],
    ['└── index.ts ← entry', /^doc\.md:4:5: .*write " # "/],
  ])('drops nothing that was typed: %s', async (row, message) => {
    expect(await failure(drawing('src | ruut', 'src/', row), src)).toMatch(message);
  });

  test('drops no comment when its output becomes HTML', async () => {
    expect(await failure(drawing('src | ruut: output=html', 'src/', '└── index.ts # why'), src)).toMatch(
      /^doc\.md:4:5: output=html cannot keep this comment/,
    );
  });
});

describe('the reader', () => {
  function setUp() {
    const made = project({
      '../secret': 'x',
      '.git/config': 'x',
      'docs/': '',
      'top.txt': 'top',
      binary: Buffer.from([0x89, 0, 0, 0, 1]),
      latin: Buffer.from('caf\xe9', 'latin1'),
    });
    fs.symlinkSync('../secret', made.path('link'));
    fs.symlinkSync('.git', made.path('git'));
    execFileSync('mkfifo', [made.path('fifo')]);
    return made;
  }

  test.each([
    ['../secret', 'is outside the project root'],
    ['link', 'links to a place outside the project root'],
    ['.git/config', 'under .git'],
    ['git/config', 'under .git'],
    ['fifo', 'not a regular file'],
    ['docs', 'is a folder'],
    ['binary', 'is binary'],
    ['latin', '--encoding'],
  ])('refuses %s to blocks, markers and include lines alike', async (name, reason) => {
    const { errors } = await expand(`${fence(`ruut file=${name}`)}${markerPair(name)}include::${name}[]\n`, {
      path: setUp().path('doc.md'),
    });
    expect(errors.map(({ message }) => message)).toEqual(Array(3).fill(expect.stringContaining(reason)));
  });

  test('names the first line that is not UTF-8', async () => {
    const latin = Buffer.from('one\ntwo\ncaf\xe9\n', 'latin1');
    expect(await failure(markerPair('latin'), { latin })).toMatch(/latin:3\b|line 3\b/);
  });

  test('takes a leading slash for the root, if something fixes the root', async () => {
    const { path, root } = setUp();
    const run = (options) => expand('include::/top.txt[]\n', { path: path('docs/doc.md'), ...options });
    expect((await run()).text).toBe('top\n');
    fs.rmSync(path('.git'), { recursive: true });
    expect((await run()).errors).toMatchObject([{ code: 'outside-root' }]);
    expect((await run({ root })).text).toBe('top\n');
  });

  test('says so when a folder cannot be read', () => {
    const { md, path, root } = project({ ...src, 'doc.md': fence('ruut dir=src') });
    fs.chmodSync(`${root}/..`, 0o755);
    fs.chmodSync(path('src/lib'), 0);
    // Root reads any folder, so the command gives that up once it has loaded what a tree needs.
    const asNobody = `data:text/javascript,import fs from 'node:fs'; const read = fs.readdirSync; fs.readdirSync = (...all) => (process.getuid() || process.seteuid(65534), read(...all))`;
    const { status, stderr } = md(['doc.md'], { node: ['--import', asNobody] });
    fs.chmodSync(path('src/lib'), 0o755);
    expect([status, stderr.split('\n')[0]]).toEqual([2, 'doc.md:1:9: cannot read src/lib: permission is denied']);
  });
});
