import { expect, test } from 'vitest';
import { fence, lines } from '../../../../../test/support/files.js';
import { MOST_VERSIONS } from '../../../src/audit/git/history.ts';
import { importCommits, repository, sources, to } from '../support.js';

const TOPICS = {
  clay: 'wedge the clay well',
  fire: 'heat the kiln slowly',
  cool: 'wait until morning comes',
  other: 'quite another subject here',
};
/** A page from `Heading:topic` for each section. */
const guide = (...sections) =>
  sections
    .map((section) => section.split(':'))
    .map(([heading, topic]) => `## ${heading}\n\n${TOPICS[topic]}\n\n`)
    .join('');
const firing = (heading) => guide('Clay:clay', `${heading}:fire`, 'Cooling:cool');

/** A page's text before and after each change, a link's anchor, and its anchor after `--fix`. */
const MENDS = {
  renamed: [[firing('Firing'), firing('The `first` burn!')], 'firing', 'the-first-burn'],
  twice: [[firing('Firing'), firing('Burning'), firing('Baking')], 'firing', 'baking'],
  'renamed-and-moved': [
    [firing('Firing'), guide('Burning:fire', 'Clay:clay', 'New:other', 'Cooling:cool')],
    'firing',
    'burning',
  ],
  translated: [[firing('Firing'), '## 粘土\n\n練る\n\n## 焼成\n\n焼く\n\n## 冷却\n\n待つ\n'], 'firing', '焼成'],
  encoded: [[firing('Café'), firing('Cafe\u0301 noir')], 'caf%C3%A9', 'cafe%CC%81-noir'],
  'own-id': [[firing('Firing {#fire}'), firing('Firing {#burn}')], 'fire', 'burn'],
  'id-in-brackets': [[firing('Firing'), firing('Burning [#burn]')], 'firing', 'burn'],
  'tag-removed': [[firing('<a name="TOC-Firing"></a>Firing'), firing('Firing')], 'TOC-Firing', 'firing'],
  rewritten: [
    [firing('Firing'), guide('Clay:clay', 'Drying:other', 'Firing by gas:other', 'Cooling:cool')],
    'firing',
    'firing-by-gas',
  ],
  'first-of-two': [[guide('Options:clay', 'Options:fire'), guide('Options:fire')], 'options-1', 'options'],
  'first-renamed': [
    [
      '## Use\n\nMix and stir it.\n\n## Use\n\nMix and stir more.\n',
      '## Start\n\nMix and stir it.\n\n## Use\n\nMix and stir more.\n',
    ],
    'use-1',
    'use',
  ],
  renumbered: [[guide('Step 1:clay', 'Step 2:fire'), guide('Step 2:clay', 'Step 3:fire')], 'step-1', 'step-2'],
  'name-reused': [[firing('Firing'), firing('Burning'), firing('Baking') + guide('Burning:other')], 'firing', 'baking'],
  'now-repeated': [[firing('Firing'), firing('Clay')], 'firing', 'clay-1'],
  'include-in-a-fence': [[firing('Firing'), firing('Burning') + fence('', '--8<-- "a.txt"')], 'firing', 'burning'],
  'renamed-then-rewritten': [
    [firing('Firing'), firing('Burning'), guide('Clay:clay', 'Burning by gas:other', 'Cooling:cool')],
    'firing',
    'burning-by-gas',
  ],
  fenced: [[firing('Firing'), firing('Burning') + fence('sh', '# Firing')], 'firing', 'burning'],
};
/** A page's text before and after, and an anchor that is no finding. */
const QUIET = {
  'never-there': [firing('Firing'), firing('Burning'), 'made-by-a-plugin'],
  'in-html': [firing('Firing'), firing('Burning <a name="firing"></a>'), 'firing'],
  respelt: [firing('Firing up'), firing('🔥 Firing, UP'), 'firing-up'],
  normalised: [firing('Caf\u00e9'), firing('Cafe\u0301'), 'caf\u00e9'],
  included: [firing('Firing'), '--8<-- "parts.txt"\n', 'firing'],
  titled: ['# Firing\n', '---\ntitle: Firing\n---\n', 'firing'],
  'with-odd-id': [firing('Firing'), firing('Firing %{#fire}%'), 'firing'],
  'with-class': [firing('Firing'), firing('Firing {.tabs}'), 'firing'],
};

