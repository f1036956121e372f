import { pathToFileURL } from 'node:url';
import { render } from 'preact-render-to-string';
import { expand } from 'ruut-md';
import { describe, expect, test } from 'vitest';
import { lines, markerPair, project } from '../../../../../test/support/files.js';
import { attempt, expanded, failure } from '../../support.js';
import { runMdx } from '../mdx/support.js';

const marked = (command, prefix = '') => lines(`${prefix}{/* ruut: ${command} */}`, `${prefix}{/* ruut: end */}`);
const MODULES = {
  'parts/c.mjs': "export default () => 'C'; export const A = () => 'A', B = () => 'B';",
  'parts/other.mjs': "export default () => 'other';",
};
const IMPORT = "import C, { A, B as D } from './c.mjs';";

/** Expands a page, and runs it with its imports. In place, a second run must change nothing. */
async function run(page, files, { name = 'doc.mdx', ...options } = {}) {
  const path = project({ ...MODULES, ...files }).path(name);
  const { text, errors, warnings } = await expand(page, { path, ...options });
  expect([...errors, ...warnings]).toEqual([]);
  if (options.inPlace) expect((await expand(text, { path, ...options })).text).toBe(text);
  const html = render(await runMdx(text, [], pathToFileURL(path)));
  const shown = html.replace(/<[^>]*>/g, '').replaceAll('&lt;', '<');
  return { text, shown: shown.replace(/\s+/g, ' ').trim() };
}

describe('a relative path', () => {
  // `@` stands where the folder of the included file is to be put.
  test.each([
    ['p.mdx', "import A from './@a';\nimport './@a.css'\nexport { b } from \"./@b.js\";\nexport * from './@c'"],
    ['p.mdx', "import A from '!!raw-loader!./@a.js';\nimport B from './@b.js?raw';\nimport C from 'c/./d';"],
    ['p.mdx', "<img src={require('./@a.png').default} alt={'./a'} /> {import(`./@a.js`)} `{require('./a')}`"],
    ['p.mdx', "export const a = [new URL('./@a', import.meta.url), import.meta.glob('./@*.png'), './a'];"],
    ['p.mdx', "```js\nimport A from './a';\n```\n\n{/* require('./a') */}"],
    ['p.md', "import A from './@a';\n\n<A>\n\n    ![a](@a.png)\n\n</A>"],
    ['p.md', "<A b={require('./@a')}>\n[a](@a.md)\n</A>\n\ntext\n\n    {require('./a')}"],
    ['p.md', "<script setup>\nimport A from './@A.vue'\n\nconst a = './a'\n</script>\n\n<A />"],
  ])('in %s is moved: %j', async (name, text) => {
    const page = await expanded(`include::d/${name}[]`, { [`d/${name}`]: text.replaceAll('@', '') });
    expect(page).toBe(text.replaceAll('@', 'd/'));
  });

  test.each([
    ['../a', './a'],
    ['../../a', '../a'],
    ['./for-page', './for-page'],
    ['./both', './d/both'],
    ['@site/a', '@site/a'],
  ])('%s becomes %s', async (typed, expected) => {
    const files = { 'd/p.mdx': `import A from '${typed}';`, 'for-page.jsx': '', 'both.js': '', 'd/both.js': '' };
    expect(await expanded('include::d/p.mdx[]', files)).toBe(`import A from '${expected}';`);
  });

  test.each(['p.mdx', 'p.md', 'p.js'])('of %s works from the page', async (name) => {
    const { shown } = await run(`Above\ninclude::parts/${name}[]\n<C />\n`, { [`parts/${name}`]: `${IMPORT}\n` });
    expect(shown).toBe('Above C');
  });
});

