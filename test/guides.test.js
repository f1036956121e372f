// Follows the guides as a reader would. Those that install something are followed in install/guides.test.js, and those
// for site generators in sites/guides.test.js.
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { lines, markerPair, project, repo } from './support/files.js';
import { follow, guide, shell } from './support/guide.js';

/** A project as "Getting started" leaves it, but with a link in place of the install, after another guide. */
function after(name) {
  const [, greet] = /title="src\/greet\.js"\n(.*?)```/s.exec(guide('getting-started'));
  const user = project({
    'package.json': '{}',
    '.gitignore': 'node_modules\n',
    'node_modules/.bin/': '',
    'src/greet.js': greet,
  });
  fs.symlinkSync(`${repo}packages/ruut-md`, user.path('node_modules/ruut-md'));
  fs.symlinkSync('../ruut-md/bin/ruut-md.cjs', user.path('node_modules/.bin/ruut-md'));
  user.git('init');
  user.git('config', 'user.name', 'test');
  user.git('config', 'user.email', 'test@example.com');
  follow(name, user.root);
  return user;
}

test.each(['template', 'markers'])('after the guide "%s", --check passes until the code changes', (name) => {
  const { md, write } = after(name);
  const check = () => md(['--check']).status;
  expect(check()).toBe(0);
  write({ 'src/greet.js': 'export const greet = () => "Hi";\n' });
  expect(check()).toBe(1);
});

test('after the guide "audit", the audit passes until a file is renamed', () => {
  const { git, md } = after('audit');
  git('commit', '-am', 'Rename');
  expect(md(['--audit', '--select', 'all']).status).toBe(0);
  git('mv', 'src/index.js', 'src/main.js');
  expect(md(['--audit', '--select', 'all'])).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('"index.js" is not in src'),
  });
});

describe('coming from another tool', () => {
  const body = ['// #region setup', 'three', 'four', 'five', '// #endregion', ...'789'];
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
    'symbol.md': markerPair('a.js | symbol: a'),
    'page.md': lines(...['gone.js', '../outside.txt', 'a.js | lines: 9'].map((marker) => markerPair(marker))),
    '../outside.txt': '',
    '../loose/page.md': markerPair('/a.js'),
  });
  // Away from our node_modules, the command finds no parser for symbol.
  for (const folder of ['bin', 'dist/bin'])
    fs.cpSync(`${repo}packages/ruut-md/${folder}`, path(`../copy/${folder}`), { recursive: true });
  const printed = lines(
    md(['--check', 'page.md']).stderr,
    md(['--audit', '--paths'], { cwd: path('../loose') }).stderr,
    md(['page.md'], { cwd: path('../loose') }).stderr,
    shell(path('.'), 'NODE_PATH= node ../copy/bin/ruut-md.cjs symbol.md').output,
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
