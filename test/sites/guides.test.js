// Follows the guides for Docusaurus and VitePress, on a site that has no other page.
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { bin, fence, repo } from '../support/files.js';
import { follow, guide, shell } from '../support/guide.js';
import { npm, pack } from '../support/pack.js';
import { installSite } from './site.js';

const [, greet] = /title="src\/greet\.js"\n(.*?)```/s.exec(guide('getting-started'));
const textOf = (html) => html.replace(/<.*?>/g, '');

/** The page has the tree and the sample, and no longer builds once the sample's function has another name. */
function expectTour(site, { built, build, line }) {
  expect(site.read(built)).toMatch(/<figure class="?ruut/);
  expect(textOf(site.read(built))).toMatch(/src.*greet\.js.*start here.*export const greet = /s);
  site.write({ 'src/greet.js': greet.replace('greet', 'welcome') });
  const { status, output } = shell(site.root, build);
  expect(output).toMatch(new RegExp(`docs/tour\\.md:${line}:\\d+: .*has no symbol "greet"`));
  expect(status).not.toBe(0);
}

test('the guide for Docusaurus', () => {
  const site = installSite({
    name: 'docusaurus',
    example: 'docusaurus',
    plugin: 'remark-ruut',
    files: {
      'src/greet.js': greet,
      'set-up.mjs': fs.readFileSync(`${repo}docs/examples/docusaurus.config.js`),
      'docusaurus.config.mjs': `
        import setUp from './set-up.mjs';
        const scaffold = { title: 'greeter', url: 'https://example.com', baseUrl: '/', future: { v4: true } };
        export default { ...scaffold, onBrokenLinks: 'ignore', ...setUp };
      `,
    },
  });
  for (const pages of ['docs', 'blog', 'src/pages']) site.remove(pages);
  npm(site.root, 'install', ...pack(`${site.root}/.command`, ['ruut-md']));
  follow('docusaurus', site.root);
  expect(site.read('versioned_docs/version-1.0/tour.md')).toContain(greet);
  expectTour(site, { built: 'build/docs/tour/index.html', build: 'npm run build', line: 9 });
});

test('the guide for VitePress', () => {
  const files = { 'src/greet.js': greet };
  const site = installSite({ name: 'vitepress-1', example: 'vitepress', plugin: 'markdown-it-ruut', files });
  follow('vitepress', site.root);

  // The guide ends with the settings that the site shares with a README.
  const page = fence('ruut dir=/src') + fence('js file=/src/greet.js');
  site.write({ 'docs/shared.md': page, 'README.template.md': page });
  const { status, output } = shell(
    site.root,
    `npx --no -- vitepress build docs >/dev/null\nnode ${bin('ruut-md')} README.template.md`,
  );
  expect(status, output).toBe(0);
  for (const text of [output, textOf(site.read('docs/.vitepress/dist/shared.html'))])
    expect(text).toMatch(/╰── greet\.js.*Howdy/s);
  expectTour(site, { built: 'docs/.vitepress/dist/tour.html', build: 'npx --no -- vitepress build docs', line: 7 });
});
