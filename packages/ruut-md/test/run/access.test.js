// Files that belong to other people. Only root can set that up, and then act as one of them.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { markerPair, project, repo } from '../../../../test/support/files.js';

const [OWNER, USER, TEAM] = [61001, 61002, 61003];
const STALE = markerPair('/a', 'old\n');

/** A project that all may write to, and a `ruut-md` that runs in it as a member of the team. */
function shared(files) {
  const made = project({
    a: 'new',
    '../user.cjs': `process.setgroups([${TEAM}]); process.setgid(${USER}); process.setuid(${USER});`,
    ...files,
  });
  fs.cpSync(`${repo}packages/ruut-md/dist/bin`, made.path('../bin'), { recursive: true });
  for (const folder of ['..', '.']) fs.chmodSync(made.path(folder), 0o777);
  const command = ['--require', '../user.cjs', '../bin/ruut-md.cjs'];
  return {
    ...made,
    md: (args) => spawnSync(process.execPath, [...command, ...args], { cwd: made.root, encoding: 'utf8' }),
  };
}

describe.runIf(process.getuid?.() === 0)('as another user', () => {
  test("a member of a file's group keeps the group and the mode", () => {
    const { md, path } = shared({ 'R.md': STALE });
    fs.chownSync(path('R.md'), OWNER, TEAM);
    fs.chmodSync(path('R.md'), 0o660);
    expect(md(['--write', 'R.md']).stderr).toContain('1 file updated');
    expect(fs.statSync(path('R.md'))).toMatchObject({ gid: TEAM, mode: 0o100660 });
  });

  test('a file that cannot be replaced takes back those before it', () => {
    const { md, read, path, root } = shared({
      'ruut.config.json': '{files: ["A.md"], templates: {a: "new/B.md", "A.md.in": "sticky/C.md"}}',
      ...{ 'A.md': STALE, 'A.md.in': 'C', 'sticky/C.md': 'theirs' },
    });
    // In a sticky folder, such as /tmp, only its owner may replace a file.
    fs.chmodSync(path('sticky'), 0o1777);
    fs.chownSync(path('sticky/C.md'), OWNER, TEAM);
    const before = fs.readdirSync(root, { recursive: true });
    expect(md(['--write'])).toMatchObject({ status: 2, stderr: expect.stringContaining('cannot write sticky/C.md') });
    expect([read('A.md'), fs.readdirSync(root, { recursive: true }).sort()]).toEqual([STALE, before.sort()]);
  });
});
