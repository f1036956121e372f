import { describe, expect, test } from 'vitest';
import { fence, lines, markerPair } from '../../../../test/support/files.js';
import { attempt, expanded, failure } from '../support.js';

const files = {
  'abc.txt': lines('a', 'b', '', '  d', '    e', 'f', 'g', 'h', 'i', 'j'),
  'my file.py': '\n\nprint(1)\r\n\r\n',
  'fenced.txt': fence('js', 'x'),
  'regions.ts': lines(
    '// #region a',
    'one',
    '  // #region inner',
    '  two',
    '  // #endregion',
    '// #endregion',
    'no',
    '/* #region a */',
    'three',
    '/* #endregion a */',
  ),
  'tags.rb': lines('# tag::a[]', 'one', '# end::a[]', '# ANCHOR: b', 'two', '# ANCHOR_END: b', '# tag::open[]'),
  'rust.txt': '\\zA1 éß',
  'tree.txt': lines('ignored', 'a (b)', 'c ('),
};

test.each([
  ['"my file.py"', 'print(1)\n'],
  ['"my file.py" | code: auto', fence('py', 'print(1)')],
  ['fenced.txt | code', '````\n```js\nx\n```\n````\n'],
  ['abc.txt | lines: 2 3', 'b\n'],
  ['abc.txt | lines: 9', 'i\nj\n'],
  ['abc.txt | lines: 4 6 | line: 6 4', 'f\n  d\n'],
  ['abc.txt | lines: 3 5 | dedent', 'd\n  e\n'],
  ['abc.txt | lines: 9 | line-numbers', ' 9: i\n10: j\n'],
  ['abc.txt | line: 2 | line-numbers: " | " 3', '  2 | b\n'],
  ['abc.txt | line: 1 | wrap: "**"', '**a**\n'],
  ['abc.txt | line: 1 2 | wrap: "\\"\\n" "\\\\"', '"\na\nb\\\n'],
  ['abc.txt | line: 1 2 | wrap-lines: "- " ""', '- a\n- b\n'],
  ['abc.txt | match: #"(?s)f.(?P<x>g.h)"# x | line-numbers', '7: g\n8: h\n'],
  ['abc.txt | match: "(h)\\s+(\\w)" 2', 'i\n'],
  ['abc.txt | line: 1 | wrap: ##"x "# | "## ###""###', 'x "# | a\n'],
  ['##"my file.py"##', 'print(1)\n'],
  ['abc.txt | match: #"(?m)^\\w\\z"# | line-numbers', '10: j\n'],
  ['abc.txt | match: #"(?ms)\\A.*?b"#', 'a\nb\n'],
  ['"my file.py" | match: #"\\A\\w+"# | line-numbers', '3: print\n'],
  ['rust.txt | match: #"\\\\z\\w"#', '\\zA\n'],
  ['rust.txt | match: #"[[:digit:][:upper:]]+"#', 'A1\n'],
  ['rust.txt | match: #"\\x{e9}\\pL"#', 'éß\n'],
  ['regions.ts | region: a', 'one\n  two\nthree\n'],
  ['regions.ts | region: inner | dedent', 'two\n'],
  ['tags.rb | region: a', 'one\n'],
  ['tags.rb | region: b', 'two\n'],
  ['tree.txt | line: 2 | ruut: style=compact title="x | y"', fence('text title="x | y"', 'a', '└─ b')],
])('%s', async (marker, body) => {
  expect(await expanded(markerPair(marker, 'old\n'), files)).toBe(markerPair(marker, body));
});

