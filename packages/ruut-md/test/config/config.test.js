import fs from 'node:fs';
import { expect, test } from 'vitest';
import { fence, lines, markerPair, project } from '../../../../test/support/files.js';

const CONFIG = 'ruut.config.json';

test('a bare --write does what the nearest config says, and flags beat it', () => {
  const { md, read, path } = project({
    [CONFIG]:
      "{files: ['**/*.md'], templates: {'T.md': 'O.md'}, baseDir: 'ex', attributes: {f: 'a'}, tree: {style: 'ascii'}}",
    'ex/a': 'A',
    'docs/R.md': markerPair('a'),
    'T.md': `include::{f}[]\n${fence('ruut', 'a (b)')}${markerPair('a')}`,
  });
  expect(md(['--write'], { cwd: path('docs') }).status).toBe(0);
  expect([read('docs/R.md'), read('O.md')]).toEqual([
    markerPair('a', 'A\n'),
    `A\n${fence('text', 'a', "'-- b")}${markerPair('a', 'A\n')}`,
  ]);
  expect(read('T.md')).toContain(markerPair('a'));
  expect(md(['--check', 'O.md']).status).toBe(0);
  expect(md(['--check', 'O.md', '--style', 'debug'])).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('+└╼ b'),
  });
});

test.each([
  ['{\n  fiels: [] }', '2:3: unknown key "fiels"; did you mean "files"?'],
  ['{files: "a"}', '1:2: files must be a list'],
  ['{tree: {style: "wavy"}}', '1:9: style cannot be "wavy"'],
  ['{allowExec: true}', '1:2: a config file cannot allow commands'],
  ['{templates: {"R.md": "../out.md"}}', '1:22: ../out.md is outside the project root'],
  ['{templates: {"R.md": ".git/config"}}', '1:22: .git/config is under .git'],
  ['{files: [', '1:10: this is not valid JSON'],
])('the config %j is an error', (config, message) => {
  const { status, stderr } = project({ [CONFIG]: config, 'R.md': '' }).md(['--write']);
  expect([status, stderr]).toEqual([2, expect.stringContaining(`${CONFIG}:${message}`)]);
});

test("rebuilds a README from md-inc's config, with examples and their output", () => {
  const [code, output] = ['fn main() {\n    run();\n}', 'root\n└╼ leaf'];
  const readme = (...bodies) =>
    `# Crate\n\n${markerPair('main.rs | code: rust', bodies[0])}${markerPair('out/main.txt | code', bodies[1])}`.trimEnd();
  const { md, read } = project({
    '.md-inc.toml': lines('base_dir = "examples"', 'files = ["README.md"]'),
    'README.md': readme(),
    'examples/main.rs': `${code}\n`,
    'examples/out/main.txt': output,
  });
  md(['--write']);
  expect(read('README.md')).toBe(readme(fence('rust', code), fence('', output)));
});

test("follows md-inc's out_dir, depend_dirs and next_dirs", () => {
  const { md, read } = project({
    '.md-inc.toml': lines('files = ["src/R.md"]', 'out_dir = "out"', 'depend_dirs = ["first"]', 'next_dirs = ["last"]'),
    'src/R.md': markerPair('../first/F.md'),
    'first/.md-inc.toml': 'files = ["F.md"]',
    'first/F.md': markerPair('a'),
    'first/a': 'A',
    'last/.md-inc.toml': 'files = ["L.md"]',
    'last/L.md': markerPair('../out/R.md | line: 2 | code'),
  });
  expect(md(['--write']).stderr).toBe('ruut-md: 3 files updated, 0 up to date\n');
  expect([read('src/R.md'), read('out/R.md')]).toEqual([
    markerPair('../first/F.md'),
    markerPair('../first/F.md', 'A\n'),
  ]);
  expect(read('last/L.md')).toContain(fence('', 'A'));
});

test.each(['--write', '--check'])('%s refuses an output that is the folder of another, and writes nothing', (flag) => {
  const { md, read, root } = project({
    [CONFIG]: '{templates: {a: "a.md", b: "out/deep/b.md", c: "out"}}',
    ...{ a: 'new', b: '', c: '', 'a.md': 'old' },
  });
  expect(md([flag])).toMatchObject({ status: 2, stderr: expect.stringContaining('out would be both a file and') });
  expect([read('a.md'), fs.existsSync(`${root}/out`)]).toEqual(['old', false]);
});

test('refuses two templates for one output', () => {
  const { md } = project({ '.md-inc.toml': 'files = ["*/R.md"]\nout_dir = "."', 'a/R.md': '', 'b/R.md': '' });
  expect(md(['--write'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('R.md would be made from two files'),
  });
});

test("refuses a folder of md-inc's next_dirs that has no config", () => {
  const { md } = project({ '.md-inc.toml': 'next_dirs = ["last"]', 'last/': '' });
  expect(md(['--write'])).toMatchObject({ status: 2, stderr: expect.stringContaining('last has no ruut.config.json') });
});

test("takes md-inc's empty end_command", () => {
  const page = (body) => `<!--{a}-->\n${body}<!--{}-->\n\n${markerPair('a', body)}`;
  const { md, read } = project({ '.md-inc.toml': 'end_command = ""\nfiles = ["R.md"]', 'R.md': page(''), a: 'A' });
  md(['--write']);
  expect(read('R.md')).toBe(page('A\n'));
});
