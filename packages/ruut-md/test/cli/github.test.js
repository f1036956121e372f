import { expect, test } from 'vitest';
import { markerPair, project } from '../../../../test/support/files.js';

const env = { GITHUB_ACTIONS: 'true' };
const ORDERS = '  ::add-mask::a\nsee ##[error]b\n';

/** The names of the commands that the runner would obey in a log. */
function obeyed(log) {
  const names = [];
  let token;
  for (const line of log.split(/\r\n?|\n/)) {
    const [, name, data] = /^\s*::([\w-]+).*?::(.*)/.exec(line) ?? /##\[([\w-]+)/.exec(line) ?? [];
    if (token) token = name === token ? undefined : token;
    else if (name === 'stop-commands') token = data;
    else if (name) names.push(name);
  }
  expect(token).toBeUndefined();
  return names;
}

test('a diff gives the runner no orders, and git still applies it', () => {
  const { md, git, write, read } = project({ 'R.md': ORDERS + markerPair('a', 'old\n'), a: ORDERS });
  const { stdout, stderr } = md(['--check', 'R.md'], { env });
  expect([obeyed(stdout), obeyed(stderr)]).toEqual([[], ['error']]);
  write({ patch: stdout });
  git('init');
  git('apply', 'patch');
  expect(read('R.md')).toBe(ORDERS + markerPair('a', ORDERS));
});

test("nor does an excerpt, a message or a file's name", () => {
  const name = '::add-mask::x ##[group].md';
  const { stderr } = project({ [name]: markerPair('"##[group]"') }).md(['--check', name], { env });
  expect(obeyed(stderr)).toEqual(['error']);
  expect(stderr).not.toContain('##[');
});

test('anywhere else, the text is printed as it is', () => {
  expect(project().md([], { input: markerPair('"##[group]"') }).stderr).toContain('"##[group]"');
});

test.each([
  ['is the workspace', '.', 'docs/R.md'],
  ['is below the workspace', '..', 'docs/R.md'],
  ['is outside the workspace', '../other', 'docs/R.md'],
  ['has the page in a submodule', '..', 'module/R.md'],
])('an annotation starts at a checkout that %s', (_, workspace, page) => {
  const { md, path } = project({ [page]: markerPair('gone'), 'module/.git': 'gitdir: ../.git/modules/module' });
  const { stderr } = md(['--check', page], { env: { ...env, GITHUB_WORKSPACE: path(workspace) } });
  expect(stderr).toContain(`::error file=${page},line=1,`);
});
