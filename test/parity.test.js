import fs from 'node:fs';
import MarkdownIt14 from 'markdown-it';
import MarkdownIt15 from 'markdown-it-15';
import markdownItRuut from 'markdown-it-ruut';
import rehypeStringify from 'rehype-stringify';
import remarkParse from 'remark-parse';
import remarkRehype from 'remark-rehype';
import remarkRuut from 'remark-ruut';
import { expand } from 'ruut-md';
import { unified } from 'unified';
import { describe, expect, test } from 'vitest';
import { fence, lines, markerPair, project, repo } from './support/files.js';

const folder = `${repo}fixtures/blocks`;
const names = fs.readdirSync(folder).flatMap((file) => /^(.+)\.out\.md$/.exec(file)?.[1] ?? []);

/** Each host renders a page to HTML: with the plugin if there are options for it, else without. */
const markdownIt = (Parser) => (text, path, options) =>
  (options ? new Parser().use(markdownItRuut, options) : new Parser({ html: true })).render(text, { path });
const HOSTS = {
  'markdown-it 14': markdownIt(MarkdownIt14),
  'markdown-it 15': markdownIt(MarkdownIt15),
  remark: (value, path, options) =>
    unified()
      .use(remarkParse)
      .use(options ? [[remarkRuut, options]] : [])
      .use(remarkRehype, { allowDangerousHtml: !options })
      .use(rehypeStringify, { allowDangerousHtml: !options })
      .processSync({ value, path }).value,
};

describe.each(names)('fixtures/blocks/%s.md', (name) => {
  const path = `${folder}/${name}.md`;
  const [input, expected] = [path, `${folder}/${name}.out.md`].map((file) => fs.readFileSync(file, 'utf8'));

  test('ruut-md', async () => {
    expect(await expand(input, { path, root: repo, samples: true })).toMatchObject({
      text: expected,
      errors: [],
      warnings: [],
    });
  });
  test.each(Object.keys(HOSTS))('%s', (host) => {
    expect(HOSTS[host](input, path, { root: repo, samples: true })).toBe(HOSTS[host](expected, path));
  });
});

describe.each([
  ['a syntax error', '> ```ruut\n> a (b))\n> ```\n', 'page.md:2:8: this ")" closes nothing'],
  ['a bad value', fence('ruut style=wavy', 'a'), 'page.md:1:9: style cannot be "wavy"'],
  ['an error in a file', fence('ruut file=bad.ruut'), 'bad.ruut:2:3: this "(" is never closed'],
  ['a file outside the root', fence('ruut file=../secret'), 'page.md:1:9: '],
  ['a stale note', fence('ruut dir=src', 'b.ts # gone'), 'page.md:2:1: "b.ts" is not in the drawn tree'],
  ['a miss of verify', fence('ruut verify', 'src', '  a.js'), 'page.md:3:3: "a.js" is not in '],
  ['a sample that is gone', `Text\n\n${fence('ts file=src/b.ts')}`, 'page.md:3:7: '],
  ['a renamed symbol', '- ```ts{1} file=src/a.ts symbol=sent\n  ```\n', 'page.md:1:26: '],
  ['a passage that is gone', fence('ts file=src/a.ts show="send(" show=sent'), 'page.md:1:34: no line of '],
  ['a range past the end', fence('ts file=src/a.ts#L1-L2'), 'page.md:1:7: there is no line 2'],
  ['a sample outside the root', fence('text file=../secret'), 'page.md:1:9: '],
  ['a sample under .git', fence('ini file=.git/config'), 'page.md:1:8: '],
  ['a binary sample', fence('text file=logo.png'), 'page.md:1:9: '],
])('%s has the same place in every host', (_, page, message) => {
  const setUp = () =>
    project({
      'page.md': page,
      'bad.ruut': 'a,\nb (',
      'src/a.ts': 'export function send() {}\n',
      '../secret': 'x',
      '.git/config': 'x',
      'logo.png': '\0\x01',
    });

  test('ruut-md', () => expect(setUp().md(['--samples', 'page.md']).stderr).toContain(message));
  test.each(Object.keys(HOSTS))('%s', (host) => {
    expect(() => HOSTS[host](page, setUp().path('page.md'), { samples: true })).toThrow(message);
  });
});

