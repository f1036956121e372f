// The same test for every system, with the same expected text. Install the four tarballs in this folder, and run
// `node smoke.js`. It needs nothing but Node: no git, no sh, and no symbolic links.
import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import MarkdownIt from 'markdown-it';
import markdownItRuut from 'markdown-it-ruut';
import remarkParse from 'remark-parse';
import remarkRuut from 'remark-ruut';
import remarkStringify from 'remark-stringify';
import { unified } from 'unified';

const here = fileURLToPath(new URL('.', import.meta.url));
const BIN = path.join(here, 'node_modules/ruut-md/bin/ruut-md.cjs');
const IGNORES_CASE = fs.existsSync(path.join(here, 'SMOKE.JS'));
const env = { ...process.env, GITHUB_ACTIONS: '' };

const SOURCES = { 'src/a.js': 'one();\n', 'src/lib/b.js': 'two();\n' };
const TEMPLATE = '```ruut dir=src\n```\n\n```js file=src/a.js\n```\n';
const BUILT = '```text\nsrc/\n├── lib/\n│   └── b.js\n└── a.js\n```\n\n```js\none();\n```\n';
const marked = (marker, text = '') => `<!--{ ${marker} }-->\n${text}<!--{ end }-->\n`;
const crlf = (text) => text.replaceAll('\n', '\r\n');

/** A project below this folder, so that npx finds the installed command from it. */
function project(context, files) {
  const root = fs.mkdtempSync(path.join(here, 'a project '));
  context.after(() => fs.rmSync(root, { recursive: true, maxRetries: 5 }));
  const write = (name, text) => {
    fs.mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
    fs.writeFileSync(path.join(root, name), text);
  };
  for (const [name, text] of Object.entries({ '.git/HEAD': '', ...SOURCES, ...files })) write(name, text);
  const options = { cwd: root, env, encoding: 'utf8' };
  return {
    root,
    write,
    read: (name) => fs.readFileSync(path.join(root, name), 'utf8'),
    md: (...args) => spawnSync(process.execPath, [BIN, ...args], options),
    /** In cmd.exe on Windows, and in sh elsewhere. `MSYSTEM` would say that the user's shell is Git Bash. */
    shell: (command) => spawnSync(command, { ...options, env: { ...env, MSYSTEM: '' }, shell: true }),
  };
}

test('a template becomes a README, on standard output or with -o', (context) => {
  const { md, read } = project(context, { 'T.md': TEMPLATE });
  assert.equal(md('--samples', 'T.md').stdout, BUILT);
  assert.equal(md('--samples', 'T.md', '-o', 'README.md').status, 0);
  assert.equal(read('README.md'), BUILT);
});

test('--check fails until --write has run, and a page keeps its CRLF', (context) => {
  const { md, read } = project(context, { 'docs/a.md': crlf(marked('../src/a.js', 'old\n')) });
  const stale = md('--check', path.join('docs', '*.md'));
  assert.equal(stale.status, 1);
  assert.match(stale.stdout, /^--- a\/docs\/a\.md\n/);
  assert.equal(md('--write', 'docs').status, 0);
  assert.equal(read('docs/a.md'), crlf(marked('../src/a.js', 'one();\n')));
  assert.equal(md('--check', 'docs').status, 0);
});

test('a source with CRLF leaves a page with LF fresh', (context) => {
  const { md } = project(context, { 'src/a.js': crlf('one();\n'), 'a.md': marked('src/a.js', 'one();\n') });
  assert.equal(md('--check', 'a.md').status, 0);
});

test('the command that --check names can be pasted into the shell', (context) => {
  const { shell, read } = project(context, { 'docs/a & b.md': marked('../src/a.js') });
  const { stderr } = shell(`npx --no -- ruut-md --check "${path.join('docs', 'a & b.md')}"`);
  const [, hint] =
    /to mend, run: (npx .*"docs\/a & b\.md"|npx .*'docs\/a & b\.md')/.exec(stderr) ?? assert.fail(stderr);
  assert.equal(shell(hint).status, 0);
  assert.equal(read('docs/a & b.md'), marked('../src/a.js', 'one();\n'));
});

