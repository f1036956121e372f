import { siteSuite } from './suite.js';

const site = siteSuite({
  name: 'starlight',
  example: 'starlight',
  plugin: 'remark-ruut',
  pages: 'src/content/docs',
  data: '../../../data',
  exampleLabel: '../../../example/',
  output: 'dist',
  formats: ['md', 'mdx'],
  selectors: { block: '.expressive-code', highlighted: '.ec-line.mark', title: '.title', copy: '.copy button' },
});

site.testCachedBuild('force', { args: ['--force'] });

// Astro logs the error of any remark plugin in a `.md` page of a collection, and goes on. The manual says so.
site.testBadBlock('md', false);
site.testBadBlock('mdx');
