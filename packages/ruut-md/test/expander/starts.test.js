// Where the paths of a page start.
import fs from 'node:fs';
import { expand } from 'ruut-md';
import { describe, expect, test } from 'vitest';
import { fence, markerPair, project } from '../../../../test/support/files.js';

describe('a linked page', () => {
  function printed(page, files) {
    const { md, path } = project({ 'pkg/R.md': page, ...files });
    fs.symlinkSync('pkg/R.md', path('R.md'));
    const { stdout, stderr } = md(['R.md', '--strip-markers']);
    return stdout + stderr;
  }

  test('finds files and folders beside the real one', () => {
    const page = `${markerPair('a')}\n${fence('ruut verify', 'a', 'b')}`;
    expect(printed(page, { a: 'top', 'pkg/a': 'real', 'pkg/b': '' })).toBe(`real\n\n${fence('text', 'a', 'b')}`);
  });

  test('still finds those beside the link', () => {
    const page = `${markerPair('a')}\n${fence('ruut verify', 'a', 'pkg/')}`;
    expect(printed(page, { a: 'top' })).toBe(`top\n\n${fence('text', 'a', 'pkg/')}`);
  });

  test('looks only beside the link, if the real one is outside the project', async () => {
    const { path } = project({ a: 'inside', '../a': 'outside', '../R.md': '' });
    fs.symlinkSync('../R.md', path('R.md'));
    expect((await expand(markerPair('a'), { path: path('R.md') })).text).toBe(markerPair('a', 'inside\n'));
  });

  test('may mix the two, and is told only of what is in neither place', () => {
    const [page, files] = [`${markerPair('a')}\n${markerPair('b')}`, { a: 'top', 'pkg/b': 'real' }];
    expect(printed(page, files)).toBe('top\n\nreal\n');
    expect(printed(page + markerPair('c'), files).match(/cannot read \S+/g)).toEqual(['cannot read pkg/c:']);
  });
});

describe('a page in a folder below its config', () => {
  const files = { 'd/R.md': `${markerPair('a')}\n${markerPair('b')}`, a: 'top', 'd/a': 'near', 'd/b': 'only near' };
  const filled = (a) => `${markerPair('a', `${a}\n`)}\n${markerPair('b', 'only near\n')}`;

  test.each([
    ['.md-inc.toml', 'files = ["d/R.md"]', { b: 'only near' }, 'top'],
    ['.md-inc.toml', 'files = ["d/R.md"]', {}, 'top'],
    ['.md-inc.toml', 'files = ["d/R.md"]\nbase_dir = "d"', { b: '' }, 'near'],
    ['ruut.config.json', '{files: ["d/R.md"]}', { b: '' }, 'near'],
  ])('with %s of %j and %j takes the %s file', (name, config, more, taken) => {
    const { md, read } = project({ ...files, ...more, [name]: config });
    md(['--write']);
    expect(read('d/R.md')).toBe(filled(taken));
  });
});

test("with md-inc's config, a folder and a command still start at the page", () => {
  const page = `${markerPair('. | ruut')}\n${markerPair('exec: ls')}`;
  const { md } = project({ '.md-inc.toml': '', 'd/R.md': page, top: '' });
  expect(md(['d/R.md', '--allow-exec', '--strip-markers']).stdout).toBe(`${fence('text', '.', '└── R.md')}\nR.md\n`);
});

test('the paths of a Docusaurus translation start beside the original page, unless it has the file itself', () => {
  const french = 'site/i18n/fr/docusaurus-plugin-content-docs/current/guide';
  const page = (code = '', text = '') =>
    markerPair('../../../src/a.js', code) + markerPair('note.txt', text) + fence('js file=../../../src/a.js');
  const { md, read } = project({
    'src/a.js': 'a();\n',
    'site/docs/guide/page.md': page(),
    'site/docs/guide/note.txt': 'Hello\n',
    [`${french}/page.md`]: page(),
    [`${french}/note.txt`]: 'Bonjour\n',
  });
  expect(md(['--samples', '--write', 'site']).status).toBe(0);
  expect([read('site/docs/guide/page.md'), read(`${french}/page.md`)]).toEqual([
    page('a();\n', 'Hello\n'),
    page('a();\n', 'Bonjour\n'),
  ]);
});
