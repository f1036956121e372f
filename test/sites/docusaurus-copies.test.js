// Docusaurus copies pages to other folders, for each version and each translation.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { bin, fence, lines, repo } from '../support/files.js';
import { installSite } from './site.js';

/** The set-up of the manual, on a site as the scaffold makes it, with a second language and a second set of docs. */
const config = `
  import remarkRuut from 'remark-ruut';
  import setUp from './set-up.mjs';

  const beforeDefaultRemarkPlugins = [[remarkRuut, { samples: true }]];
  const api = { id: 'api', path: 'more/api', routeBasePath: 'api', beforeDefaultRemarkPlugins };
  export default {
    ...setUp,
    title: 'Copies',
    url: 'https://example.com',
    baseUrl: '/',
    onBrokenLinks: 'ignore',
    i18n: { defaultLocale: 'en', locales: ['en', 'fr'] },
    future: { v4: true },
    markdown: { mermaid: true },
    plugins: [...setUp.plugins, ['content-docs', api]],
  };
`;
const FRENCH = 'i18n/fr/docusaurus-plugin-content';
const layout = fence('ruut file=layout.ruut');
const greet = fence('ruut dir=../example/lib');
const step = fence('js file=step.js');
const movedOn = lines(
  fence('js file=../example/moved.js symbol=before title="Renamed"'),
  fence('js file=<rootDir>/example/moved.js#L3-L4'),
  fence('js file=/example/moved.js region=part', 'kept();'),
  fence('js file=../old/name.js'),
);
const entry = lines('{/* ruut: ../example/index.js | code: js */}', '{/* ruut: end */}');
const staleTree = fence(
  'text',
  'example/',
  '├── lib/',
  '│   └── greet.js',
  '├── index.js',
  '├── moved.js',
  '└── stove.js',
);
/** All that the manual advises for a page that has markers. */
const advice = lines(
  '# Advice\n\nA sentence comes first.\n',
  '{/* <!-- markdownlint-disable-file --> */}\n',
  '{/* prettier-ignore-start */}\n',
  entry,
  '{/* ruut: _part.md */}\n{/* ruut: end */}\n',
  '{/* ruut: ../example/lib | ruut: output=html */}\n{/* ruut: end */}\n',
  '{/* prettier-ignore-end */}\n',
  '{/* ruut-ignore */}\n',
  staleTree,
);

let site, log;
const text = (page) => /<article.*<\/article>/s.exec(site.read(`build/${page}/index.html`))[0].replace(/<.*?>/g, '');
const description = (page) =>
  /<meta[^>]* name="?description"? content="(.*?)"/.exec(site.read(`build/${page}/index.html`))[1];
const run = (program, ...args) => execFileSync('node', [program, ...args], { cwd: site.root, stdio: 'pipe' });
const ruutMd = (...args) => run(bin('ruut-md'), '--samples', ...args);
const MARKED = ['docs/markers.mdx', 'docs/advice.md', 'docs/described.md'];
const fill = (...more) => ruutMd('--write', ...MARKED, ...more);

beforeAll(async () => {
  site = installSite({
    name: 'docusaurus',
    example: 'docusaurus',
    plugin: 'remark-ruut',
    files: {
      'docusaurus.config.mjs': config,
      'set-up.mjs': fs.readFileSync(`${repo}docs/examples/docusaurus.config.js`),
      '.prettierrc': JSON.stringify({ overrides: [{ files: ['docs/**/*.md'], options: { parser: 'mdx' } }] }),
      'docs/advice.md': advice,
      'docs/described.md': lines('---', 'description: The entry point', '---', '', '# Described', '', entry),
      'docs/ignored.md': lines('# Ignored\n\nA sentence comes first.\n\n{/* ruut-ignore-page */}\n', staleTree),
      'docs/audited.md': staleTree,
      'docs/_part.md': 'Write {x} and <b as they are.',
      'docs/own/step.js': 'step("then");',
      'docs/own/step.md': step,
      'docs/moved-on.md': movedOn,
      'example/moved.js': lines('function before() {}', '// #region part', 'before();', '// #endregion'),
      'docs/layout.ruut': 'layout (then)',
      'docs/layout.md': layout,
      'docs/both.md': layout,
      'docs/checked.md': fence('ruut verify=../old title="Kept"', 'name.js'),
      'docs/gone.md': fence('ruut dir=../old') + fence('ruut dir=/example', 'old.js # a note'),
      'docs/own/layout.ruut': 'layout (english)',
      'docs/own/page.md': layout,
      'more/api/page.md': fence('ruut dir=../../example/lib'),
      'more/api/flow.md': fence('mermaid file=flow.mmd'),
      'more/api/flow.mmd': 'graph TD; oven-->table',
      'old/name.js': 'old();',
      'example/old.js': '',
    },
  });
  fill();
  for (const command of ['docs:version', 'docs:version:api']) {
    const cut = await site.run('docusaurus', [command, '1.0']);
    expect(cut.status, cut.log).toBe(0);
  }

  for (const path of ['old', 'example/old.js', 'docs/checked.md', 'docs/gone.md', 'docs/moved-on.md'])
    site.remove(path);
  site.write({
    'docs/layout.ruut': 'layout (now)',
    'docs/own/step.js': 'step("now");',
    'example/moved.js': 'function after() {}',
    [`${FRENCH}-docs/current/own/step.md`]: `Bonjour\n\n${step}\n${fence('js file=../../example/index.js')}`,
    [`${FRENCH}-docs/current/described.md`]: `---\ndescription: Le point de départ\n---\n\n${entry}`,
    'example/lib/greet.js': 'export const greet = () => `Goodbye`;',
    [`${FRENCH}-docs/current/layout.md`]: `Bonjour\n\n${layout}${greet}`,
    [`${FRENCH}-docs/current/own/page.md`]: layout,
    [`${FRENCH}-docs/current/own/layout.ruut`]: 'layout (french)',
    [`${FRENCH}-docs/version-1.0/both.md`]: `Bonjour\n\n${layout}`,
    [`${FRENCH}-pages/about.md`]: `Bonjour\n\n${fence('ruut dir=../../example/lib')}`,
  });
  fill(`${FRENCH}-docs/current/**/*.md`);
  run(`${repo}node_modules/prettier/bin/prettier.cjs`, '--write', 'docs/advice.md');
  const built = await site.build({ args: ['--locale', 'fr'] });
  expect(built.status, built.log).toBe(0);
  log = built.log;
});

