import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { fence, has, lines, project } from '../../../../../test/support/files.js';
import { expanded, failure } from '../../support.js';

const files = {
  'ex/n.txt': lines('1', '2', '3', '4', '5'),
  'ex/t.rb': lines(
    'top',
    '# tag::a[]',
    '  a1',
    '  # tag::b[]',
    '    b1',
    '  # end::b[]',
    '# end::a[]',
    '# tag::c[]',
    'c1',
    '# end::c[]',
  ),
  'ex/fence.md': fence('ruut', 'a (b)'),
  'ex/open.md': '```\n',
  'ex/part.md': '# Part\n',
  'ex/part.adoc': lines('= Part', '', 'include::n.txt[lines=2]', '', ':late: ex/n.txt'),
  'ex/literal.c': 'include::gone[]\n',
};

describe('in Markdown', () => {
  test.each([
    ['include::ex/n.txt[lines=4..-1;1]\n', '1\n4\n5\n'],
    ['include::ex/t.rb[tag=b,indent=1]\n', ' b1\n'],
    ['include::ex/t.rb[tags=a;c;!b]\n', '  a1\nc1\n'],
    ['include::ex/part.md[leveloffset=+2]\n', '### Part\n'],
    ['a\ninclude::gone[opts=optional]\nb\n', 'a\nb\n'],
    ['\\include::gone[]\n', 'include::gone[]\n'],
    ['- include::ex/n.txt[lines=1..2]\r\n', '- 1\r\n  2\r\n'],
    [':ex: ex/\n:tada: Released\n\ninclude::{ex}n.txt[lines=1]\n', ':tada: Released\n\n1\n'],
    ['include::ex/fence.md[]\n', fence('text', 'a', '└── b')],
    [fence('md', 'include::ex/fence.md[]'), `\`\`\`\`md\n${files['ex/fence.md']}\`\`\`\`\n`],
    [fence('ruut', 'r', '  include::ex/n.txt[lines=1..2]'), fence('text', 'r', '├── 1', '└── 2')],
  ])('%j', async (text, expected) => expect(await expanded(text, files)).toBe(expected));

  test.each([
    ['include::ex/n.txt[lines=9]', /there is no line 9/],
    ['include::ex/n.txt[line=1]', /unknown include attribute "line"/],
    ['include::ex/t.rb[tag=z]', /has no tag "z"/],
    ['include::ex/open.md[]', /leaves a code fence or an HTML block open/],
    ['include::{ex}n.txt[]', /\{ex\} is not defined/],
    ['include::https://example.com/a[]', /not URLs/],
  ])('%s is an error', async (text, message) => expect(await failure(`${text}\n`, files)).toMatch(message));

  test.each([
    ['in its included text is at the include line', ['r (', 'include::bad.txt[]', ')'], /^doc\.md:3:1: /],
    ['below its included text is at its own line', ['include::ex/n.txt[]', 'a (b) (c)'], /^doc\.md:3:7: /],
  ])("a tree's error %s", async (_, rows, place) => {
    expect(await failure(fence('ruut parens', ...rows), { ...files, 'bad.txt': 'a\nb (c) (d)\n' })).toMatch(place);
  });

  test('a given attribute beats the document', async () => {
    expect(await expanded(':d: no\ninclude::{d}/n.txt[lines=1]\n', files, { attributes: { d: 'ex' } })).toBe('1\n');
  });
});

describe('in AsciiDoc', () => {
  test('draws listings, and leaves all else', async () => {
    const rest = lines(':a: 1', 'ifdef::a[]', '<!--{ gone }-->', 'endif::[]', '');
    const text = await expanded(
      rest + lines('[ruut,style=compact]', '.Title', '----', 'a (b)', '----'),
      {},
      { name: 'doc.adoc' },
    );
    expect(text).toBe(rest + lines('[source,text]', '.Title', '----', 'a', '└─ b', '----'));
  });

  test('fills an include line in a listing', async () => {
    const text = lines('[ruut]', '----', 'r (', 'include::ex/n.txt[lines=1..2]', ')', '----');
    expect(await expanded(text, files, { name: 'doc.adoc' })).toContain('r\n├── 1\n└── 2\n');
  });

  test('refuses a listing that is never closed', async () => {
    expect(await failure(lines('[ruut]', '----', 'a'), {}, { name: 'doc.adoc' })).toMatch(
      /^doc\.adoc:1:1: .*closes with/,
    );
  });

  test('places an error in its listing', async () => {
    expect(await failure(lines('[ruut]', '----', 'a (', '----'), {}, { name: 'doc.adoc' })).toMatch(/^doc\.adoc:3:3: /);
  });

  test('refuses a tag that is never ended', async () => {
    expect(await failure('include::a.rb[tag=a]\n', { 'a.rb': '# tag::a[]\nb\n' }, { name: 'doc.adoc' })).toMatch(
      /the tag "a" in .*a\.rb is never ended/,
    );
  });

  test.runIf(has('asciidoctor'))('gives the page that Asciidoctor makes of the template', () => {
    const selections = [
      '',
      'tag=a',
      'tags=a;!b',
      'tags=*',
      'tags=**',
      'tags=!*',
      'tags=**;!a',
      'tags=*;!b',
      'tags=!b',
      'tags="b,c"',
      'tag=b,indent=0',
      'lines=1;3..4',
      'lines="9..,1"',
      'lines=8..99',
    ];
    const listing = (line) => lines('----', line, '----', '');
    const template = [
      lines('= Title', ':ex: ex/', ''),
      ...selections.map((selection) => listing(`include::{ex}t.rb[${selection}]`)),
      lines('include::ex/part.adoc[leveloffset=+1]', '', '== After', '', 'include::{late}[lines=5]', ''),
      lines(
        'include::gone.adoc[opts=optional]',
        'ifdef::never[]',
        'include::gone.adoc[]',
        'endif::[]',
        '////',
        'include::gone.adoc[]',
        '////',
        '',
      ),
      listing('include::ex/literal.c[]'),
      listing('\\include::gone[]'),
    ].join('');
    const { root, md, read } = project({ ...files, 'template.adoc': template });
    expect(md(['template.adoc', '-o', 'out.adoc'])).toMatchObject({ status: 0, stderr: '' });
    expect(read('out.adoc')).not.toMatch(/^include::(?!gone)/m);

    const convert = (file) =>
      execFileSync('asciidoctor', ['-s', '-o', '-', file], { cwd: root, encoding: 'utf8', stdio: 'pipe' });
    expect(convert('out.adoc')).toBe(convert('template.adoc'));
  });
});