test('a dead anchor follows its heading', () => {
  const cases = Object.entries(MENDS);
  const links = (index) => lines(...cases.map(([name, row]) => `[How](${name}.md#${row[index]})`));
  const pagesAt = (step) =>
    Object.fromEntries(cases.map(([name, [texts]]) => [`${name}.md`, texts[step] ?? texts.at(-1)]));
  const { fixed } = repository({ ...pagesAt(0), 'README.md': links(1) }, pagesAt(1), pagesAt(2));
  expect(fixed('README.md', '--select=anchors')).toBe(links(2));
});

test('an anchor that some tool still makes, or that never existed, is no finding', () => {
  const cases = Object.entries(QUIET);
  const pagesAt = (step) => Object.fromEntries(cases.map(([name, row]) => [`${name}.md`, row[step]]));
  const links = lines(...cases.map(([name, row]) => `[How](${name}.md#${row[2]})`));
  expect(repository({ ...pagesAt(0), 'README.md': links }, pagesAt(1)).audit('--select=anchors')).toMatchObject({
    stdout: '',
    stderr: expect.stringContaining(`${cases.length} anchors checked, 0 dead`),
  });
});

test('a finding names the commit, and a deleted section is left to its author', () => {
  const links = '[A](guide.md#clay)\n[B](guide.md#cooling)\n';
  const { audit, commits, read } = repository(
    { 'guide.md': firing('Firing'), 'README.md': links },
    { 'guide.md': guide('Mud:clay', 'Firing:fire', 'Cooling:cool') },
    { 'guide.md': guide('Mud:clay', 'Firing:fire') },
  );
  expect(audit('--select=anchors').stdout).toBe(
    lines(
      `README.md:1:13: "#clay" is no longer in guide.md; it is now #mud (${commits[1]})`,
      `README.md:2:13: "#cooling" is no longer in guide.md; it was removed in ${commits[2]}`,
    ),
  );
  expect([audit('--select=anchors', '--fix').status, read('README.md')]).toEqual([1, links.replace('clay', 'mud')]);
});

test("a link's text follows if it was the heading, also before the change is committed", () => {
  const page = (heading, anchor) =>
    `[${heading}](#${anchor}) [How](#${anchor}) [**${heading}**][f]\n\n[f]: #${anchor}\n\n`;
  const { fixed, write } = repository({ 'README.md': page('Firing', 'firing') + firing('Firing') });
  write({ 'README.md': page('Firing', 'firing') + firing('`burn()`') });
  expect(fixed('README.md', '--select=anchors')).toBe(page('`burn()`', 'burn') + firing('`burn()`'));
});

test('a section is followed to the one page that gained it, and a page through its moves', () => {
  const { fixed } = repository(
    {
      'guide.md': firing('Firing'),
      'README.md': `[A](guide.md#firing) [B](guide.md#clay) [C](#more)\n\n${guide('More:other')}`,
    },
    {
      'guide.md': guide('Mud:clay', 'Cooling:cool'),
      'docs/kiln.md': guide('Firing:fire', 'More:other'),
      'README.md': '[A](guide.md#firing) [B](guide.md#clay) [C](#more)\n',
    },
    { 'guide.md': to('manual.md'), 'docs/kiln.md': to('docs/oven.md') },
  );
  expect(fixed('README.md', '--select=all')).toBe(
    '[A](docs/oven.md#firing) [B](manual.md#mud) [C](docs/oven.md#more)\n',
  );
});