test('both plugins draw a tree and fill a sample', async (context) => {
  const page = path.join(project(context).root, 'page.md');
  const remark = unified().use(remarkParse).use(remarkRuut, { samples: true }).use(remarkStringify);
  assert.equal(String(await remark.process({ path: page, value: crlf(TEMPLATE) })), BUILT);
  const markdownIt = new MarkdownIt().use(markdownItRuut, { samples: true });
  assert.equal(markdownIt.render(crlf(TEMPLATE), { path: page }), new MarkdownIt().render(BUILT));
});

test('paths in messages have slashes', (context) => {
  const { md } = project(context, { 'docs/a.md': marked('..\\src\\lib\\z.js') });
  assert.match(md('--check', 'docs').stderr, /^docs\/a\.md:1:7: cannot read src\/lib\/z\.js: it does not exist\n/);
});

for (const [page, place, typed, right] of [
  [marked('SRC/A.JS'), '1:7', 'SRC/A.JS', 'src/a.js'],
  [marked('src/A.js'), '1:7', 'src/A.js', 'src/a.js'],
  [marked('src/LIB | ruut'), '1:7', 'src/LIB', 'src/lib'],
  ['```js file=/Src/a.js\n```\n', '1:7', 'Src/a.js', '/src/a.js'],
  ['```ruut dir=SRC\n```\n', '1:9', 'SRC', 'src'],
  ['```ruut verify=SRC\na.js\n```\n', '1:9', 'SRC', 'src'],
]) {
  test(`the wrong letter case in ${page.split('\n')[0]} gets the same advice everywhere`, (context) => {
    const { status, stderr } = project(context, { 'a.md': page }).md('--check', '--samples', 'a.md');
    const advice = `a.md:${place}: cannot read ${typed}: it does not exist; letter case counts, so write "${right}"`;
    assert.deepEqual([status, stderr.split('\n')[0]], [2, advice]);
  });
}

test('a plugin gives that advice too', (context) => {
  const page = path.join(project(context).root, 'page.md');
  const render = () => new MarkdownIt().use(markdownItRuut).render('```ruut dir=src/Lib\n```', { path: page });
  assert.throws(render, /letter case counts, so write "src\/lib"/);
});

test('--watch runs again when a source changes', { timeout: 60_000 }, async (context) => {
  const { root, read, write } = project(context, { 'docs/a.md': marked('../src/a.js') });
  const page = IGNORES_CASE ? 'DOCS/A.md' : 'docs/a.md';
  const watcher = spawn(process.execPath, [BIN, '--write', '--watch', page], { cwd: root, env });
  try {
    await once(watcher.stderr, 'data');
    write('src/a.js', 'three();\n');
    while (!read('docs/a.md').includes('three')) await once(watcher.stderr, 'data', { signal: context.signal });
  } finally {
    watcher.kill();
    await once(watcher, 'exit');
  }
  assert.equal(read('docs/a.md'), marked('../src/a.js', 'three();\n'));
});

const onlyIfCaseIsIgnored = { skip: !IGNORES_CASE && 'on this disk, each spelling is another file' };

test('a template and its output are known in any letter case', onlyIfCaseIsIgnored, (context) => {
  const template = marked('src/a.js');
  const { md, read, root } = project(context, {
    'ruut.config.json': '{ "templates": { "README.template.md": "README.md" } }',
    'README.template.md': template,
    'README.md': 'old\n',
  });
  assert.equal(md('--check', 'readme.md').status, 1);
  assert.equal(md('--write', 'readme.template.md').status, 0);
  assert.deepEqual([read('README.template.md'), read('README.md')], [template, marked('src/a.js', 'one();\n')]);
  assert.equal(md('README.template.md', '-o', 'readme.md', '--strip-markers').status, 0);
  assert.ok(fs.readdirSync(root).includes('README.md'));
  assert.match(md('README.template.md', '-o', 'readme.TEMPLATE.md').stderr, /is the template/);
});

test('a page that is named in several ways is one page, under its own name', onlyIfCaseIsIgnored, (context) => {
  const { md } = project(context, { 'docs/a.md': marked('../src/a.js'), 'docs/b.md': marked('../src/a.js') });
  const { stdout, stderr } = md('--check', 'DOCS/A.MD', 'Docs', 'docs/a.md', '!docs/B.md');
  assert.match(stdout, /^--- a\/docs\/a\.md\n/);
  assert.match(stderr, /1 file stale, 0 up to date/);
});
