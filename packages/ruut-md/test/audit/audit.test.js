import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { fence, lines, markerPair, project } from '../../../../test/support/files.js';

const empty = (...names) => Object.fromEntries(names.map((name) => [name, '']));
const shop = empty('cart/add.go', 'cart/pay.go', 'web/till.ts', 'go.mod', 'Makefile');
const ROWS = ['shop/', '├── cart/   <- handlers', '│   ├── add.go', '│   ├── pay.go', '│   └── old.go', '└── web/'];
const stale = fence('', ...ROWS);
const indented = (text, prefix) => text.replace(/^(?=.)/gm, prefix);

const audit = (files, ...args) => project({ ...shop, ...files }).md(['--audit', ...args], { env: { FORCE_COLOR: '' } });
const placesIn = ({ stdout }) => stdout.match(/^\S+:\d+:\d+/gm) ?? [];

test('names each stale row on standard output, and each tree and the counts on standard error', () => {
  const other = fence('', 'my-blog/', '├── posts/', '├── go.mod', '└── blog.toml');
  expect(audit({ 'README.md': stale + other, 'cart/a.md': fence('text', '.', '├── add.go', '└── pay.go') })).toEqual({
    status: 1,
    stdout: 'README.md:6:9: "old.go" is not in cart\n',
    stderr: lines(
      '',
      'stale   README.md:1  shows ./  (1 row)',
      'fresh   cart/a.md:1  shows cart/',
      '',
      'Note: the project is no git repository, so renames are not seen.',
      'Add --fix to mend this. To skip a block, put <!-- ruut-ignore --> above it, or in MDX {/* ruut-ignore */}.',
      'ruut-md: 2 trees checked, 1 stale, 1 left alone',
    ),
  });
});

test('annotates under GitHub Actions, and colours only when asked or on a terminal', () => {
  const { md, root } = project({ ...shop, 'README.md': stale });
  const env = { GITHUB_ACTIONS: 'true', GITHUB_WORKSPACE: root };
  expect(md(['--audit'], { env }).stdout).toContain('\n::error file=README.md,line=6,col=9::"old.go" is not in cart\n');
  expect(md(['--audit'], { env: { FORCE_COLOR: '1', NO_COLOR: '' } }).stdout).toContain('\x1b[31m"old.go"\x1b[0m');
  expect(md(['--audit'], { env: { FORCE_COLOR: '1', NO_COLOR: '1' } }).stdout).not.toContain('\x1b');
});

describe('blocks', () => {
  test.each([
    ['a fence of any language', 'a.md', fence('bash', '$ tree', ...ROWS, '', '2 directories, 3 files'), '7:9'],
    ['a quoted list item', 'a.md', `> - Layout:\n${indented(stale, '>   ')}`, '7:13'],
    ['indented code', 'a.md', `Layout:\n\n${indented(lines(...ROWS), '    ')}`, '7:13'],
    ['nested JSX', 'a.mdx', `<Tabs>\n  <Tab>\n${indented(stale, '    ')}  </Tab>\n</Tabs>\n`, '8:13'],
    ['an outline', 'a.md', fence('', 'cart/', '  add.go', '  pay.go', '  old.go', 'web/', 'go.mod'), '5:3'],
    ['a flat list', 'a.md', fence('', 'cart/  - in/out', 'old/   - x', 'web/   - y', 'go.mod - z'), '3:1'],
    ['a ruut block with verify', 'a.md', fence('ruut verify=cart', 'x.go, add.go'), '2:1'],
    ['a ruut block whose folder is gone', 'a.md', fence('ruut verify=gone', 'a'), '1:1'],
  ])('finds the stale row in %s', (_, name, text, place) => {
    expect(placesIn(audit({ [name]: text }))).toEqual([`${name}:${place}`]);
  });

  test.each([
    ['after ruut-ignore', 'a.md', `<!-- ruut-ignore: version 1 -->\r\n\r\n${stale}`],
    ['after ruut-ignore in MDX', 'a.mdx', `{/* ruut-ignore */}\n${stale}`],
    ['in a region', 'a.md', markerPair('. | ruut', stale)],
    ['in an MDX region', 'a.mdx', `{/* ruut: . | ruut */}\n${stale}{/* ruut: end */}\n`],
    ['in a ruut block without verify', 'a.md', fence('ruut', ...ROWS)],
    ['with an include line', 'a.md', fence('ruut verify', 'go.mod', 'include::rows.txt[]')],
    ['in an example of Markdown', 'a.md', `~~~md\n${stale}~~~\n`],
    ['of commands', 'a.md', fence('sh', './cart/add.go  # one', './cart/pay.go  # two', './cart/old.go  # three')],
  ])('skips a block %s', (_, name, text) => {
    expect(audit({ [name]: text })).toEqual({
      status: 0,
      stdout: '',
      stderr: 'ruut-md: 0 trees checked, 0 stale, 0 left alone\n',
    });
  });

  test('warns of a page or a drawing that it cannot read, and goes on', () => {
    const { status, stdout, stderr } = audit({
      'a.md': Buffer.from([0xe9, 0x20]),
      'b.md': fence('', 'cart/', '├── a/', '│   └── b.go', '│ stray.go', '└── c.go') + stale,
      'c.md': fence('', '┌───┬───┐', '│ a │ b │', '├───┼───┤', '│ c.d   │', '└───┴───┘'),
    });
    expect([status, stdout]).toEqual([1, 'b.md:13:9: "old.go" is not in cart\n']);
    expect(stderr.match(/^.*warning: .*?:/gm)).toEqual([
      'a.md: warning: this page is not checked:',
      'b.md:5:3: warning: this drawing is not checked:',
    ]);
  });
});

