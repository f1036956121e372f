import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { project } from '../../../../test/support/files.js';
import { drawnIn } from '../disk/support.js';

const empty = (...names) => Object.fromEntries(names.map((name) => [name, '']));
const shop = empty('src/lib/a.ts', 'src/index.ts', 'run.sh', 'run.bat', 'Makefile');

const said = (meta, rows, files = {}) => drawnIn(project({ ...shop, ...files }), meta, rows).errors;
const drawn = (row) => ['.', `└── ${row}`];

describe('a row names the longest real path that it starts with', () => {
  const odd = empty('01 - intro.md', 'photo (1).jpg', 'photo', 'a # b', '🎉.md', '(shop)/[id].ts', '_a_.py');

  test.each([
    ...['<- a/b', '// a', '→ a', '--> a', '-- a', '- a', '— a', '* a', '(a)', '     a', 'builds it'].map(
      (description) => `Makefile ${description}`,
    ),
    ...[': a', '：一', '（一）', '(a)', '\ta', ', which builds it', '----一'].map(
      (description) => `Makefile${description}`,
    ),
    ...['run.sh入口', 'run.sh*', 'src/ - code', 'src/: code', 'src/（代码）', 'src/lib/a.ts the start', 'src\\lib'],
    ...['📂src', '📜 run.sh', '🎉.md', '- run.sh', '`run.sh` - starts', '**src/** code', '"run.sh"'],
    ...['01 - intro.md (draft)', 'photo (1).jpg', 'a # b', '(shop)/[id].ts', './src/**/*.ts all code', 'r*'],
    ...['[4.0K]  src', '\\_a\\_.py', 'src(a (b))', 'src-代码', 'src#代码', 'run.sh- starts'],
    ...['run.{sh,bat}  both', 'run.sh, run.bat - both', 'src/{lib/a, index}.ts', 'run.sh, ...'],
    ...['<name>', 'src/<your module>/x', '{name}.ts', '... 4 more', '…', '(other files)', 'src/.../a.ts', '.git/'],
  ])('passes %s', (row) => expect(said('verify', drawn(row), odd)).toEqual([]));

  test.each([
    ['run.sh.bak  <- old', '"run.sh.bak" is not in ./'],
    ['src/index.tsx: the start', '"index.tsx" is not in ./src; the nearest name is "index.ts"'],
    ['run.sh/x', '"run.sh" in ./ is not a folder'],
    ['📂 gone - the old code', '"gone" is not in ./'],
    ['02 - outro.md', '"02 - outro.md" is not in ./'],
    ['src(1).zip', '"src(1).zip" is not in ./'],
    ['gone holds <T> types', '"gone holds <T> types" is not in ./'],
    ['[...slug]', '"[...slug]" is not in ./'],
    ['`run.sh now`', '"run.sh now" is not in ./'],
    ['run.{sh,bat,ps1}', '"run.ps1" is not in ./'],
    ['gone.sh, run.sh', '"gone.sh" is not in ./'],
    ['makefile', '"makefile" is not in ./; the nearest name is "Makefile"'],
    ['*.js', '"*.js" matches nothing in ./'],
    ['a.ts', '"a.ts" is not in ./; it is now at ./src/lib/a.ts'],
  ])('fails %s', (row, message) => expect(said('verify', drawn(row))).toEqual([`2: ${message}`]));
});

test('a miss says how many rows below it went unchecked', () => {
  expect(said('verify', ['run.sh', 'old/', '  a/', '    b', '  c'])).toEqual([
    '2: "old" is not in ./ (3 rows below it went unchecked)',
  ]);
});

test('added and removed rows are skipped', () => {
  expect(said('verify', ['src', '  ++ new.ts', '  -- Lib', '    gone.ts'])).toEqual([]);
});

describe('the first root', () => {
  test.each([
    ['of any name', 'verify', ['my-app/  <- all', '├── src/', '└── run.sh']],
    ['after a command', 'verify', ['$ tree', 'my-app', '└── run.sh']],
    ['that is a placeholder', 'verify', ['<app>/', '└── run.sh']],
    ['named like the folder', 'verify=src', ['src/', '└── ...']],
    ['in paths', 'verify=src/lib', ['src/lib/a.ts', 'src/lib/*.ts']],
    ['named like one of its own folders', 'verify', ['src/', '├── src/', '└── run.sh']],
  ])('%s stands for the folder', (_, meta, rows) => expect(said(meta, rows)).toEqual([]));

  test('is checked inside even when git ignores its name, as it may a built program', () => {
    const rows = ['shop/', '├── src/', '├── run.sh', '└── gone.go'];
    expect(said('verify', rows, { '.gitignore': 'shop' })).toEqual(['4: "gone.go" is not in ./']);
  });

  test.each([
    ['has the name of the checkout', ['project/', '└── ...'], 1],
    ['is one of a list', ['├── old/', '│   └── run.sh', '└── src/'], 1],
    ['is a real folder', ['src/', '└── Makefile'], 2],
  ])('does not stand for the folder just because it %s', (_, rows, line) => {
    expect(said('verify', rows)).toEqual([expect.stringMatching(`^${line}: `)]);
  });
});

