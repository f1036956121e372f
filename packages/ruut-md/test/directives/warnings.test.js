// What passes with exit code 0, but is unlikely to be what its author meant.
import MarkdownIt from 'markdown-it';
import { describe, expect, test } from 'vitest';
import { fence, lines, markerPair, project } from '../../../../test/support/files.js';
import { attempt, expanded } from '../support.js';

/** The warnings of an expansion that must succeed, as `line:column: message`. */
async function warningsOf(text, files, options) {
  const { errors, warnings } = await attempt(text, files, options);
  expect(errors).toEqual([]);
  return warnings.map(({ line, column, message }) => `${line}:${column}: ${message}`);
}

describe('an ignore pattern that can match nothing', () => {
  const files = { 'p/a.ts': '', 'T.md': fence('ruut dir=p') + markerPair('p | ruut') };
  const once = (start) =>
    expect.stringMatching(new RegExp(`^${start}warning: the ignore pattern "a\\|b"(?![^]*warning)`));

  test('is reported once from a flag', () => {
    const { md, ruut } = project(files);
    expect(md(['--ignore', 'a|b', 'T.md'])).toMatchObject({ status: 0, stderr: once('ruut-md: ') });
    expect(ruut(['--ignore', 'a|b', '--dir', 'p'])).toMatchObject({ status: 0, stderr: once('ruut: ') });
  });

  test('is reported once from the config', () => {
    const { md } = project({ ...files, 'ruut.config.json': '{\ntree: { ignore: ["a|b"] } }' });
    expect(md(['--write', 'T.md'])).toMatchObject({ status: 0, stderr: once('ruut.config.json:2:9: ') });
  });

  test('is reported from a marker, and from the options of expand', async () => {
    expect(await warningsOf(markerPair('p | ruut: ignore="a|b"'), files)).toEqual([
      expect.stringMatching(/^1:17: .*"a,b"/),
    ]);
    expect(await warningsOf('', files, { tree: { ignore: 'a|b' } })).toEqual([expect.stringContaining('"a,b"')]);
  });
});

describe('a selection with no text', () => {
  const files = { 'a.ts': lines('one();', '', '// tag::t[]', '// end::t[]'), 'a.md': '# A\n\n# B\n', 'empty.ts': '\n' };

  test.each([
    [markerPair('a.ts | lines: 2 2 | code'), '1:14', 'doc.md'],
    [markerPair('a.ts | line: 2 | dedent'), '1:14', 'doc.md'],
    [markerPair('a.md | section: A body'), '1:14', 'doc.md'],
    ['x\n\ninclude::a.ts[lines=2]\n', '3:1', 'doc.md'],
    [fence('ts', 'include::a.ts[tag=t]'), '2:1', 'doc.md'],
    ['= T\n\ninclude::a.ts[lines=9]\n', '3:1', 'doc.adoc'],
  ])('gets one warning in %j', async (page, place, name) => {
    expect(await warningsOf(page, files, { name })).toEqual([
      expect.stringMatching(`^${place}: this selects no text from \\S*a\\.`),
    ]);
  });

  test('gets none if the file has no text either', async () => {
    expect(await warningsOf(markerPair('empty.ts | lines: 1 | code'), files)).toEqual([]);
  });

  test('gets one on each page that has the same marker', () => {
    const page = markerPair('a.ts | lines: 2 2 | code');
    const { stderr } = project({ ...files, 'R.md': page, 'S.md': page }).md(['--write', 'R.md', 'S.md']);
    expect(stderr.match(/^\S+ warning/gm)).toEqual(['R.md:1:14: warning', 'S.md:1:14: warning']);
  });
});

