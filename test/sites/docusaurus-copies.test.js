// Docusaurus copies pages to other folders, for each version and each translation.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { bin, fence, repo } from '../support/files.js';
import { installSite } from './site.js';

/** The set-up of the manual, with a second language and a second set of docs. */
const config = `
  import remarkRuut from 'remark-ruut';
  import setUp from './set-up.mjs';

  const api = { id: 'api', path: 'more/api', routeBasePath: 'api', remarkPlugins: [remarkRuut] };
  export default {
    ...setUp,
    title: 'Copies',
    url: 'https://example.com',
    baseUrl: '/',
    onBrokenLinks: 'ignore',
    i18n: { defaultLocale: 'en', locales: ['en', 'fr'] },
    future: { faster: true, v4: { removeLegacyPostBuildHeadAttribute: true } },
    plugins: [...setUp.plugins, ['content-docs', api]],
  };
`;
const FRENCH = 'i18n/fr/docusaurus-plugin-content';
const layout = fence('ruut file=layout.ruut');
const greet = fence('ruut dir=../example/lib');

let site, log;
const text = (page) => /<article.*<\/article>/s.exec(site.read(`build/${page}/index.html`))[0].replace(/<.*?>/g, '');
const fill = () =>
  execFileSync('node', [bin('ruut-md'), '--write', 'docs/**/*.mdx'], { cwd: site.root, stdio: 'pipe' });

beforeAll(async () => {
  site = installSite({
    name: 'docusaurus',
    example: 'docusaurus',
    plugin: 'remark-ruut',
    extra: ['@docusaurus/faster@~3.10.0'],
    files: {
      'docusaurus.config.mjs': config,
      'set-up.mjs': fs.readFileSync(`${repo}docs/examples/docusaurus.config.js`),
      'docs/layout.ruut': 'layout (then)',
      'docs/layout.md': layout,
      'docs/both.md': layout,
      'docs/checked.md': fence('ruut verify=../old title="Kept"', 'name.js'),
      'docs/gone.md': fence('ruut dir=../old') + fence('ruut dir=/example', 'old.js # a note'),
      'docs/own/layout.ruut': 'layout (english)',
      'docs/own/page.md': layout,
      'more/api/page.md': fence('ruut dir=../../example/lib'),
      'old/name.js': '',
      'example/old.js': '',
    },
  });
  fill();
  for (const command of ['docs:version', 'docs:version:api']) {
    const cut = await site.run('docusaurus', [command, '1.0']);
    expect(cut.status, cut.log).toBe(0);
  }

  for (const path of ['old', 'example/old.js', 'docs/checked.md', 'docs/gone.md']) site.remove(path);
  site.write({
    'docs/layout.ruut': 'layout (now)',
    'example/lib/greet.js': 'export const greet = () => `Goodbye`;',
    [`${FRENCH}-docs/current/layout.md`]: `Bonjour\n\n${layout}${greet}`,
    [`${FRENCH}-docs/current/own/page.md`]: layout,
    [`${FRENCH}-docs/current/own/layout.ruut`]: 'layout (french)',
    [`${FRENCH}-docs/version-1.0/both.md`]: `Bonjour\n\n${layout}`,
    [`${FRENCH}-pages/about.md`]: `Bonjour\n\n${fence('ruut dir=../../example/lib')}`,
  });
  fill();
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

test('filled regions are frozen with a version, and filled again in the current docs', () => {
  expect(text('docs/samples')).toMatch(/old\.js.*Hello/s);
  expect(text('docs/next/samples')).toMatch(/^(?!.*old\.js).*Goodbye/s);
  expect(log).not.toContain('samples.mdx');
});

test('a version does not fail over what has been removed since', () => {
  expect(text('docs/checked')).toMatch(/Kept.*name\.js/s);
  expect(text('docs/gone')).toContain('greet.js');
  expect(log).toMatch(/gone\.md:1:9: warning: .*does not exist/);
});

test('a translation reads what its original does, unless it has that file too', () => {
  expect(text('docs/next/layout')).toMatch(/Bonjour.*└── now.*greet\.js/s);
  expect(text('docs/next/own/page')).toContain('└── french');
  expect(text('about')).toMatch(/Bonjour.*greet\.js/s);
});