describe('what a fresh clone would not have', () => {
  const rules = { '.gitignore': 'dist/\n.env\n*.log\ndata/*\n', '.gitmodules': '[submodule "v"]\npath = vendor\n' };
  const rows = ['dist  built', '  gone.js', '.env*', 'data/', 'logs/', '  app.log', 'vendor/', '  gone.c', 'run.sh'];

  test.each([
    ['there', empty('dist/app.js', '.env', 'data/a.csv', 'logs/x.log', 'vendor/a.c')],
    ['absent', {}],
  ])('is skipped when it is %s', (_, files) => {
    expect(said('verify', rows, { ...rules, ...files })).toEqual([]);
  });

  test('is not what a description mentions', () => {
    expect(said('verify', drawn('gone.sh writes app.log'), rules)).toEqual(['2: "gone.sh" is not in ./']);
  });

  test.each(['dist', 'data', 'vendor'])('is checked when verify names %s', (folder) => {
    expect(said(`verify=${folder}`, ['a.log', 'gone.log'], { ...rules, [`${folder}/a.log`]: '' })).toEqual([
      `2: "gone.log" is not in ./${folder}`,
    ]);
  });

  test('includes what ignore matches', () => {
    expect(said('verify=src ignore=/lib/mine.ts', ['lib/', '  mine.ts'])).toEqual([]);
  });
});

describe('complete', () => {
  const more = { ...empty('src/.env', 'src/out/a.js', 'src/empty/'), '.gitignore': 'out' };

  test("names each omission at its folder's row", () => {
    expect(said('verify complete', ['.', '├── src/', '│   └── index.ts', '└── run.{sh,bat}'], more)).toEqual([
      '1: "Makefile" is in ./, but has no row',
      '2: "lib/" is in ./src, but has no row',
    ]);
  });

  test.each([
    ['a placeholder', '', ['src/', '├── lib/', '└── ...']],
    ['a glob', '', ['src/', '├── lib/', '└── *.ts']],
    ['a joined path', '', ['src/', '├── lib/a.ts', '└── index.ts']],
    ['folders-only', 'folders-only', ['src/', '└── lib/']],
    ['ignore', 'ignore=*.ts', ['src/', '└── lib/']],
  ])('is met with %s', (_, meta, rows) => expect(said(`verify complete ${meta}`, rows, more)).toEqual([]));

  test('asks for dotfiles with hidden', () => {
    expect(said('verify=src complete hidden', ['lib/', 'index.ts'], more)).toEqual([
      '1: ".env" is in ./src, but has no row',
    ]);
  });

  test('needs verify', () => expect(said('complete', ['a'])).toEqual([expect.stringMatching(/add verify/)]));
});

test('a link goes to the name that verify found on the disk', () => {
  const rows = ['.', '├── a.js b.txt', '├── 📜 c.md d.md  <- notes', '├── Makefile builds it', '└── src/ the code'];
  const { element } = drawnIn(project(empty('a.js b.txt', 'c.md d.md', 'Makefile', 'src/a')), 'verify links=/x', rows);
  const links = JSON.stringify(element).match(/(?<="href":"\/x\/)[^"]+/g);
  expect(links).toEqual(['a.js%20b.txt', 'c.md%20d.md', 'Makefile', 'src/']);
});

test('a comment with a connector of its own is no entry, and makes no folder of the file above it', () => {
  const rows = ['.', '├── run.sh', '│   └── // the start', '└── gone.css', '    └── # its look'];
  expect(said('verify', rows)).toEqual([expect.stringMatching(/^4: "gone.css"/)]);
});

test('a folder in which a .gitignore expects files is made at run time, but those drawn in it are checked', () => {
  const rows = ['.', '├── logs/  <- written by the server', '├── cache', '├── old/', '│   └── a.ts', '└── log/'];
  const errors = said('verify', rows, { '.gitignore': '/logs/*.log\r\ncache/runs\nold/dist\n' });
  expect(errors.map((error) => /"[^"]*"/.exec(error)[0])).toEqual(['"old"', '"log"']);
});

test('the owner that tree prints before each name is no part of it', () => {
  const rows = ['[ec2-user]  src', '├── [ec2-user]  index.ts', '└── [ec2-user]  gone.ts'];
  expect(said('verify=src', rows)).toEqual(['3: "gone.ts" is not in ./src']);
});

test('a pattern does not look into a link that leaves the project', () => {
  const made = project({ ...shop, '../outside/secret.ts': '' });
  fs.symlinkSync('../outside', made.path('out'));
  expect(drawnIn(made, 'verify', drawn('*/index.ts')).errors).toEqual([]);
  expect(drawnIn(made, 'verify', drawn('*/secret.ts')).errors).toEqual([expect.stringContaining('secret.ts')]);
});
