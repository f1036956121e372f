// Follows the guides as a reader would, with the packages installed from tarballs.
// Those for site generators are followed in sites/guides.test.js.
import fs from 'node:fs';
import os from 'node:os';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { fence, lines, markerPair, project, writeFiles } from './support/files.js';
import { follow, guide, shell } from './support/guide.js';
import { pack } from './support/pack.js';

const checkout = fs.mkdtempSync(`${os.tmpdir()}/ruut-guides-`);
const installed = `${checkout}/greeter`;

beforeAll(() => {
  pack(`${checkout}/dist`);
  writeFiles(installed, { 'package.json': '{}', '.gitignore': 'node_modules\n', '.git/': '' });
  follow('getting-started', installed, checkout);
}, 300_000);
afterAll(() => fs.rmSync(checkout, { recursive: true }));

/** A project that has been through "Getting started", and then through another guide. */
function after(name, files) {
  const user = project(files);
  fs.cpSync(installed, user.root, { recursive: true, verbatimSymlinks: true });
  user.git('init');
  user.git('config', 'user.name', 'test');
  user.git('config', 'user.email', 'test@example.com');
  follow(name, user.root, checkout);
  return user;
}

test.each(['template', 'markers'])('after the guide "%s", --check passes until the code changes', (name) => {
  const { root, write } = after(name);
  const check = () => shell(root, 'npx --no -- ruut-md --check').status;
  expect(check()).toBe(0);
  write({ 'src/greet.js': 'export const greet = () => "Hi";\n' });
  expect(check()).toBe(1);
});

test("the audit's job passes in a clone until a file is renamed", { timeout: 300_000 }, () => {
  const { git, path, read } = after('audit');
  git('add', '.');
  git('commit', '-m', 'Check the docs');
  git('clone', '.', '../ci');
  const [install, audit] = read('.github/workflows/docs.yml').match(/(?<=run: ).*/g);
  expect(shell(path('../ci'), lines(install, audit)).status).toBe(0);
  expect(shell(path('../ci'), lines('git mv src/hello.js src/welcome.js', audit))).toEqual({
    status: 1,
    output: expect.stringMatching(/"src\/hello\.js" is gone.*"hello\.js" is not in src/s),
  });
});

test.runIf(!shell(os.tmpdir(), 'actionlint --version').status)("the audit's job is a valid workflow", () => {
  const [, workflow] = /title="\.github.*?\n(.*?)```/s.exec(guide('audit'));
  expect(shell(project({ 'docs.yml': workflow }).root, 'actionlint docs.yml')).toEqual({ status: 0, output: '' });
});

test('an upgrade leaves only the new tarballs', { timeout: 300_000 }, () => {
  const { path } = after('upgrading', { 'vendor/ruut-md-0.2.0.tgz': '' });
  expect(fs.readdirSync(path('vendor'))).toEqual(fs.readdirSync(`${checkout}/dist`));
});

describe('coming from another tool', () => {
  const body = ['// #region setup', 'three', 'four', '// #endregion', ...'6789'];
  const files = {
    'a.ts': lines('one', ...body),
    'docs/a.ts': lines('one', ...body),
    'guide.md': lines('# Usage', '<!-- #region setup -->', 'three', '<!-- #endregion -->', ...'56789'),
    'src/three': '',
  };
  const spellings = [...guide('migrating').matchAll(/\| ` ?((?:<!--\{|```).*?) ?` \|$/gm)].map(([, typed]) =>
    typed.replaceAll('\\|', '|'),
  );

  test.each(spellings)('%s gives its text, with its title and marked lines', (typed) => {
    const end = typed.startsWith('```') ? '```' : '<!--{ end }-->';
    const heading = typed.includes('toc') ? '#### 3' : '';
    const { md } = project({ ...files, 'page.md': lines(typed, end, '', heading) });
    const { status, stdout, stderr } = md(['page.md', '--samples', '--strip-markers']);
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    expect(stdout).toContain(heading ? '[3](#3)' : 'three');
    for (const word of typed.match(/title="\w+"|\{1,3\}|\[\S+\]/g) ?? []) expect(stdout.split('\n')[0]).toContain(word);
  });
});

test('each message of the command under "Troubleshooting" is one that it prints', () => {
  const { md, path } = project({
    'a.js': 'const a = 1;\n\na;\n',
    'moved.md': markerPair('a.js | lines: 1 1', 'a;\n'),
    'inline.md': '<!--{ a.js | line: 1 }--><!--{ end }--> is *it*\n',
    'html.mdx': markerPair('a.js | code'),
    'src/a.js': '',
    '.gitignore': 'dist',
    'dist/a.js': '',
    'latin.txt': Buffer.from('café\n', 'latin1'),
    'open.md': '<div>\n',
    '../outside.txt': '',
    '../loose/page.md': markerPair('/a.js'),
    '.prettierrc': '{}',
    'formatted.md': markerPair('a.js | line: 1 | code: js', fence('js', 'const a = 1')),
    'damaged.md': '{/_ ruut: a.js _/}\n{/_ ruut: end _/}\n',
    'page.mdx': '{/* ruut: open.md */}\n{/* ruut: end */}\n',
    'page.md': lines(
      ...[
        'gone.js',
        '../outside.txt',
        'a.js | symbol: b',
        'a.js | lines: 9',
        'a.js#L1',
        'a.js | lines: 2 2',
        'exec: "true"',
        'latin.txt',
      ].map((marker) => markerPair(marker)),
      markerPair('src | ruut', fence('text', 'src/', '└── gone.js # a comment')),
      fence('ruut dir=dist'),
      fence('ruut dir=src ignore=a|b'),
      fence('ruut tree', 'a', '├── b', '│   └── c', '│ d'),
      fence('js file=a.js symbol=a'),
      '<!--{ a.js }-->',
    ),
  });
  // The project that the guides install has no parser for symbol.
  writeFiles(installed, { 'symbol.md': markerPair('src/greet.js | symbol: greet') });
  const printed = lines(
    ...['page.md', 'page.mdx', 'formatted.md', 'damaged.md', 'moved.md', 'inline.md', 'html.mdx'].map(
      (page) => md(['--check', page]).stderr,
    ),
    md(['--audit', '--paths'], { cwd: path('../loose') }).stderr,
    md(['page.md'], { cwd: path('../loose') }).stderr,
    shell(installed, 'NODE_PATH= npx --no -- ruut-md symbol.md').output,
  );

  const messages = guide('troubleshooting')
    .split("## From a site's build")[0]
    .match(/(?<=^\| `).*?(?=` \|)/gm);
  const isPrinted = (message) =>
    printed.split('\n').some((line) => message.split('…').every((part) => line.includes(part)));
  expect(
    messages.filter((message) => !isPrinted(message)),
    printed,
  ).toEqual([]);
});
