import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { shellWord, userShell } from '../../src/cli/shell-word.ts';

test('sh reads each word back as it was', () => {
  const words = ['a.md', 'a b.md', "it's", '!a.md', '$id.md', '*.md', '#a', 'git+a#b', '~', 'a\\b', ''];
  const printed = execFileSync('sh', ['-c', `printf '%s\\n' ${words.map((word) => shellWord(word, 'sh')).join(' ')}`]);
  expect(String(printed).split('\n').slice(0, -1)).toEqual(words);
});

test.each([
  ['docs/a.md', 'docs/a.md', 'docs/a.md'],
  ["it's a.md", `"it's a.md"`, `"it's a.md"`],
  ['a,b.md', '"a,b.md"', '"a,b.md"'],
  ['@a.md', '"@a.md"', '"@a.md"'],
  ['routes/$id.md', '"routes/$id.md"', '"routes/`$id.md"'],
  ['a="b"', '"a=""b"""', '"a=`"b`""'],
])('%s is %s in cmd.exe, and %s in PowerShell', (word, cmd, powershell) => {
  expect([shellWord(word, 'cmd'), shellWord(word, 'powershell')]).toEqual([cmd, powershell]);
});

test.each([
  ['linux', {}, 'sh'],
  ['win32', { MSYSTEM: 'MINGW64' }, 'sh'],
  ['win32', { PSModulePath: 'C:\\Program Files\\WindowsPowerShell\\Modules' }, 'cmd'],
  ['win32', { PSModulePath: 'C:\\Users\\a\\Documents\\PowerShell\\Modules;C:\\Program Files' }, 'powershell'],
])('on %s with %j, the shell is %s', (platform, env, shell) => expect(userShell(platform, env)).toBe(shell));
