import { expect, test } from 'vitest';
import { fence, lines } from '../../../../../test/support/files.js';
import { repository, sources, to } from '../support.js';

const OWN = 'https://github.com/acme/kiln';

function renamedUnder(text, files = {}, remote) {
  const made = repository({ ...sources('src/a b.js', 'src/c.js'), ...files, 'README.md': text }, { src: to('lib') });
  if (remote) made.git('remote', 'add', 'origin', remote);
  return made;
}

test('every form of an address follows its file, in a link and bare', () => {
  const page = (top) =>
    lines(
      `[${top}/c.js](${OWN}/blob/main/${top}/c.js#L1) <${OWN}/tree/HEAD/${top}/> ${OWN}/edit/master/${top}/a%20b.js.`,
      `[${OWN}/raw/refs/heads/main/${top}/c.js](${OWN}/raw/refs/heads/main/${top}/c.js)`,
      `<img src="https://raw.githubusercontent.com/Acme/Kiln/main/${top}/c.js?raw=true">`,
    );
  expect(renamedUnder(page('src'), {}, 'git@github.com:acme/kiln.git').fixed('README.md', '--select=urls')).toBe(
    page('lib'),
  );
});

test.each([
  [
    'a remote with a password',
    {},
    'https://me:secret@gitlab.com/acme/tools/kiln.git',
    'https://gitlab.com/acme/tools/kiln/-',
  ],
  ['a remote with a port', {}, 'ssh://git@git.example.com:2222/acme/kiln', 'https://git.example.com/acme/kiln/-'],
  ['package.json', { 'package.json': `{ "repository": { "url": "git+${OWN}.git" } }` }, undefined, OWN],
  ["package.json's shorthand", { 'package.json': '{ "repository": "acme/kiln" }' }, undefined, OWN],
  ['a remote, if package.json is broken', { 'package.json': '{' }, OWN, OWN],
  ['the config', { 'ruut.config.json': `{ "repository": "${OWN}" }` }, undefined, OWN],
])('the address comes from %s', (_, files, remote, address) => {
  const { audit } = renamedUnder(`${address}/blob/main/src/c.js\n`, files, remote);
  expect(audit('--select=urls').stdout).toMatch(/^README\.md:1:\d+: "\/src\/c\.js" is gone; it is now lib\/c\.js/);
});

test("the remote's default branch counts, but no tag, commit, other branch or other repository", () => {
  const others = ['/blob/v1', '/blob/3f2a9c1', '/blob/main-next', '-tools/blob/main', '/issues/blob/main'];
  const page = (top) =>
    lines(
      `${OWN}/blob/trunk/${top}/c.js`,
      ...others.map((other) => `${OWN}${other}/src/c.js`),
      `${OWN}/blob/main/never.js`,
      `https://archive.example/2020/${OWN}/blob/main/src/c.js https://view.example/?url=${OWN}/blob/main/src/c.js`,
    ) + fence('sh', `curl ${OWN}/raw/main/src/c.js`);
  const { git, fixed } = renamedUnder(page('src'), {}, OWN);
  git('update-ref', 'refs/remotes/origin/trunk', 'HEAD');
  git('symbolic-ref', 'refs/remotes/origin/HEAD', 'refs/remotes/origin/trunk');
  expect(fixed('README.md', '--select=urls')).toBe(page('lib'));
});

test('with no address, the summary says that no URL was checked', () => {
  expect(renamedUnder('').audit('--select=urls')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('no URL was checked'),
  });
});