describe('a range of lines whose old text stands elsewhere', () => {
  const files = { 'a.ts': lines('added();', '  one();', '  two();', '}', '', 'three();', '}') };
  const old = fence('ts', '  one();', '  two();');
  const advice = async (page) =>
    (await warningsOf(page, files, { inPlace: true })).map((warning) => /write "(.*?)"/.exec(warning)[1]);

  test('gets a warning from --check and --write, with the lines to write', () => {
    const { md } = project({ ...files, 'R.md': markerPair('a.ts | lines: 1 2 | code: ts', old) });
    const stderr = expect.stringContaining(
      'R.md:1:14: warning: the text that was here is now at line 2 of a.ts; to keep it, write "lines: 2 3"',
    );
    expect(md(['--check', 'R.md'])).toMatchObject({ status: 1, stderr });
    expect(md(['--write', 'R.md'])).toMatchObject({ status: 0, stderr });
  });

  test.each([
    ['that moved up', markerPair('a.ts | lines: 3 4 | code: ts', old), 'lines: 2 3'],
    [
      'without its indentation',
      markerPair('a.ts | lines: 1 2 | dedent | code', fence('', 'one();', 'two();')),
      'lines: 2 3',
    ],
    ['with blank lines at its ends', markerPair('a.ts | lines: 4 6 | code', fence('', 'three();', '}')), 'lines: 6 7'],
    ['that runs to the end', markerPair('a.ts | lines: 4 | code', fence('', 'three();', '}')), 'lines: 6'],
    ['in a quote', markerPair('a.ts | lines: 1 2 | code: ts', old).replace(/^(?=.)/gm, '> '), 'lines: 2 3'],
    ['with CRLF', markerPair('a.ts | lines: 1 2 | code: ts', old).replaceAll('\n', '\r\n'), 'lines: 2 3'],
    ['in a sentence', 'Call <!--{ a.ts | line: 1 }-->three();<!--{ end }-->\n', 'line: 6'],
  ])('is found for a range %s', async (_, page, wanted) => expect(await advice(page)).toEqual([wanted]));

  test.each([
    ['is fresh', markerPair('a.ts | lines: 2 3 | code: ts', old)],
    ['is new', markerPair('a.ts | lines: 2 3 | code: ts')],
    ['has text that was edited', markerPair('a.ts | lines: 2 3 | code: ts', fence('ts', 'one();', 'other();'))],
    ['was made longer', markerPair('a.ts | lines: 1 4 | code: ts', old)],
    ['was made shorter', markerPair('a.ts | lines: 2 2 | code: ts', old)],
    ['has more lines at the end of its file', markerPair('a.ts | lines: 5 | code', fence('', 'three();'))],
    ['held only a brace', markerPair('a.ts | lines: 3 3 | code', fence('', '}'))],
  ])('is not reported for a range that %s', async (_, page) => expect(await advice(page)).toEqual([]));
});

describe('markers within a line', () => {
  const files = { v: '12\n', bold: '**12**\n', tag: '<img src="a_[1].png">\n' };
  const pair = (name) => `<!--{ ${name} }--><!--{ end }-->`;
  const render = (text) => new MarkdownIt({ html: true }).render(text);

  test.each([
    [`- ${pair('v')} rules, see [the list](r.md)\n`, '1:3', '[the list]'],
    [`There are\n${pair('v')} or ${pair('v')} *rules*\n`, '2:1', '*rules*'],
    [`> ${pair('bold')}\n`, '1:3', '**12**'],
  ])('get a warning in %j, and its advice works', async (page, place, typed) => {
    expect(await warningsOf(page, files)).toEqual([expect.stringMatching(`^${place}: .*raw HTML.*&#8203;`)]);
    expect(render(await expanded(page, files))).toContain(typed);

    const mended = page.replace('<!--', '&#8203;<!--');
    expect(await warningsOf(mended, files)).toEqual([]);
    expect(render(await expanded(mended, files))).not.toContain(typed);
  });

  test.each([
    [`${pair('v')}\n`, {}],
    [`${pair('tag')}<br>\n`, {}],
    [`<td>\n${pair('v')} rules\n</td>\n`, {}],
    [`${pair('v')} *rules*\n`, { stripMarkers: true }],
    ['{/* ruut: v */}{/* ruut: end */} *rules*\n', { name: 'doc.mdx' }],
  ])('get none in %j with %j', async (page, options) => expect(await warningsOf(page, files, options)).toEqual([]));
});

describe('HTML comments as markers', () => {
  const page = `# T\n\n${markerPair('a | code')}\n${markerPair('a | code')}`;
  const files = { a: 'a', 'T.mdx': page, 'T.md': page };

  test.each([[['--write', 'T.mdx']], [['T.mdx']], [['T.md', '-o', 'out.mdx']]])('get one warning from %j', (args) => {
    const { status, stderr } = project(files).md(args);
    expect([status, stderr.match(/.*warning.*/g)]).toEqual([
      0,
      [expect.stringMatching(/^T.mdx?:3:1: .*\{\/\* ruut: end/)],
    ]);
  });

  test.each([[['--strip-markers', 'T.mdx']], [['T.mdx', '-o', 'out.md']]])('get none from %j', (args) => {
    expect(project(files).md(args)).toMatchObject({ status: 0, stderr: '' });
  });
});