test.each([
  ['gone.txt', /^doc\.md:1:7: cannot read .*gone\.txt: it does not exist/],
  ['abc.txt | cdoe', /^doc\.md:1:17: unknown filter "cdoe"; did you mean "code"/],
  ['abc.txt | lines: 9 11', /there is no line 11: .* has 10 lines/],
  ['abc.txt | lines: 1 2 | line: 4', /line 4 is not in what the filters before this one left/],
  ['abc.txt | lines: 3 2', /the last line cannot be "2"/],
  ['abc.txt | lines', /too few arguments/],
  ['abc.txt |', /a filter must follow/],
  ['abc.txt code', /expected one path/],
  ['abc.txt | wrap: "a', /never closed/],
  ['abc.txt | wrap: ##"a"#', /never closed; end it with "##/],
  ['abc.txt | match: z', /nothing matches/],
  ['abc.txt | match: (', /not a regular expression/],
  ['regions.ts | region: iner', /no region "iner"; did you mean "inner"/],
  ['tags.rb | region: open', /never ended/],
  ['tree.txt | lines: 3 | ruut', /^tree\.txt:3:3: /],
  ['', /names nothing/],
])('%s is an error', async (marker, message) => expect(await failure(markerPair(marker), files)).toMatch(message));

test('a pattern that needs too much memory is an error', async () => {
  expect(await failure(markerPair('a | match: "^((a)|(b))*c"'), { a: 'ab'.repeat(3_000_000) })).toMatch(
    /make it simpler/,
  );
});

describe('toc', () => {
  test("lists the finished document's headings with GitHub's anchors", async () => {
    const page = lines(
      '# Title',
      markerPair('toc', '## Stale\n'),
      '## `a_b` & [c](x)',
      '#### Deep',
      fence('', '## Code'),
      markerPair('part.md'),
      '## Again',
    );
    const text = await expanded(page, { 'part.md': '### Again\n' });
    expect(text).toContain(
      markerPair('toc', lines('- [`a_b` & c](#a_b--c)', '  - [Again](#again)', '- [Again](#again-1)')),
    );
  });
  test('takes levels, and has a line form', async () => {
    expect(await expanded(`${markerPair('toc: 1 1')}# A\n## B\n`)).toBe(
      `${markerPair('toc: 1 1', '- [A](#a)\n')}# A\n## B\n`,
    );
    expect(await expanded(':toc:\n\n## B\n')).toBe('- [B](#b)\n\n## B\n');
  });
});

describe('exec', () => {
  const command = (code) => markerPair(`exec: #"node -e '${code}' "#`);

  test('needs to be allowed', async () => expect(await failure(command('1'))).toContain('--allow-exec'));
  test("gives standard output, run in the document's folder", async () => {
    const page = command('console.log(fs.readdirSync(`.`)[0])');
    expect(await expanded(page, { 'sub/only.txt': '' }, { allowExec: true, name: 'sub/doc.md' })).toContain(
      '\nonly.txt\n',
    );
  });
  test('fails with the command, and when it takes too long', async () => {
    expect(await failure(command('process.exit(3)'), {}, { allowExec: true })).toContain('exit code 3');
    const waits = command('setTimeout(Date, 2000)');
    expect(await failure(waits, {}, { allowExec: true, execTimeout: 0.1 })).toContain('timed out');
  });
});

describe('included Markdown', () => {
  test('is expanded relative to itself, without front matter or markers, and with links rebased', async () => {
    const part =
      lines(
        '---',
        'a: 1',
        '---',
        'Top',
        '===',
        '![i](i.png) [u](https://x.y/a) [h](#h) `[c](c)` <a href="../b.md#x">',
        '',
        '[r]: <r s.md>',
        '',
      ) +
      markerPair('code.txt') +
      fence('ruut', 'a');
    const text = await expanded(
      markerPair('docs/part.md | headings: 1'),
      { 'docs/part.md': part, 'docs/code.txt': 'code' },
      { stripMarkers: true },
    );
    expect(text).toBe(
      lines(
        '## Top',
        '![i](docs/i.png) [u](https://x.y/a) [h](#h) `[c](c)` <a href="b.md#x">',
        '',
        '[r]: <docs/r s.md>',
        '',
        'code',
      ) + fence('text', 'a'),
    );
  });
  test('stays as it is under code', async () => {
    expect(await expanded(markerPair('a.md | code'), { 'a.md': markerPair('gone') })).toBe(
      markerPair('a.md | code', `\`\`\`\n${markerPair('gone')}\`\`\`\n`),
    );
  });
  test('shows the chain of a cycle', async () => {
    expect(await failure(markerPair('a.md'), { 'a.md': markerPair('b.md'), 'b.md': markerPair('a.md') })).toMatch(
      /^b\.md:1:7: .*a\.md → .*b\.md → .*a\.md$/,
    );
  });
  test('is listed among the files read', async () => {
    const result = await attempt(`${markerPair('a.md')}include::gone[opts=optional]\n`, {
      'a.md': markerPair('b.txt'),
      'b.txt': '',
    });
    expect([...result.files, ...result.missing].map((file) => file.split('/').pop())).toEqual([
      'a.md',
      'b.txt',
      'gone',
    ]);
  });
});

test('headings shifts an indented heading of an .mdx file, where indentation is not code', async () => {
  const page = markerPair('a.mdx | headings: 1 | code');
  expect(await expanded(page, { 'a.mdx': '<A>\n\n    # Title\n\n</A>' })).toContain('    ## Title');
});
