import { describe, expect, test } from 'vitest';
import { lines, markerPair, project } from '../../../../../test/support/files.js';
import { expanded } from '../../support.js';

describe('an HTML source', () => {
  test.each([
    ['<img src="./i.png">', '<img src="./d/e/i.png">'],
    ['<img src="../i.png">', '<img src="./d/i.png">'],
    ['<img src="../../.vitepress/i.png">', '<img src="./.vitepress/i.png">'],
    ['<img src="../../../i.png">', '<img src="../i.png">'],
    ['<img src="i.png">', '<img src="d/e/i.png">'],
    ['<video poster=./p.png>', '<video poster=./d/e/p.png>'],
    ['<image href="./i.png"/><use href="./i.svg#a"/>', '<image href="./d/e/i.png"/><use href="./d/e/i.svg#a"/>'],
    ['<img srcset="./a.png 1x, b.png 2x">', '<img srcset="./d/e/a.png 1x, d/e/b.png 2x">'],
    ['<a href="./a.md">![b](./b.png)</a>', '<a href="d/e/a.md">![b](d/e/b.png)</a>'],
  ])('%s becomes %s', async (text, expected) => {
    expect(await expanded('include::d/e/p.md[]', { 'd/e/p.md': text })).toBe(expected);
  });

  const PART = lines('<img src="./i.png">', '<img src="../.github/my logo.png">');
  const OLD = lines('<img src="d/i.png">', '<img src=".github/my logo.png">');
  const NEW = OLD.replaceAll('="', '="./');
  const OWN = '<img src="./d/i.png">\n\n';

  test.each([
    ['in place', ['--write', 'page.md'], ['--check', 'page.md']],
    ['from a template', ['template.md', '-o', 'page.md'], ['template.md', '-o', 'page.md', '--check']],
  ])('that was written %s without its ./ stays, until the page changes', (_, write, check) => {
    const page = OWN + markerPair('d/p.md', OLD);
    const files = project({ 'd/p.md': PART, 'template.md': OWN + markerPair('d/p.md'), 'page.md': page });
    expect(files.md(check).status).toBe(0);
    files.md(write);
    expect(files.read('page.md')).toBe(page);

    files.write({ 'd/p.md': `${PART}<hr>\n` });
    expect(files.md(check).status).toBe(1);
    files.md(write);
    expect(files.read('page.md')).toBe(OWN + markerPair('d/p.md', `${NEW}<hr>\n`));
  });

  test.each([
    ['beside the page', 'p.md', '<img src="i.png">\n'],
    ['in a fence', 'p.md | code', '```\n<img src="i.png">\n```\n'],
  ])('that gains its ./ in a file %s is stale', async (_, marker, old) => {
    const page = await expanded(markerPair(marker, old), { 'p.md': '<img src="./i.png">' }, { inPlace: true });
    expect(page).toContain('"./i.png"');
  });
});

describe('a link to a heading that a selection leaves behind', () => {
  const guide = (text) => lines('## One', text, '## Twö', '<a id="note"></a>', '## Three {#3}', '', '[def]: #twö');
  const one = (page, text, options) =>
    expanded(page, { 'my d/a.md': guide(text), 'mid.md': ONE }, { stripMarkers: true, ...options });
  const ONE = markerPair('"my d/a.md" | section: One');

  // `@` stands where the path of the file is to be put.
  test.each([
    '[a](@#twö) [b](@#tw%C3%B6 "B") [c](<@#Twö>) <a href="@#twö">d</a>',
    '[an anchor of HTML](@#note) [one in braces](@#3)',
    '[held](#one) [unknown](#top) [odd](#100%) `[code](#twö)`',
  ])('leads to the file: %s', async (text) => {
    const expected = lines('## One', text.replaceAll('@', 'my%20d/a.md'));
    for (const page of [ONE, 'include::my d/a.md[lines=1..2]\n', 'include::mid.md[]\n'])
      expect(await one(page, text.replaceAll('@', ''))).toBe(expected);
  });

  test('does so through its definition, and after a filter that selects late', async () => {
    expect(await one(ONE, '[def]')).toContain('[def]: my%20d/a.md#twö');
    expect(await one(markerPair('"my d/a.md" | headings: 1 | section: One'), '[a](#twö)')).toContain(
      '(my%20d/a.md#twö)',
    );
  });

  test.each([
    ['its own heading', `${ONE}\n# Twö\n`],
    ['an anchor', `${ONE}\n<a name="twö"></a>\n`],
    ['another selection', `${ONE}\n${markerPair('"my d/a.md" | section: Twö')}`],
    ['the page around a partial', 'include::mid.md[]\n\n# Twö\n'],
  ])('stays if the page has it from %s', async (_, page) => {
    expect(await one(page, '[a](#twö)')).toContain('[a](#twö)');
  });
});