test("the project's own address and a folder lead to their README", () => {
  const own = 'https://github.com/acme/kiln';
  const links = (anchor) => `[A](${own}#${anchor}) ${own}/blob/main/README.md#${anchor} [C](../#${anchor})\n`;
  const start = {
    'package.json': `{ "repository": "${own}" }`,
    'README.md': firing('Firing'),
    'docs/a.md': links('firing'),
  };
  expect(repository(start, { 'README.md': firing('Burning') }).fixed('docs/a.md', '--select=anchors')).toBe(
    links('burning'),
  );
});

test.each([
  ['Docusaurus', 'docusaurus.config.js', '/kiln/docs/guide/oven', 'v20-its-hot'],
  ['VitePress', 'docs/.vitepress/config.js', './guide/oven.html', 'v2-0-it-s-hot'],
  ['MkDocs', 'mkdocs.yml', '../guide/oven/', 'v20-its-hot'],
])(
  'on %s, a route leads to its page, and the new anchor is spelt as the site spells it',
  (_, config, route, anchor) => {
    const links = (now) => `[A](${route}#${now}) [Old](/docs/v1/guide/oven#firing) [None](/kiln#firing)\n`;
    const start = { [config]: '', 'docs/01-guide/oven.md': firing('Firing'), 'docs/a.md': links('firing') };
    const { fixed } = repository(start, { 'docs/01-guide/oven.md': firing("v2.0 it's hot") });
    expect(fixed('docs/a.md', '--select=anchors')).toBe(links(anchor));
  },
);

test('a heading that stood for one version of many is found by the age of its link', () => {
  const made = repository({ 'guide.md': 'Soon.\n' });
  const edits = (heading) => Array.from({ length: 20 }, (_, n) => ({ 'guide.md': `${firing(heading)}Edit ${n}.\n` }));
  importCommits(made, [
    ...edits('Kilns'),
    { 'guide.md': firing('Firing'), 'README.md': '[How](guide.md#firing)\n' },
    ...edits('Brennen'),
  ]);
  expect(made.fixed('README.md', '--select=anchors')).toBe('[How](guide.md#brennen)\n');
});

test('the summary says when an anchor may be older than the versions that are read', () => {
  const made = repository({ 'guide.md': firing('Firing'), 'README.md': '[How](guide.md#firing)\n' });
  importCommits(
    made,
    Array.from({ length: MOST_VERSIONS + 1 }, (_, n) => ({ 'guide.md': `Edit ${n}.\n` })),
  );
  expect(made.audit('--select=anchors').stderr).toContain('only the last 1,000 versions of guide.md are read');
});

test('a section is followed to a new page that took most of the old one', () => {
  const long = `## Firing\n\n${sources('firing').firing.repeat(5)}`;
  const { fixed } = repository(
    { 'a.md': `[How](#firing)\n\n${long}` },
    { 'a.md': '[How](#firing)\n', 'sub/b.md': long },
  );
  expect(fixed('a.md', '--select=anchors')).toBe('[How](sub/b.md#firing)\n');
});

test('a page that gained a heading with its text comes before another topic in the old place', () => {
  const { fixed } = repository(
    { 'guide.md': firing('Firing'), 'README.md': '[guide.md](guide.md#firing)\n' },
    { 'guide.md': guide('Clay:clay', 'Licence:other', 'Cooling:cool'), 'kiln.md': guide('Firing:fire') },
  );
  expect(fixed('README.md', '--select=anchors')).toBe('[kiln.md](kiln.md#firing)\n');
});

test('on a site, a page with a slug is not at the route of its file, and a partial has the headings of its host', () => {
  const pages = (heading) => ({
    'docs/b.md': `---\nslug: /old\n---\n\n${firing(heading)}`,
    'docs/_part.md': `[A](#firing)\n\n${firing(heading)}`,
  });
  const { audit } = repository(
    { 'docusaurus.config.js': '', 'docs/a.md': '[B](/docs/b#firing)\n', ...pages('Firing') },
    pages('Burning'),
  );
  expect(audit('--select=anchors')).toMatchObject({ status: 0, stdout: '' });
});
