// Which files a run works on.
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { markerPair, project } from '../../../../test/support/files.js';

const [STALE, FRESH] = [markerPair('/a.txt', 'old\n'), markerPair('/a.txt', 'new\n')];
const PAGES = [
  ...['a.md', 'b.md', '.github/c.md', 'app/(shop)/d.md', 'app/[id]/(.)e/f.md'],
  ...['docs/g.md', 'docs/old/h.markdown', 'docs/node_modules/i.md', 'node_modules/p/j.md'],
];

function setUp(files = {}, links = {}) {
  const made = project({ 'a.txt': 'new', ...Object.fromEntries(PAGES.map((page) => [page, STALE])), ...files });
  for (const [link, target] of Object.entries(links)) fs.symlinkSync(target, made.path(link));
  /** Runs `--write`, and gives the first letters of the pages that it refreshed. */
  function written(args, folder = '') {
    expect(made.md(['--write', ...args], { cwd: made.path(folder) })).toMatchObject({ status: 0 });
    return PAGES.flatMap((page) => (made.read(page) === FRESH ? page.split('/').at(-1)[0] : [])).join('');
  }
  return { ...made, written };
}

describe('patterns', () => {
  test.each([
    [['a.md', 'b.md', '!b.md'], '', 'a'],
    [['!./docs/', 'a.md', 'docs/g.md'], '', 'a'],
    [['.github/c.md', 'b.md', '!**/c.md'], '', 'b'],
    [['a.md', '!*.md'], '', ''],
    [['../**/*.md'], 'docs', 'abdfg'],
    [['../**/*.md', '!**/a.md', '!../app'], 'docs', 'bg'],
    [['../node_modules/*/*.md'], 'docs', 'j'],
    [['app/(shop)/*.md'], '', 'd'],
    [['**/(shop)/*.md', 'app/[id]/(.)e/*.md'], '', 'df'],
    [['app/**/*.md', '!**/(shop)'], '', 'f'],
    [['(a|b).m?', '(docs)/*.md'], '', 'abg'],
    [['app/\\(shop\\)/*.md'], '', 'd'],
    [['{./a.md,b.md}'], '', 'ab'],
    [['{.,docs}/*.md'], '', 'abg'],
    [['{../a.md,./*.md,gone.md}'], 'docs', 'ag'],
    [['{docs/,app/(shop)}/{,./}*.md'], '', 'dg'],
    [['{,docs/}*.md', '!{./a.md,docs/./g.md}'], '', 'b'],
    [['docs/**/./*.{md,markdown}'], '', 'gh'],
  ])('%j from "%s" means the pages "%s"', (args, folder, pages) => expect(setUp().written(args, folder)).toBe(pages));

  test('take brackets for a name where a folder has that name', () => {
    const { md, read } = setUp({ '[...slug]/k.md': STALE });
    expect([md(['--write', '[...slug]/*.md']).status, read('[...slug]/k.md')]).toEqual([0, FRESH]);
  });

  test('keep braces that are escaped, or offer no choice', () => {
    const { md, read } = setUp({ '{a,b}/k.md': STALE, '{{name}}/k.md': STALE });
    expect(md(['--write', '\\{a,b\\}/*.md', '{{name}}/*.md']).status).toBe(0);
    expect([read('{a,b}/k.md'), read('{{name}}/k.md')]).toEqual([FRESH, FRESH]);
  });

  test('are refused if their braces have too many choices, or in a config lead out of the project', () => {
    const { md } = setUp({ 'ruut.config.json': '{files: ["{.,..}/*.md"]}' });
    expect(md(['--check', '{1..999}{1..999}.md']).stderr).toContain('limit of 10,000');
    expect(md(['--check']).stderr).toContain('outside the project');
  });

  test('may be absolute on the command line', () => {
    const { written, path } = setUp();
    expect(written([path('*.md'), `!${path('b.md')}`], 'docs')).toBe('a');
  });

  test('start at the project root with a slash, in a config', () => {
    const { written } = setUp({ 'docs/ruut.config.json': '{files: ["/*.md", "g.md", "!/b.md"]}' });
    expect(written([], 'docs')).toBe('ag');
  });
});

describe('a folder', () => {
  test.each([
    [['docs'], 'gh'],
    [['.', '!docs/old'], 'abdfg'],
    [['app/[id]', '.github/'], 'cf'],
  ])('%j means the pages "%s"', (args, pages) => expect(setUp().written(args)).toBe(pages));

  test('leaves out what git ignores, unless it is ignored itself', () => {
    const ignoring = { '.gitignore': 'app/\n', 'docs/.gitignore': 'g.md\n' };
    expect([setUp(ignoring).written(['.']), setUp(ignoring).written(['app'])]).toEqual(['abh', 'df']);
  });

  test('with no page is an error', () => {
    expect(setUp({ 'src/a.ts': '' }).md(['--check', 'src'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('no Markdown or AsciiDoc page in "src"'),
    });
  });
});

describe('links', () => {
  test('to pages and to folders are followed, and a loop is not', () => {
    const links = {
      'docs/x.md': '../a.md',
      'docs/shop': '../app/(shop)',
      'docs/up': '..',
      'app/(shop)/back': '../../docs',
    };
    expect(setUp({}, links).written(['docs/**/*.md'])).toBe('adg');
  });

  test('are followed to a folder that another link leads to as well', () => {
    const links = { 'docs/latest': '../app/(shop)', 'docs/v1': '../app/(shop)' };
    expect(setUp({}, links).written(['docs/v*/*.md'])).toBe('d');
  });

  test('do not lead to a page that is left out, installed or not there', () => {
    const links = { 'docs/x.md': '../a.md', 'docs/y.md': '../node_modules/p/j.md', 'docs/z.md': 'gone.md' };
    expect(setUp({}, links).written(['docs/*.md', '!a.md'])).toBe('g');
  });

  test('out of the project are skipped with a warning', () => {
    const { md, read } = setUp({ '../out/k.md': STALE }, { 'docs/x.md': '../../out/k.md', 'docs/out': '../../out' });
    const { status, stderr } = md(['--write', 'docs/**/*.md']);
    expect([status, read('../out/k.md')]).toEqual([0, STALE]);
    expect(stderr).toMatch(
      /^docs\/x\.md: warning: this link is skipped: .* outside the project root.*\nruut-md: 1 file updated/,
    );
  });

  test('to the output of a template stand for that template', () => {
    const config = '{files: ["docs/*.md"], templates: {"T.in": "a.md"}}';
    expect(setUp({ 'ruut.config.json': config, 'T.in': STALE }, { 'docs/x.md': '../a.md' }).written([])).toBe('ag');
  });
});