test.each([
  ['Oven.cs show="Dial(" show="int shelves" context=2', 'Oven.cs | show: "Dial(" "int shelves" | context: 2'],
  ['Oven.cs show="void Heat" body hide="#if"', 'Oven.cs | show: "void Heat" body | hide: "#if"'],
  ['Oven.cs highlight=degrees highlight="var note ..."', 'Oven.cs | highlight: degrees "var note ..."'],
  ['Oven.cs#L5,L14-L14', 'Oven.cs | lines: 5,14-14'],
  ['oven.toml symbol=log symbol=name', 'oven.toml | symbol: log,name'],
])('file=%s gives what a marker gives', async (words, filters) => {
  const options = { path: `${folder}/code/page.md`, root: repo, samples: true, stripMarkers: true };
  const [sample, marker] = await Promise.all(
    [fence(`text file=${words}`), markerPair(`${filters} | code: text`)].map((page) => expand(page, options)),
  );
  expect(sample).toMatchObject({ text: marker.text, errors: [], warnings: [] });
});

test('a sample is left as typed in every host while samples are off', () => {
  const page = fence('ts file=gone.ts', 'typed();');
  expect(project().md([], { input: page }).stdout).toBe(page);
  for (const render of Object.values(HOSTS)) expect(render(page, undefined, {})).toBe(render(page));
});

test('the defaults of samples work alike in a config and a plugin option', () => {
  const page = fence('js file=<rootDir>/a.js#L2') + fence('js file=lib/a.js#L3');
  const { md, path, write } = project({ 'page.md': page, 'lib/a.js': lines('{', "  load('../src');", '}') });
  const samples = { rootDir: path('lib'), dedent: true, replace: { '../src': 'my-package' } };
  const expected = fence('js', "load('my-package');") + fence('js', '}');
  write({ 'ruut.config.json': JSON.stringify({ samples: { ...samples, rootDir: 'lib' } }) });
  expect(md(['page.md']).stdout).toBe(expected);
  for (const render of Object.values(HOSTS)) expect(render(page, path('page.md'), { samples })).toBe(render(expected));
});

test.each(Object.keys(HOSTS))('%s says so when a relative path had no page to start from', (host) => {
  const failing = (meta, path) => () => HOSTS[host](fence(meta), path, {});
  expect(failing('ruut dir=gone')).toThrow('the host gave no path for this page');
  expect(failing('ruut dir=gone', 'page.md')).toThrow(/^(?!.*no path).*gone/s);
  expect(failing('ruut dir=/gone')).toThrow(/^(?!.*no path).*gone/s);
});

test.each([
  ['style=rounded', ['--style', 'rounded'], { style: 'rounded' }],
  ['anchor=left indent=5', ['--anchor=left', '--indent', '5'], { anchor: 'left', indent: 5 }],
  ['root-lines prefix="# "', ['--root-lines', '--prefix', '# '], { rootLines: true, prefix: '# ' }],
  [`symbols='{last: "> "}'`, ['--symbols', '{last: "> "}'], { symbols: { last: '> ' } }],
  ['sort=name fold depth=2', ['--sort=name', '--fold', '--depth=2'], { sort: 'name', fold: true, depth: 2 }],
  ['format=outline', ['--format', 'outline'], { format: 'outline' }],
  [
    'output=html open=1 icons=false',
    ['--output=html', '--open=1', '--no-icons'],
    { output: 'html', open: 1, icons: false },
  ],
])('%s works alike in a fence, a flag and a plugin option', (meta, flags, options) => {
  const tree = 'r (z (y (x)), a)';
  const { md, ruut } = project();
  const [plain, own] = [fence('ruut', tree), fence(`ruut ${meta}`, tree)];
  const expected = md([], { input: own }).stdout;
  expect(expected).not.toBe(md([], { input: plain }).stdout);
  expect(md(flags, { input: plain }).stdout).toBe(expected);
  expect(ruut([...flags, tree]).stdout).toBe(expected.replace(/^```.*\n/gm, ''));
  for (const render of Object.values(HOSTS)) expect(render(plain, undefined, options)).toBe(render(expected));
});