test('a version reads the files that were frozen with it, and does not warn of those', () => {
  expect(text('docs/layout')).toContain('└── then');
  expect(text('docs/both')).toMatch(/Bonjour.*└── then/s);
  expect(log).not.toMatch(/(?:layout|both)\.md:\d+:\d+: warning/);
});

test('a version draws other folders as they are today, and says how to freeze them', () => {
  expect(text('docs')).toContain('greet.js');
  expect(text('api/page')).toContain('greet.js');
  expect(log).toMatch(
    /version-1\.0\/index\.md:\d+:9: warning: this version is frozen, but draws "\.\.\/example".*--write/,
  );
  expect(log).not.toMatch(/^docs\/.*warning/m);
});

test('the text between markers is frozen with a version, and filled again in the current docs', () => {
  expect(text('docs/markers')).toMatch(/old\.js.*Hello/s);
  expect(text('docs/next/markers')).toMatch(/^(?!.*old\.js).*Goodbye/s);
  expect(log).not.toContain('markers.mdx');
});

test('a version does not fail over what has been removed since', () => {
  expect(text('docs/checked')).toMatch(/Kept.*name\.js/s);
  expect(text('docs/gone')).toContain('greet.js');
  expect(text('docs/gone')).toContain('Not available in this version of the docs: ../old');
  expect(log).toMatch(/gone\.md:1:9: warning: .*can no longer draw "\.\.\/old", so it shows a note/);
  expect(log).toMatch(/gone\.md:1:9: warning: .*does not exist/);
  expect(log).not.toContain('draws "../old"');
});

test("a version's samples come from its own files, or else from today's code, with a warning", () => {
  expect(text('docs/own/step')).toMatch(/step\(.*then/);
  expect(log).not.toMatch(/step\.md:\d+:\d+: warning/);
  expect(text('docs/samples')).toContain('Goodbye');
  expect(log).toMatch(/version-1\.0\/samples\.mdx:\d+:\d+: warning: this version is frozen, but draws/);
});

test("a version's samples do not fail over code that has moved on", () => {
  expect(text('docs/moved-on')).toMatch(
    /Renamed.*docs: \.\.\/example\/moved\.js.*docs: &lt;rootDir.*kept\(\);.*docs: \.\.\/old\/name\.js/s,
  );
  expect(log).toMatch(/moved-on\.md:1:\d+: warning: .*has no symbol "before"/);
});

test('a translation reads what its original does, unless it has that file too', () => {
  expect(text('docs/next/layout')).toMatch(/Bonjour.*└── now.*greet\.js/s);
  expect(text('docs/next/own/page')).toContain('└── french');
  expect(text('about')).toMatch(/Bonjour.*greet\.js/s);
});

test("a translation's samples and markers read what its original does", () => {
  expect(text('docs/next/own/step')).toMatch(/Bonjour.*step\(.*now.*export \{ greet \}/s);
  expect(text('docs/next/described')).toContain('export { greet }');
});

test('a .md page with JSX comments builds, and passes --check and --audit after Prettier', () => {
  const shown = text('docs/next/advice');
  expect(shown).toMatch(/export \{ greet \}.*Write \{x\} and &lt;b as they are.*greet\.js.*stove\.js/s);
  expect(shown).not.toMatch(/ruut|prettier|markdownlint/);
  expect(() => ruutMd('--check', ...MARKED)).not.toThrow();
  expect(() => run(bin('ruut-md'), '--audit', 'docs/advice.md')).not.toThrow();
});

test('a page with ruut-ignore-page builds, and passes --audit', () => {
  expect(text('docs/next/ignored')).toMatch(/^(?!.*ruut).*stove\.js/s);
  expect(() => run(bin('ruut-md'), '--audit', 'docs/ignored.md')).not.toThrow();
  expect(() => run(bin('ruut-md'), '--audit', 'docs/audited.md')).toThrow(expect.objectContaining({ status: 1 }));
});

test("before Docusaurus's own plugins, a sample can be a Mermaid diagram", () => {
  const scripts = fs.readdirSync(`${site.root}/build/assets/js`).map((name) => site.read(`build/assets/js/${name}`));
  expect(scripts.some((script) => /graph TD; oven--(?:>|\\x3e)table/.test(script))).toBe(true);
});

test('a marker is not the description of a page that has a sentence above it, or a description', () => {
  expect(description('docs/next/advice')).toBe('A sentence comes first.');
  expect(description('docs/described')).toBe('The entry point');
});
