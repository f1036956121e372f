import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { delimiter } from 'node:path';
import { expect, test } from 'vitest';
import { markerPair, project, repo } from '../../../../../test/support/files.js';

test('the command loads a parser only for a page with a symbol', () => {
  const { md, path } = project({
    'with.md': markerPair('a.py | symbol: a') + markerPair('a.go | symbol: b'),
    'data.md': markerPair('a.yaml | symbol: c'),
    'without.md': markerPair('a.py | lines: 1') + markerPair('a.yaml | show: c'),
    'a.yaml': 'c: 3\n',
    'a.py': 'a = 1\n',
    'a.go': 'var b = 2\n',
    'report.cjs': 'process.on("exit", () => console.error(Object.keys(require.cache).join()))',
  });
  const run = (page) => md([page, '--strip-markers'], { node: ['--require', path('report.cjs')] });
  const { stdout, stderr } = run('with.md');
  expect(stdout).toMatch(/^a = 1\n+var b = 2\n$/);
  expect(stderr).toMatch(/late-symbols.*ast-grep/);
  expect(run('without.md').stderr).not.toMatch(/late-symbols|ast-grep|node_modules.(?:yaml|toml)/);
  expect(run('data.md').stderr).toMatch(/^(?!.*(?:ast-grep|toml-eslint)).*node_modules.yaml/);
});

test('a plugin loads a parser only for a sample with a symbol', () => {
  const { path } = project({ 'a.js': 'let a;\n' });
  const script = `
    import { createRequire } from 'node:module';
    import MarkdownIt from 'markdown-it';
    import ruut from 'markdown-it-ruut';
    const md = MarkdownIt().use(ruut, { samples: true });
    for (const words of ['file=a.js', 'file=a.js symbol=a']) {
      const html = md.render('~~~js ' + words + '\\n~~~', { path: process.argv[1] });
      console.log(html.includes('let a;'), Object.keys(createRequire(import.meta.url).cache).join().includes('ast-grep'));
    }`;
  const args = ['--input-type=module', '--eval', script, path('page.md')];
  expect(spawnSync(process.execPath, args, { cwd: repo, encoding: 'utf8' }).stdout).toBe('true false\ntrue true\n');
});

/** Runs a copy of the command beside the real packages that are named. `change` may then alter their copies. */
function runBeside(packages, page, change = () => {}) {
  const { root, path } = project({
    'R.md': markerPair(page),
    'a.py': 'a = 1\n',
    'a.go': 'var a = 2\n',
    'a.json': '{ "a": 3 }\n',
  });
  fs.cpSync(`${repo}packages/ruut-md/dist/bin`, path('bin'), { recursive: true });
  const store = [];
  for (const name of packages) {
    const real = fs.realpathSync(`${repo}node_modules/@ast-grep/${name}`);
    const filter = (file) => !/\/(?:src|node_modules)$/.test(file);
    fs.cpSync(real, path(`node_modules/@ast-grep/${name}`), { recursive: true, filter });
    store.push(`${real}/../..`);
  }
  change((file) => path(`node_modules/@ast-grep/${file}`));
  const env = { NODE_PATH: store.join(delimiter) };
  return spawnSync(process.execPath, ['bin/ruut-md.cjs', 'R.md'], { cwd: root, encoding: 'utf8', env });
}

test('a missing parser is an error that names the packages to install', () => {
  const { status, stderr } = runBeside([], 'a.py | symbol: a');
  expect(stderr).toMatch(/^R\.md:1:14: .*npm install --save-dev @ast-grep\/napi @ast-grep\/lang-python$/m);
  expect(status).toBe(2);
});

test('a key of a JSON file needs no parser', () => {
  expect(runBeside([], 'a.json | symbol: a').stdout).toContain('\n"a": 3\n');
});

test('an engine that is too old is an error that says so', () => {
  const { status, stderr } = runBeside(['napi', 'lang-go'], 'a.go | symbol: a', (path) => {
    const manifest = JSON.parse(fs.readFileSync(path('napi/package.json'), 'utf8'));
    fs.writeFileSync(path('napi/package.json'), JSON.stringify({ ...manifest, version: '0.36.3' }));
  });
  expect(stderr).toMatch(/^R\.md:1:14: symbol needs @ast-grep\/napi 0\.37 or later, not 0\.36\.3; update it/m);
  expect(status).toBe(2);
});

test('a grammar that is not built is an error for its own language only', () => {
  const packages = ['napi', 'lang-go', 'lang-python'];
  const unbuild = (path) => fs.rmSync(path('lang-go/prebuilds'), { recursive: true });
  expect(runBeside(packages, 'a.py | symbol: a', unbuild).stdout).toContain('a = 1');
  const { status, stderr } = runBeside(packages, 'a.go | symbol: a', unbuild);
  expect(stderr).toMatch(/^R\.md:1:14: the parser in .*lang-go did not load/m);
  expect(status).toBe(2);
});
