import { expect, test } from 'vitest';
import { fence, lines, markerPair } from '../../../../../test/support/files.js';
import { repository, to } from '../support.js';

const CODE = [
  'import heat from "heat";',
  '',
  'function fire() {',
  '  return heat(900);',
  '}',
  '',
  'function cool() {',
  '  wait();',
  '}',
];
const code = (...top) => ({ 'a.js': lines(...top, ...CODE) });
const shifted = code('// Ours.', '');

test('every spelling of a range follows its lines, and only once', () => {
  const page = (by) => {
    const [one, three, five, seven, nine] = [1, 3, 5, 7, 9].map((line) => line + by);
    return [
      lines(
        `[A](a.js#L${three}) [B](a.js#L${three}-L${five}) [C](a.js#L${three}C1-L${five}C2) [D](a.js#L${three}-${five})`,
      ),
      lines(
        `[a.js:${one}](a.js#L${one})`,
        `[a.js:${three}](a.js#L${three})`,
        `[lines ${three}-${five}](a.js#L${three}-L${five})`,
      ),
      ...[`L${three}-L${five}`, `L${seven}-`, `L${one},L${seven}-L${nine}`].map((range) =>
        fence(`js file=a.js#${range}`),
      ),
      ...[
        `lines: ${three} ${five}`,
        `lines: ${seven}`,
        `line: ${one} ${three}`,
        `lines: ${three}-${five},${seven}-${nine}`,
      ].map((filter) => markerPair(`a.js | ${filter} | code`)),
      markerPair(`a.js | show: "function fire" | lines: ${three} ${five}`),
    ].join('\n');
  };
  expect(repository({ ...code(), 'README.md': page(0) }, shifted).fixed('README.md', '--select=lines')).toBe(page(2));
});

test('a finding names the commit, and for a sample or a marker a passage that would not drift', () => {
  const page = `[A](a.js#L3)\n\n${fence('js file=a.js#L3-L5')}\n${markerPair('a.js | lines: 7 9')}`;
  const { audit, commits } = repository({ ...code(), 'README.md': page }, shifted, {
    'a.js': `${shifted['a.js']}fire();\n`,
  });
  const problem = 'names other lines of a.js than when it was written; it is now';
  expect(audit('--select=lines').stdout.split('\n')).toEqual([
    `README.md:1:10: "#L3" ${problem} #L5 (${commits[1]})`,
    expect.stringMatching(
      `^README.md:3:17: "#L3-L5" ${problem} #L5-L7 \\(${commits[1]}; show="function fire.*" would not drift again\\)$`,
    ),
    expect.stringMatching(`^README.md:6:21: "7 9" ${problem} 9 11 \\(${commits[1]}; show: "function cool.*" would not`),
    '',
  ]);
});

test('the age of a range survives a rewording, a move of its page, a rename of its file, and CRLF', () => {
  const rest = lines(...CODE.map((line) => `About ${line}`));
  const { fixed } = repository(
    { ...code(), 'a.md': `[It](a.js#L3) burns.\n${rest}` },
    { 'a.js': shifted['a.js'].replaceAll('\n', '\r\n') },
    { 'a.md': `See [this](a.js#L3).\n${rest}`, 'a.js': to('b.js') },
    { 'a.md': to('docs/a.md') },
  );
  expect(fixed('docs/a.md', '--select=all')).toBe(`See [this](../b.js#L5).\n${rest}`);
});

test('lines that were edited in place, or whose numbers their author has corrected, are no finding', () => {
  const { audit } = repository(
    { ...code(), 'README.md': '[A](a.js#L1)\n[B](a.js#L3)\n' },
    { ...shifted, 'README.md': `[A](a.js#L3)\n[B](a.js#L5)\n\n${fence('js file=a.js#L5-L7')}` },
    { 'a.js': shifted['a.js'].replace('900', '1200').replace('fire()', 'fire(hours)') },
  );
  expect(audit('--select=lines')).toMatchObject({
    stdout: '',
    stderr: expect.stringContaining('3 ranges checked, 0 stale'),
  });
});

test('a lone bracket, a text that stands twice, and a sample that has grown are reported, and not mended', () => {
  const page = `[A](a.js#L5)\n[B](a.js#L8)\n\n${fence('js file=b.js#L3-L5')}`;
  const { audit, read } = repository(
    { ...code(), 'b.js': code()['a.js'], 'README.md': page },
    { 'a.js': code('wait();', '')['a.js'], 'b.js': code()['a.js'].replace('  return', '  light();\n  return') },
  );
  expect(audit('--select=lines', '--fix').stdout.match(/^README\.md:\d+/gm)).toEqual([
    'README.md:1',
    'README.md:2',
    'README.md:4',
  ]);
  expect(read('README.md')).toBe(page);
});

test('the age of an address survives a new name for its branch or its repository', () => {
  const page = (address, line) => `https://github.com/${address}/a.js#L${line}\n`;
  const { fixed } = repository(
    { ...code(), 'package.json': '{ "repository": "acme/kiln" }', 'README.md': page('me/oven/blob/master', 3) },
    shifted,
    { 'README.md': page('acme/kiln/blob/main', 3) },
  );
  expect(fixed('README.md', '--select=lines')).toBe(page('acme/kiln/blob/main', 5));
});

test('a new link with the numbers of an old one has its own age', () => {
  const { fixed } = repository({ ...code(), 'README.md': '[Fire](a.js#L3)\n' }, shifted, {
    'README.md': '[Fire](a.js#L3)\n[Import](a.js#L3)\n',
  });
  expect(fixed('README.md', '--select=lines')).toBe('[Fire](a.js#L5)\n[Import](a.js#L3)\n');
});

test('a range keeps its age when only its path was mended', () => {
  const { fixed, commit } = repository({ ...code(), 'README.md': '[It](a.js#L3)\n' }, shifted, {
    'a.js': to('lib/b.js'),
  });
  expect(fixed('README.md', '--paths')).toBe('[It](lib/b.js#L3)\n');
  commit();
  expect(fixed('README.md', '--select=lines')).toBe('[It](lib/b.js#L5)\n');
});