describe('the folder of a drawing', () => {
  const inside = (folder) => empty(...['run.go', 'parse.go', 'print.go', 'walk.go'].map((name) => `${folder}/${name}`));
  const rows = ['├── run.go', '├── parse.go', '├── print.go', '├── walk.go', '└── gone.go'];
  const twins = { ...inside('plugins/a'), ...inside('plugins/b') };

  test.each([
    ['the one that it names', 'docs/x.md', 'b/', 'plugins/b/'],
    ["its page's", 'plugins/a/x.md', 'renamed/', 'plugins/a/'],
    ['nothing, if it fits several', 'x.md', '.', undefined],
    ['nothing, if it is a pattern', 'plugins/a/x.md', 'plugins/{name}/', undefined],
    ['nothing, if it names another', 'docs/x.md', 'plugins/c/', undefined],
  ])('is %s', (_, page, root, folder) => {
    const { stderr } = audit({ ...twins, [page]: fence('', root, ...rows) });
    expect(/shows (\S+)/.exec(stderr)?.[1]).toBe(folder);
  });

  test('is the one above the first root, if the later roots are found there', () => {
    const page = fence('', 'cart/', '  add.go', '  pay.go', 'web/', '  gone.ts', 'go.mod');
    expect(audit({ 'README.md': page }).stdout).toBe('README.md:6:3: "gone.ts" is not in web\n');
  });

  test('is not the project, if they share only the names that all projects have', () => {
    const files = empty('src/index.ts', 'package.json', 'LICENSE', 'NOTES', 'cli.js', 'server.js');
    const page = fence(
      '',
      'my-app/',
      '├── src/',
      '│   ├── index.ts',
      '│   └── App.tsx',
      '├── README.md',
      '└── package.json',
    );
    expect(audit({ ...files, 'README.md': page })).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('1 left alone'),
    });
  });

  test.each([
    ['an example name', ['├── your_plugin/', '├── [name].go', '├── {{ .Name }}.go']],
    ['a remark', ['├── and all the rest']],
    ['what is in a file', ['├── Makefile', '│   └── build']],
    ['a heading', ['├── Build files', '│   └── Makefile']],
    ['a place outside', ['├── ../shared']],
    ['a second tree', ['└── go.mod', 'dist-app/', '└── app.js']],
  ])('does not make a stale row of %s', (_, more) => {
    const page = fence('', ...ROWS.slice(0, 4), '├── web/', ...more);
    expect(audit({ 'README.md': page }).stderr).toContain('1 tree checked, 0 stale');
  });
});

