import { expect, test } from 'vitest';
import { project } from '../../../../test/support/files.js';
import { misplacedPatterns } from '../../src/disk/misplaced-patterns.ts';
import { Project } from '../../src/node/project.ts';
import { ignoreWarnings } from '../../src/options/ignore.ts';
import { parseMeta } from '../../src/options/meta.ts';

const adviceOf = (warnings) => warnings.map((warning) => warning.split('matches nothing; ')[1]);

test.each([
  ['dist|old', 'separate patterns with commas: "dist,old"'],
  ['dist; old', 'separate patterns with commas: "dist,old"'],
  ['dist,*.{js,map}', 'braces are not expanded, so write "*.js,*.map"'],
  ['./dist', 'write "/dist"'],
  ['!./dist//a', 'write "!/dist/a"'],
  ['.\\src\\old', 'separate folders with "/": "/src/old"'],
  ['../dist', 'a pattern starts in the folder of the tree, and cannot hold ".."'],
  ['.*\\.map$', 'patterns are those of .gitignore, such as "*.map", and not regular expressions'],
  ['^dist', 'patterns are those of .gitignore, such as "*.map", and not regular expressions'],
  ['["dist", "old"]', 'quote the whole list, as in "dist,*.map"'],
  ['#draft#', 'a "#" at the start makes it a comment, so write "\\#draft#"'],
  ['[id', 'its "[" is never closed; for the character itself, write "\\["'],
])('the pattern %s gets a warning', (pattern, advice) => {
  expect(adviceOf(ignoreWarnings(pattern))).toEqual([advice]);
  expect(adviceOf(ignoreWarnings(['fine', pattern]))).toEqual([advice]);
});

test('the patterns of .gitignore get none', () => {
  const patterns = 'dist/, /a/**/b,!*.ts,.*,*.py[cod],\\[id\\],{{name}},a\\,b,a\\|b,\\#a,(shop),$,My Files,...,';
  expect(ignoreWarnings(patterns)).toEqual([]);
});

test('in meta, ignore adds up, and a warning stands at its own word', () => {
  const { options, warnings } = parseMeta('ignore=a ignore="b|c" depth=1 depth=2 ignore=d', String);
  expect(options).toEqual({ ignore: 'a,b|c,d', depth: 2 });
  expect(warnings).toMatchObject([{ offset: 9 }]);
});

test.each([
  ['src', 'src/old/', ['a pattern starts inside "src", so write "/old/"']],
  ['./src/', '/src/*.map', ['a pattern starts inside "./src/", so write "/*.map"']],
  ['src', 'old lib', ['separate patterns with commas: "old,lib"']],
  ['src', 'old/a.ts,src/,not built,old notes', []],
  ['pkg', 'pkg/old', []],
  ['.', 'src/old', []],
])('in the folder %s, %s gets the advice %j', (typed, ignore, advice) => {
  const { root, path } = project({ 'src/old/a.ts': '', 'src/lib/a.ts': '', 'pkg/pkg/a.py': '' });
  expect(adviceOf(misplacedPatterns(new Project(root), path(typed), typed, ignore))).toEqual(advice);
});
