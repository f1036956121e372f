import { expect, test } from 'vitest';
import { fence, markerPair } from '../../../../test/support/files.js';
import { expanded } from '../support.js';

const files = { 'a.js': 'go();\n\nstop();\n', 'list.md': '- a\n- b\n' };
const code = fence('js', 'go();', '', 'stop();');
const under = (above, prefix, body) => above + body.replace(/^.*\n/gm, (line) => `${(prefix + line).trimEnd()}\n`);

test.each([
  ['a tab', '=== "A"\n\n', '    '],
  ['an admonition with no blank line', '???+ note "A"\n', '    '],
  ['the second tab', '=== "A"\n    text\n=== "B"\n', '    '],
  ['an admonition right below a paragraph', 'text\n!!! note\n', '    '],
  ['a tab in an admonition', '!!! example\n\n    text\n\n    === "B"\n\n', '        '],
  ['a tab in a list item that is indented by four', '- a\n\n    === "B"\n\n', '        '],
  ['a tab in a definition list', 'Term\n\n:   text\n    more\n\n    === "B"\n\n', '        '],
  ['a list in a tab', '=== "A"\n\n    1. a\n\n', '        '],
  ['an admonition in a quote', '> !!! note\n>\n', '>     '],
  ['an admonition that is indented with a tab', '!!! note\n\n', '\t'],
])('markers, blocks, samples and include lines work in %s', async (_, above, prefix) => {
  const page = (...parts) => `${under(above, prefix, parts.join('\n'))}\nAfter.\n`;
  const typed = [
    markerPair('a.js | code: js'),
    fence('ruut', 'a (b)'),
    fence('js file=a.js'),
    fence('js', 'include::a.js[]'),
  ];
  expect(await expanded(page(...typed), files, { samples: true })).toBe(
    page(markerPair('a.js | code: js', code), fence('text', 'a', '└── b'), code, code),
  );
});

test.each([
  ['a fence in an admonition', under('!!! note\n\n', '    ', fence('', markerPair('a.js')))],
  ['indented code in an admonition', under('!!! note\n\n', '        ', markerPair('a.js'))],
  ['indented code after one', under('!!! note\n    a\n\ntext\n\n', '    ', markerPair('a.js'))],
  ['an admonition that may be an example', under('<Tabs>\n\n    !!! note\n\n', '        ', markerPair('a.js'))],
])('a marker is only text in %s', async (_, page) => {
  expect(await expanded(page, files)).toBe(page);
});

test('prose in a tab gets blank lines, without which MkDocs would not see its list', async () => {
  const page = (body) => under('=== "A"\n\n', '    ', markerPair('list.md', body));
  expect(await expanded(page(), files)).toBe(page('\n- a\n- b\n\n'));
});

test('a table of contents leaves out the headings in a tab', async () => {
  const page = '=== "A"\n\n    ## B\n\n## B\n';
  expect(await expanded(`:toc:\n\n${page}`)).toBe(`- [B](#b)\n\n${page}`);
});