describe('pages', () => {
  const names = [
    'README.md',
    '.github/a.md',
    'docs/a.mdx',
    'docs/own/b.md',
    'out/a.md',
    'node_modules/x/a.md',
    'v/a.md',
  ];
  const files = {
    ...Object.fromEntries(names.map((name) => [name, stale])),
    '.gitignore': 'out',
    '.gitmodules': '[submodule "v"]\n\tpath = v\n',
  };

  test.each([
    [[], '.github/a.md README.md docs/a.mdx docs/own/b.md'],
    [['docs'], 'docs/a.mdx docs/own/b.md'],
    [['!docs/own', '!.github'], 'README.md docs/a.mdx'],
    [['**/*.md', 'README.md'], 'README.md docs/own/b.md'],
    [['out/a.md'], 'out/a.md'],
  ])('%j stands for %s', (args, pages) => {
    expect(
      placesIn(audit(files, ...args))
        .join(' ')
        .replaceAll(':6:9', ''),
    ).toBe(pages);
  });

  test('are those of the whole project, from any folder in it', () => {
    const { md, path } = project({ ...shop, 'README.md': stale });
    expect(placesIn(md(['--audit'], { cwd: path('web') }))).toEqual(['../README.md:6:9']);
  });

  test("leave out a template's output, and take the config's defaults", () => {
    const config = '{ templates: { "T.md": "README.md" }, tree: { complete: true, ignore: "*.md,*.json,Makefile" } }';
    const { stdout } = audit({ 'ruut.config.json': config, 'T.md': stale, 'README.md': stale });
    expect(stdout).toBe(
      lines('T.md:2:1: "go.mod" is in the folder, but has no row', 'T.md:6:9: "old.go" is not in cart'),
    );
  });

  test('are never reached through a link out of the project', () => {
    const { md, path } = project({ ...shop, 'README.md': '', '../outside.md': stale });
    fs.symlinkSync('../outside.md', path('link.md'));
    expect(md(['--audit', '--fix']).stderr).toContain('0 trees checked');
    expect(md(['--audit', '--fix', 'link.md'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('outside the project root'),
    });
  });
});

test.each([
  [['--audit', 'gone.md'], 'there is no file or folder "gone.md"'],
  [['--audit', 'web'], 'there is no Markdown page in "web"'],
  [['--audit', '--write'], '--audit runs by itself'],
  [['--audit', '-'], '--audit needs pages'],
  [['--fix', 'a.md'], '--fix mends what --audit finds'],
])('%j is an error', (args, message) => {
  const { status, stderr } = project({ ...shop, 'a.md': '' }).md(args);
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
});

test('leaves the docs of past releases alone, unless their folder is named', () => {
  const old = ['site/versioned_docs/version-1/a.md', 'site/i18n/de/docusaurus-plugin-content-docs/version-1/a.md'];
  const files = { 'README.md': stale, [old[0]]: stale, [old[1]]: stale };
  expect(placesIn(audit(files))).toEqual(['README.md:6:9']);
  expect(audit(files, 'site/versioned_docs').stderr).toMatch(/1 tree checked|1 left alone/);
});

test.each([
  [{ 'package.json': '{"name": "@acme/greeter"}' }, 1],
  [{ 'go.mod': 'module example.com/greeter\n' }, 1],
  [{ 'Cargo.toml': '[package]\nname = "Greeter"\n' }, 1],
  [{ 'package.json': '{"name": "maker-of-greeters"}' }, 0],
])("a small drawing with the project's name at its root is the project's: %j", (manifest, status) => {
  const page = fence('', 'greeter/', '├── greet.js', '├── wave.js', '└── gone.js');
  const { md } = project({ ...manifest, 'README.md': page, 'greet.js': '', 'wave.js': '' });
  expect(md(['--audit']).status).toBe(status);
});

test("a tree of the page's own folder is checked though half of it is gone", () => {
  const names = [...'abcdefghijkl'].map((letter) => `${letter}-step.go`);
  const page = fence('', 'pipeline/', ...names.map((name) => `├── ${name}`));
  expect(placesIn(audit({ 'README.md': page, ...empty(...names.slice(6)) }))).toHaveLength(6);
});