describe.each([
  ['.mdx', { inPlace: true }],
  ['.md', { inPlace: true, name: 'doc.md' }],
  ['a template', { stripMarkers: true, name: 'doc.md', output: 'doc.mdx' }],
])('in %s', (_, options) => {
  const GUIDE = lines(
    IMPORT,
    "import Unused from './other.mjs';",
    '',
    'export const both = <><A /><D /></>;',
    '',
    '## One',
    '',
    '<C />',
    '',
    '## Two',
    '',
    'x {both} `<Unused />`',
  );

  test.each(['p.mdx', 'p.md'])('a selection from %s brings what it uses, and no more', async (name) => {
    const files = { [`parts/${name}`]: GUIDE };
    const one = await run(marked(`parts/${name} | section: One`), files, options);
    expect(one.shown).toBe('One C');
    expect(one.text).toContain("import C from './parts/c.mjs';\n\n## One");
    const two = await run(marked(`parts/${name} | section: Two`), files, options);
    expect(two.shown).toBe('Two x AB <Unused />');
    expect(two.text).not.toContain('import Unused');
  });

  test.each([
    ['the page', `import C from "./parts/c.mjs"\n\n${marked('parts/p.mdx')}`, 'One C Two x AB <Unused />'],
    ['the page, below', `${marked('parts/p.mdx | section: One')}\nimport C from './parts/c.mjs';\n`, 'One C'],
    ['the same file', `${marked('parts/p.mdx')}\n${marked('parts/p.mdx')}`, /(?:One C Two x AB <Unused \/> ?){2}/],
    ['a later text', `${marked('parts/p.mdx | section: One')}\n${marked('parts/p.mdx | lines: 1 1')}`, 'One C'],
    ['a partial of a partial', `${marked('parts/p.mdx | section: One')}\n${marked('parts/outer.md')}`, 'One C One C'],
  ])('an import that comes from %s too is there once', async (_, page, expected) => {
    const files = { 'parts/p.mdx': GUIDE, 'parts/outer.md': markerPair('p.mdx | section: One') };
    const { text, shown } = await run(page, files, options);
    expect(shown).toMatch(expected);
    expect(text.match(/import C\b/g)).toHaveLength(1);
  });

  test('an import stays one between indented markers, and above an end marker', async () => {
    const page = `<Tabs>\n\n${marked('parts/p.mdx', '  ').replace('\n', '\nold\n')}\n</Tabs>\n`;
    expect((await run(page, { 'parts/p.mdx': `<C />\n\n${IMPORT}` }, options)).shown).toBe('C');
  });
});

describe('where no statement can stand', () => {
  const files = { 'parts/p.mdx': lines("import C from './c.mjs';", '', '<C />') };
  const places = [
    `- a\n\n${marked('parts/p.mdx', '  ')}`,
    `> a\n>\n${marked('parts/p.mdx', '> ')}`,
    'a {/* ruut: parts/p.mdx | line: 3 */}{/* ruut: end */}\n',
  ];

  test.each([...places, '- a\n\n  include::parts/p.mdx[]\n'])('it goes to the end of a new page: %j', async (page) => {
    expect((await run(page, files)).shown).toBe('a C');
  });

  test.each(places)('a page that is refreshed in place is asked for it: %j', async (page) => {
    const { warnings } = await attempt(page, files, { name: 'doc.mdx', inPlace: true });
    expect(warnings.map(({ message }) => message)).toEqual([
      expect.stringMatching(/: import C from '.\/parts\/c.mjs';$/),
    ]);
    expect((await run(`import C from './parts/c.mjs';\n\n${page}`, files, { inPlace: true })).shown).toBe('a C');
  });
});

describe('one name for two things', () => {
  const files = { 'parts/p.mdx': lines(IMPORT, '', '<C />') };
  const OWN = "import C from './parts/other.mjs';\n\n";

  test('is an error if the text declares it', async () => {
    expect(await failure(OWN + marked('parts/p.mdx'), files, { name: 'doc.mdx' })).toMatch(/^doc.mdx:3:1: "C" is one/);
  });

  test('is a warning if a selection only uses it', async () => {
    const { errors, warnings } = await attempt(OWN + marked('parts/p.mdx | line: 3'), files, { name: 'doc.mdx' });
    expect({ errors, warnings }).toMatchObject({
      errors: [],
      warnings: [{ line: 3, message: expect.stringMatching(/^"C" is one/) }],
    });
  });
});

test('a page of plain Markdown gets no import that a selection left behind', async () => {
  const files = { 'p.mdx': lines(IMPORT, '', '<C />') };
  expect(await expanded('include::p.mdx[lines=3]\n', files)).toBe('<C />\n');
});

test('the script of a VitePress page has no statements of MDX', async () => {
  const script = lines('<script setup>', '', IMPORT, '', '</script>', '');
  expect(await expanded(`${script}include::p.md[lines=7]\n`, { 'p.md': `${script}<A />` })).toBe(`${script}<A />\n`);
  expect(await expanded(`${script}include::p.md[]\n`, { 'p.md': script })).toBe(script + script.slice(0, -1));
});
